package dev.understory.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.TextField;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.ParamControl;
import dev.understory.app.ui.Slider;
import dev.understory.cave.Cellular;
import dev.understory.cli.Outcome;
import dev.understory.level.Section;
import dev.understory.level.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One visit to the comparison, with real keys and clicks. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ComparisonIT {
  @TempDir private static Path folder;
  private static GameDriver driver;

  @BeforeAll
  static void open() {

    driver = new GameDriver(Game.comparing(List.of(), GameDriver.options(folder)), 1280, 720);
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static List<Pane> panes() {
    return driver.state(CompareScreen.class).comparison().panes();
  }

  private static <T extends Spatial> List<T> shown(Class<T> type) {
    return driver.ask(
        () ->
            driver.game().getGuiNode().descendantMatches(type).stream()
                .sorted(Comparator.comparing(each -> each.getWorldTranslation().x))
                .toList());
  }

  /** The leftmost element of a name. */
  private static <T extends Spatial> T named(Class<T> type, String name) {
    return shown(type).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static <T extends Spatial> T partOf(String param, Class<T> type) {
    ParamControl control = named(ParamControl.class, param);
    return driver.ask(() -> control.descendantMatches(type).get(0));
  }

  private static void clickInFirstPane(String text) {
    driver.click(
        shown(Button.class).stream()
            .filter(button -> button.getText().equals(text))
            .findFirst()
            .orElseThrow());
  }

  private static List<String> checksums() {
    driver.await("the panes", () -> panes().stream().noneMatch(Pane::busy));
    driver.awaitFrames(3);
    return driver.ask(
        () -> panes().stream().map(pane -> pane.current().orElseThrow().checksum()).toList());
  }

  /** For each pane, the share of its picture that differs between two screenshots. */
  private static List<Double> changes(BufferedImage before, BufferedImage after) {
    return shown(DioramaPanel.class).stream()
        .map(
            picture -> {
              int left = (int) picture.getWorldTranslation().x;
              int top = before.getHeight() - (int) picture.getWorldTranslation().y;
              int[] a =
                  before.getRGB(
                      left, top, picture.width, picture.height - 8, null, 0, picture.width);
              int[] b =
                  after.getRGB(
                      left, top, picture.width, picture.height - 8, null, 0, picture.width);
              return (double) IntStream.range(0, a.length).filter(i -> a[i] != b[i]).count()
                  / a.length;
            })
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Forest", "Caves", "Deep caves", "Terrain"})
  @Order(0)
  void noTextLeavesItsPane(String set) {
    driver.click(set);
    checksums();
    driver.screenshot("compare-set-" + set);
    for (PaneCard card : shown(PaneCard.class)) {
      Callable<List<String>> spilling =
          () ->
              card.descendantMatches(Label.class).stream()
                  .filter(
                      label ->
                          label.getWorldTranslation().x + label.getSize().x
                              > card.getWorldTranslation().x + card.width)
                  .map(Label::getText)
                  .toList();
      assertThat(driver.ask(spilling)).isEmpty();
    }
  }

  @Test
  @Order(1)
  void aDroppedFileThatCannotBeBuiltLeavesThePanesAsTheyAre() throws IOException {
    List<String> before = checksums();
    driver.drop(Files.writeString(folder.resolve("broken.asc"), "ncols 9\nnrows 9\n1 2 3"));
    driver.awaitText("That level cannot be opened");
    driver.click("OK");
    driver.awaitText("Walk in this one");
    assertThat(checksums()).isEqualTo(before);
  }

  @Test
  @Order(1)
  void draggingOnePictureTurnsAllOfThem() {
    // Layout is checked above; a software renderer draws a small window several times faster.
    driver.resize(960, 540);
    checksums();
    BufferedImage before = driver.screenshot("compare-terrain");
    driver.drag(shown(DioramaPanel.class).get(0), 60);
    assertThat(changes(before, driver.screenshot("compare-turned")))
        .hasSize(2)
        .allMatch(share -> share > 0.1);
  }

  @Test
  @Order(2)
  void aSliderChangesItsOwnPaneAndItsFigures() {
    driver.click("Caves");
    List<String> sums = checksums();
    BufferedImage before = driver.screenshot("compare-caves");
    double floor = Double.parseDouble(named(Label.class, "FLOOR").getText());

    driver.drag(partOf("wall_percent", Slider.class), -25);
    driver.awaitText("wall_percent: Share of the cells");
    assertThat(checksums()).doesNotContain(sums.get(0)).contains(sums.get(1), sums.get(2));
    driver.awaitText("checksum " + checksums().get(0));
    assertThat(Double.parseDouble(named(Label.class, "FLOOR").getText())).isGreaterThan(floor + 10);
    List<Double> changes = changes(before, driver.screenshot("compare-changed"));
    assertThat(changes.get(0)).isGreaterThan(0.05);
    assertThat(changes.subList(1, 3)).containsOnly(0.0);
    assertThat(driver.bytesAFrame()).isLessThan(GameDriver.FEW_BYTES);
  }

  @Test
  @Order(3)
  void aTypedValueIsTakenOrRefusedWithItsRange() {
    driver.click(partOf("passes", TextField.class));
    driver.press("End", "0", "0", "Return");
    driver.awaitText("passes = 400 is out of range; it takes 0 to 100");
    driver.click("OK");
    driver.click(partOf("passes", TextField.class));
    driver.press("End", "BackSpace", "6", "Return");
    assertThat(driver.ask(() -> panes().get(0).level().settings(Section.CAVE).get(Cellular.PASSES)))
        .isEqualTo(6);
  }

  @Test
  @Order(4)
  void thePickerTheGalleryAndAnOverlayChangeWhatIsShown() {
    driver.click("digger");
    driver.awaitText("Floor and walls from a file");
    driver.click("cellular");
    assertThat(driver.ask(() -> panes().get(2).generator().name())).isEqualTo("cellular");

    clickInFirstPane("Seed 7");
    driver.await(
        "the gallery",
        () ->
            driver.game().getGuiNode().descendantMatches(DioramaPanel.class).size()
                == 3 + SeedGallery.SEEDS);
    driver.screenshot("compare-gallery");
    driver.click("Seed 12");
    assertThat(driver.ask(ComparisonIT::panes)).allMatch(pane -> pane.level().seed() == 12);

    checksums();
    BufferedImage plain = driver.screenshot("compare-plain");
    driver.click("Regions");
    driver.awaitText("largest region");
    assertThat(changes(plain, driver.screenshot("compare-regions")))
        .allMatch(share -> share > 0.05);
  }

  @Test
  @Order(5)
  void generatorsCanBeSteppedAndRunManyTimes() {
    driver.click("Step");
    driver.awaitText("Step 0 of 7");
    driver.click("Step");
    driver.awaitText("Step 1 of 7");
    driver.click("End");

    driver.click("Run many");
    driver.awaitText("Seeds 1 to 30.");
    assertThat(shown(BoxChart.class)).hasSize(7);
    driver.screenshot("compare-many");

    driver.click("Done");
  }

  @Test
  @Order(6)
  void aSavedPaneBuildsToItsChecksumAndIsNotReplacedUnasked() throws IOException {
    String checksum = checksums().get(0);
    driver.awaitText(checksum);
    clickInFirstPane("Save as level");
    driver.click("Save");
    driver.screenshot("compare-saved");
    driver.click("OK");
    Path file = folder.resolve("levels/cellular-12.toml");
    assertThat(Outcome.of("build", file, "--out", folder.resolve("built")).out())
        .contains("checksum " + checksum);

    Files.writeString(file, "# mine\n", StandardOpenOption.APPEND);
    clickInFirstPane("Save as level");
    driver.press("BackSpace", "BackSpace", "Return");
    driver.awaitText("named cellular-12 already");
    driver.press("Escape");
    assertThat(Files.readString(file)).endsWith("# mine\n");

    clickInFirstPane("Export");
    driver.awaitText("cave.tmx");
    driver.press("Escape");
  }

  @Test
  @Order(7)
  void aWalkInAPaneComesBackToTheSamePanes() {
    List<String> before = checksums();
    // A software renderer draws a small window several times faster.
    driver.resize(640, 360);
    clickInFirstPane("Walk in this one");
    driver.awaitPlaying();
    assertThat(driver.ask(() -> World.of(driver.state(TravelState.class).level()).checksum()))
        .isEqualTo(before.get(0));
    driver.walk("w");
    driver.press("b");
    driver.awaitText("Walk in this one");
    assertThat(checksums()).isEqualTo(before);

    driver.press("Escape", "Escape");

    driver.awaitText("cellular-12");
    driver.click("Back to the comparison");
    driver.awaitText(before.get(0));
  }

  @Test
  @Order(8)
  void manyRunsCanBeCancelled() {
    // A thousand forests take minutes; as many caves would be done before the click.
    driver.click("Forest");
    driver.click("Run many");
    driver.click("1000 seeds");
    driver.click("Cancel");
    driver.awaitText("Cancelled");
  }
}
