package dev.understory.app.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.Pictures;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.PhysicalKey;
import dev.understory.app.settings.Preferences;
import dev.understory.app.settings.PreferencesFile;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.LabelledSlider;
import dev.understory.app.ui.LoadingScreen;
import dev.understory.app.ui.Slider;
import dev.understory.app.workshop.Workshop;
import dev.understory.core.Words;
import dev.understory.forest.Species;
import dev.understory.jme.SeedAgentState;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.SavedLevels;
import dev.understory.level.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One visit to a small forest, with real keys and clicks. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ForestGameIT {
  private static final Level LEVEL =
      Levels.open("pine-forest")
          .with(
              List.of(
                  "terrain.width=257",
                  "terrain.height=257",
                  "terrain.amplitude=12",
                  "terrain.water_level=-99",
                  "forest.duration=110",
                  "forest.max_seeds=500"));

  @TempDir private static Path folder;
  private static GameDriver driver;

  @BeforeAll
  static void open() {
    driver = new GameDriver(new Game(LEVEL, GameDriver.options(folder)), 800, 450);
    driver.screenshot("loading");
    driver.awaitPlaying();
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static PlayerState player() {
    return driver.state(PlayerState.class);
  }

  private static Vector3f moved(Vector3f from) {
    return player().feet(new Vector3f()).subtract(from);
  }

  private static SeedAgentState.Progress moment() {
    return driver.state(SeedAgentState.class).progress().orElseThrow();
  }

  @Test
  @Order(1)
  void theFirstViewHoldsSkyGroundAndTrees() {
    Pictures.assertSkyGroundAndTrees(driver.screenshot("forest"));
    assertThat(driver.bytesAFrame()).isLessThan(GameDriver.FEW_BYTES);
    driver.resize(640, 360);
  }

  @Test
  @Order(2)
  void theMouseTurnsTheHeadAndTheKeysWalkThatWay() {
    Camera camera = driver.game().getCamera();
    Vector3f right = driver.ask(() -> camera.getLeft().negate());
    GameDriver.xdotool("mousemove_relative", "200", "0");
    driver.await("a turn to the right", () -> camera.getDirection().dot(right) > 0.3f);
    Vector3f ahead = driver.ask(camera::getDirection);
    assertThat(ahead.y).as("the resize before did not tilt the view").isCloseTo(0, within(0.05f));
    Vector3f left = driver.ask(camera::getLeft);
    Map<String, Vector3f> ways =
        new TreeMap<>(Map.of("w", ahead, "shift+s", ahead.negate(), "a", left, "d", left.negate()));
    ways.forEach(
        (key, way) -> {
          Vector3f from = driver.feet();
          driver.hold(key, "a walk by " + key, () -> moved(from).length() > 2);
          assertThat(driver.ask(() -> moved(from)).normalize().dot(way)).isGreaterThan(0.7f);
        });
  }

  @Test
  @Order(2)
  void aVisitToTheMenuDoesNotJerkTheHead() {
    Camera camera = driver.game().getCamera();
    for (int pixels : new int[] {300, -20, 20}) {
      Vector3f before = driver.ask(camera::getDirection);
      GameDriver.xdotool("mousemove_relative", "--", Integer.toString(pixels), "0");
      driver.await("a turn", () -> camera.getDirection().angleBetween(before) > 0.01f);
      driver.awaitFrames(3);
      assertThat(driver.ask(camera::getDirection).angleBetween(before))
          .isCloseTo(Math.abs(pixels) * 0.0022f, within(0.01f));
      driver.press("Escape");
      driver.awaitText("Resume");
      driver.press("Escape");
      driver.awaitPlaying();
    }
    GameDriver.xdotool("mousemove_relative", "--", "-300", "0");
    driver.awaitFrames(3);
  }

  @Test
  @Order(3)
  void thePlayerJumpsFliesAndComesDownAgain() {
    driver.awaitFrames(10);
    Vector3f from = driver.feet();
    driver.hold("space", "a jump", () -> moved(from).y > 0.2f);
    driver.press("f");
    driver.hold("space", "a flight", () -> moved(from).y > 12);
    driver.awaitText("F walk");
    driver.press("f");
    driver.await("the landing", () -> moved(from).length() < 0.5f);
  }

  @Test
  @Order(4)
  void helpOpensAndCloses() {
    driver.press("h");
    driver.awaitText("Sprint");
    driver.screenshot("help");
    driver.press("h");
    assertThat(driver.texts()).doesNotContain("Sprint");
  }

  @Test
  @Order(4)
  void aPlantedSeedSpreadsStopsStepsAndIsCleared() {
    GardenState garden = driver.state(GardenState.class);
    GameDriver.xdotool("mousemove_relative", "0", "200");
    driver.await("a look down", () -> driver.game().getCamera().getDirection().y < -0.3f);
    Species first = driver.ask(garden::species);
    driver.press("q");
    assertThat(driver.ask(garden::species)).isNotEqualTo(first);
    while (!driver.ask(garden::species).equals(first)) {
      driver.press("q");
    }
    driver.awaitText("Planting " + first.name());

    driver.press("p", "e");
    driver.awaitText("1 plant  ·  stopped");
    driver.press("e");
    driver.awaitText("No seed takes");
    driver.press("n", "r");
    int stepped = driver.ask(() -> garden.plants().size());
    assertThat(stepped).isGreaterThan(1);
    assertThat(driver.texts()).noneMatch(text -> text.startsWith("No seed takes"));
    driver.press("p");
    driver.await("more plants", () -> garden.plants().size() > stepped + 10);
    driver.screenshot("garden");
    driver.press("x");
    assertThat(driver.ask(garden::plants)).isEmpty();
    assertThat(driver.texts()).noneMatch(text -> text.startsWith("Planting"));
  }

  @Test
  @Order(5)
  void watchingItGrowEndsInTheForestThatBuildGives() {
    driver.press("Escape");
    driver.click("Watch it grow");
    driver.click("Pause");
    driver.awaitFrames(5);
    double paused = driver.ask(() -> moment().seconds());
    driver.click("Step");
    driver.awaitFrames(5);
    assertThat(driver.ask(() -> moment().seconds())).isCloseTo(paused + 0.2, within(1e-9));
    driver.click("25×");
    driver.await("seeds in flight", () -> moment().seeds().count() > 100 || moment().done());
    driver.screenshot("growing");
    driver.click("Max");
    driver.awaitText("grown");
    assertThat(driver.ask(() -> moment().stand()))
        .isEqualTo(World.of(LEVEL).outdoors().orElseThrow().stand());
    driver.click("Done");
    driver.await(
        "the pointer to be caught", () -> !driver.game().getInputManager().isCursorVisible());
  }

  @Test
  @Order(6)
  void aClickOnTheMapTravelsThere() {
    driver.press("m");
    driver.await("the map", () -> driver.game().getGuiNode().getChild("land map") != null);
    driver.screenshot("land-map");
    PlaceState places = driver.state(PlaceState.class);
    int before = driver.ask(places::arrivals);
    driver.click(driver.ask(() -> (Panel) driver.game().getGuiNode().getChild("land map")));
    driver.await("the arrival", () -> places.arrivals() > before);
    driver.awaitPlaying();
    assertThat(driver.feet().setY(0).length()).isLessThan(30);
  }

  @Test
  @Order(7)
  void theMenuPausesAndRegeneratesWithATypedSeed() {
    driver.press("Escape");
    Vector3f from = driver.feet();
    driver.press("w", "w");
    assertThat(driver.feet()).isEqualTo(from);
    driver.screenshot("menu");
    driver.click(driver.element(TextField.class, null));
    driver.press("End", "x");
    driver.click("Regenerate");
    driver.awaitText("not a seed");
    driver.screenshot("message");
    driver.click("OK");
    driver.click(driver.element(TextField.class, null));
    driver.press("End", "BackSpace", "3");
    driver.click("Regenerate");
    driver.awaitPlaying();
    driver.awaitText("Seed " + LEVEL.seed() + "3");
  }

  @Test
  @Order(8)
  void aLevelThatFailsLeavesTheLastOnePlayable() {
    driver.tell(
        () ->
            driver
                .state(TravelState.class)
                .open(() -> LEVEL.with(List.of("terrain.water_level=900"))));
    driver.awaitText("no dry ground");
    driver.press("Escape");
    driver.awaitPlaying();
    driver.walk("w");
  }

  @Test
  @Order(8)
  void leavingTheWorkshopComesBackToTheSameSpotOfTheSameWorld() {
    World world = driver.place().parts().world().orElseThrow();
    Vector3f from = driver.feet();
    driver.press("Escape");
    driver.click(Workshop.TITLE);
    driver.awaitText("scots-pine, seed 1");
    driver.awaitPlaying();
    driver.click("Leave");
    driver.awaitPlaying();
    assertThat(driver.place().parts().world()).containsSame(world);
    assertThat(driver.feet().distance(from)).isLessThan(1);
  }

  @Test
  @Order(9)
  void settingsActAtOnceAreStoredAndCanBeReset() {
    Camera camera = driver.game().getCamera();
    driver.press("Escape");
    driver.click("Settings");
    driver.drag(
        driver
            .element(LabelledSlider.class, "Field of view.*")
            .descendantMatches(Slider.class)
            .get(0),
        80);
    assertThat(driver.ask(camera::getFov)).isCloseTo(100, within(0.1f));
    driver.click(driver.element(Button.class, "invert_y"));
    driver.click(driver.element(Button.class, "forward 0"));
    driver.press("f");
    driver.awaitText("F was taken from “Fly, or walk”, which now has W.");
    driver.screenshot("settings");
    driver.press("Escape", "Escape");
    driver.awaitText("W fly");
    driver.awaitPlaying();
    driver.walk("f");
    GameDriver.xdotool("mousemove_relative", "0", "130");
    driver.await("a look up", () -> camera.getDirection().y > 0.15f);
    PreferencesFile file = new PreferencesFile(folder.resolve("settings.toml"));
    driver.await(
        "the file",
        () ->
            file.load().preferences().keys().of(InputAction.FLY).contains(PhysicalKey.named("w")));
    assertThat(file.load().preferences().get(Preferences.FIELD_OF_VIEW)).isEqualTo(100);

    driver.press("Escape");
    driver.click("Settings");
    driver.click("Reset to defaults");
    driver.click("Click again to reset");
    driver.press("Escape", "Escape");
    driver.awaitText("F fly");
    assertThat(driver.ask(camera::getFov)).isCloseTo(58, within(0.1f));
  }

  @Test
  @Order(9)
  void keysShowStatisticsAndSaveAScreenshot() throws IOException {
    assertThat(driver.texts()).doesNotContain("Triangles");
    driver.press("F3");
    Label trees = driver.element(Label.class, "Trees");
    int count =
        driver
            .place()
            .parts()
            .world()
            .orElseThrow()
            .outdoors()
            .orElseThrow()
            .stand()
            .trees()
            .size();
    driver.await("the trees", () -> trees.getText().equals(Words.format("%,d", count)));
    driver.press("F3", "F12");
    driver.awaitText("Saved as " + folder.resolve("screenshots"));
    assertThat(ImageIO.read(folder.resolve("screenshots").toFile().listFiles()[0]).getWidth())
        .isEqualTo(640);
  }

  @Test
  @Order(10)
  void theMenuOpensASavedLevelInAResizedWindow() {
    new SavedLevels(folder.resolve("levels"))
        .save(new Level("", 1).with(List.of("cave.width=12", "cave.height=12")), "hollow", false);
    driver.resize(700, 450);
    driver.press("Escape");
    driver.click("hollow");
    driver.awaitPlaying();
    assertThat(driver.ask(() -> driver.state(TravelState.class).level().name()))
        .isEqualTo("hollow");
  }

  @Test
  @Order(11)
  void fullScreenComesAndGoesWithoutTurningTheHead() {
    Camera camera = driver.game().getCamera();
    Vector3f ahead = driver.ask(camera::getDirection);
    driver.press("F11");
    driver.await("the whole screen", () -> camera.getWidth() > 700);
    driver.press("F11");
    driver.await("the window", () -> camera.getWidth() == 700);
    driver.awaitFrames(5);
    assertThat(driver.ask(camera::getDirection).distance(ahead)).isLessThan(0.01f);
  }

  @Test
  @Order(12)
  void anotherQualityDressesTheSameWorldAnewAndQuittingStoresIt() throws Exception {
    Place.Parts before = driver.place().parts();
    driver.press("Escape");
    driver.click("Settings");
    driver.click("medium");
    driver.await("the new scenery", () -> !driver.state(LoadingScreen.class).isEnabled());
    assertThat(driver.place().parts().scenery()).isNotSameAs(before.scenery());
    assertThat(driver.place().parts().world()).isEqualTo(before.world());
    driver.click("Done");
    driver.screenshot("menu-small");
    driver.quitBy("Quit");
    assertThat(folder.resolve("settings.toml")).content().contains("quality = \"medium\"");
  }
}
