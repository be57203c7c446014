package dev.understory.app.cave;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Panel;
import dev.understory.Pictures;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Cell;
import dev.understory.cave.ShortestPaths;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Cameras;
import dev.understory.terrain.Spot;
import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** From the forest down two caves and back, with real keys and a real mouse. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CaveGameIT {
  private static final String GRID =
      """
      #######
      #.....#
      ###.###
      ###.###
      #######
      """;
  private static final float RADIANS_A_PIXEL = 2 * 0.0022f;

  private static final String SETTINGS = "quality = 'high'\nmouse_speed = 2\n[keys]\nmap = 'tab'";

  @TempDir private static Path folder;
  private static GameDriver driver;
  private static Spot doorstep;
  private static Storey first;

  @BeforeAll
  static void open() throws IOException {
    Level level =
        Levels.open("pine-forest")
            .with(
                List.of(
                    "terrain.width=65",
                    "terrain.height=65",
                    "terrain.amplitude=3",
                    "terrain.water_level=-99",
                    "forest.placer=none",
                    "undergrowth.placer=none",
                    "cave.generator=grid",
                    "cave.crystals=1",
                    "cave.open_mouth=false",
                    "cave.file=" + Files.writeString(folder.resolve("fork.txt"), GRID)));
    doorstep = World.of(level).outdoors().orElseThrow().mouth().orElseThrow().doorstep();
    Files.writeString(folder.resolve("settings.toml"), SETTINGS);
    driver = new GameDriver(new Game(level, GameDriver.options(folder)), 640, 360);
    driver.awaitPlaying();
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static Place place() {
    return driver.state(PlaceState.class).place().orElseThrow();
  }

  private static Cave cave() {
    return ((CavePlace) driver.ask(CaveGameIT::place)).cave();
  }

  private static Vector3f offsetTo(float x, float z) {
    Vector3f feet = driver.state(PlayerState.class).feet(new Vector3f());
    return new Vector3f(x - feet.x, 0, z - feet.z);
  }

  private static void face(float x, float z) {
    for (int attempt = 0; attempt < 30; attempt++) {
      Vector3f way = driver.ask(() -> offsetTo(x, z));
      float heading = driver.ask(() -> Cameras.heading(driver.game().getCamera()));
      double turn = Math.IEEEremainder(Math.atan2(way.x, -way.z) - heading, 2 * Math.PI);
      if (Math.abs(turn) < 0.01) {
        return;
      }
      long pixels = Math.max(-220, Math.min(220, Math.round(turn / RADIANS_A_PIXEL)));
      GameDriver.xdotool("mousemove_relative", "--", Long.toString(pixels), "0");
      driver.awaitFrames(3);
    }
    throw new AssertionError("the mouse does not turn the head");
  }

  /** Walks straight to a point, or until the way leads to another place. */
  private static void walkTo(String keys, float x, float z) {
    face(x, z);
    Place from = driver.ask(CaveGameIT::place);
    Vector3f way = driver.ask(() -> offsetTo(x, z)).normalize();
    driver.hold(
        keys,
        "the end of a walk",
        () ->
            !place().equals(from)
                || driver.state(ScreenStack.class).paused()
                || offsetTo(x, z).dot(way) < 0.9f);
    driver.awaitPlaying();
  }

  private static void walkTo(Cell cell) {
    walkTo("w", cell.worldX(), cell.worldZ());
  }

  /** Pixels of the minimap's pale walls. */
  private static long wallsOnMinimap(String name) {
    BufferedImage picture = driver.screenshot(name);
    Panel chart = driver.element(Panel.class, "chart");
    Point middle = driver.ask(() -> driver.middleOf(chart));
    int side = (int) chart.getSize().x;
    BufferedImage map = picture.getSubimage(middle.x - side / 2, middle.y - side / 2, side, side);
    Predicate<Color> pale = colour -> colour.getRed() > 170 && colour.getBlue() > 150;
    return Math.round(Pictures.share(map, 0, 1, pale) * side * side);
  }

  @Test
  @Order(0)
  void theCommandLinesQualityGoesBeforeTheStoredOneAndDoesNotReplaceIt() {
    assertThat(driver.ask(driver.state(PreferenceState.class)::quality)).isEqualTo(Quality.LOW);
    driver.press("F3");
    Path file = folder.resolve("settings.toml");
    driver.await("the file", () -> Files.readString(file).contains("statistics = true"));
    assertThat(file).content().contains("quality = \"high\"");
    driver.press("F3");
  }

  @Test
  @Order(1)
  void theCompassLeadsToTheMouthAndWalkingInEntersTheCave() {
    driver.awaitText("Cave  ");
    Place.Landmark mark = driver.ask(() -> place().landmarks().get(0));
    walkTo("shift+w", mark.x() + 5 * doorstep.aheadX(), mark.z() + 5 * doorstep.aheadZ());
    walkTo("w", mark.x() - 7 * doorstep.aheadX(), mark.z() - 7 * doorstep.aheadZ());
    driver.awaitText("depth 1");
    first = cave().storeys().get(0);
    BufferedImage picture = driver.screenshot("cave");
    assertThat(Pictures.share(picture, 0, 0.35, Pictures::sky)).as("sky").isLessThan(0.15);
    assertThat(Pictures.share(picture, 0, 1, colour -> colour.getGreen() > 35))
        .as("what can be made out")
        .isGreaterThan(0.6);
  }

  @Test
  @Order(2)
  void walkingUpToACrystalPicksItUp() {
    driver.awaitText("0 of 1 crystals");
    assertThat(driver.bytesAFrame()).isLessThan(GameDriver.FEW_BYTES);
    walkTo(new Cell(3, 1));
    walkTo(first.landmarks().crystals().get(0));
    driver.awaitText("1 of 1 crystals");
    driver.press("l");
    driver.await("a lamp", () -> place().parts().scenery().content().lamps.size() == 1);
    driver.await("its light", () -> place().parts().scenery().settled());
    driver.awaitFrames(8);
    driver.screenshot("lamp");
    driver.press("l");
    driver.await("no lamp", () -> place().parts().scenery().content().lamps.isEmpty());
    driver.press("Tab");
    driver.awaitText("Tab small map");
    driver.press("Tab");
  }

  @Test
  @Order(3)
  void theExitLeadsToALargerCaveWhoseMapUncoversAsYouGo() {
    walkTo(new Cell(3, 1));
    walkTo(first.landmarks().exit());
    driver.awaitText("depth 2");
    Storey second = cave().storeys().get(0);
    assertThat(second.grid().floorCount()).isGreaterThan(first.grid().floorCount());
    List<Cell> way =
        new ShortestPaths(second.lanes(), second.landmarks().exit())
            .walkFrom(second.landmarks().start());
    long before = wallsOnMinimap("deeper");
    way.subList(2, 5).forEach(CaveGameIT::walkTo);
    assertThat(wallsOnMinimap("explored")).isGreaterThan(before);
    for (int i = 3; i >= 0; i--) {
      walkTo(way.get(i));
    }
  }

  @Test
  @Order(4)
  void theDaylightLeadsBackUpToTheSameSpotWithNothingForgotten() {
    driver.awaitText("depth 1");
    driver.awaitText("1 of 1 crystals");
    walkTo(first.landmarks().start());
    driver.awaitText("Cave  ");
    assertThat(driver.feet().distance(new Vector3f(doorstep.x(), doorstep.y(), doorstep.z())))
        .isLessThan(1.5f);
  }

  @Test
  @Order(5)
  void theMenuOffersCavesDirectly() {

    driver.press("Escape");
    driver.click("mine");
    driver.awaitText("mine  ·  depth 1");
    driver.awaitPlaying();
    assertThat(cave().settings().get(Cave.STYLE)).isEqualTo(CaveStyle.BLOCKS);
    driver.screenshot("mine");
    driver.press("Tab");
    driver.screenshot("large-map");
  }

  @Test
  @Order(6)
  void theMapOfADeepCaveIsAModelThatTheMouseTurns() {
    driver.press("Escape");
    driver.click("More levels");
    driver.click("karst");
    driver.awaitText("karst  ·  depth 1");
    driver.awaitPlaying();
    driver.awaitText("m down");
    driver.screenshot("karst");
    driver.press("Tab");
    driver.awaitText("Drag to turn");
    Panel chart = driver.element(Panel.class, "chart");
    Predicate<Color> floor =
        colour -> colour.getRed() > 170 && colour.getRed() > colour.getBlue() + 15;
    double before = Pictures.share(driver.screenshot("model"), 0, 1, floor);
    driver.drag(chart, 120);
    driver.awaitFrames(3);
    assertThat(Pictures.share(driver.screenshot("model-turned"), 0, 1, floor))
        .isPositive()
        .isNotEqualTo(before);
  }
}
