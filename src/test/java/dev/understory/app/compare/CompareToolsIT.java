package dev.understory.app.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.TextField;
import dev.understory.Pictures;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.pair.PairScreen;
import dev.understory.app.compare.pair.PairState;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.ScreenStack;
import dev.understory.cave.Cellular;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.MapColours;
import dev.understory.level.Section;
import dev.understory.scene.Quality;
import dev.understory.study.MeasuredWorld;
import dev.understory.study.Metric;
import dev.understory.study.Vote;
import dev.understory.study.VoteFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The comparison's further tools, with real keys and clicks, on two small caves. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CompareToolsIT {
  @TempDir private static Path folder;
  private static GameDriver driver;

  @BeforeAll
  static void open() {
    Level cave = Levels.open("cave").with(List.of("cave.width=24", "cave.height=24"));
    List<Level> levels =
        List.of(cave, cave.with(List.of("cave.generator=bsp", "cave.style=blocks")));
    driver =
        new GameDriver(
            Game.comparing(
                levels, new Game.Options(2, null, GameFolders.under(folder), note -> {})),
            800,
            450);
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static Pane pane(int index) {
    return driver.ask(() -> driver.state(CompareScreen.class).comparison().panes().get(index));
  }

  private static MeasuredWorld built(int index) {
    Pane pane = pane(index);
    driver.await("the pane", () -> pane.current().isPresent());
    return driver.ask(() -> pane.current().orElseThrow().measured());
  }

  private static void type(String field, String... keys) {
    driver.click(driver.element(TextField.class, field));
    driver.press("End", "BackSpace", "BackSpace");
    driver.press(keys);
  }

  private static List<Vote> votes() {
    return new VoteFile(folder.resolve("votes.csv")).read();
  }

  @Test
  @Order(1)
  void aFoundSeedMeetsItsBoundInItsPane() {
    assertThat(built(0).get(Metric.FLOOR)).isLessThan(62);
    driver.click("Find me one");
    type("limit", "6", "2", "Return");
    driver.awaitText("meet the bounds");
    driver.screenshot("compare-find");
    driver.click(
        driver.texts().stream()
            .filter(text -> text.matches("Seed \\d+\n.*"))
            .findFirst()
            .orElseThrow());
    assertThat(built(0).get(Metric.FLOOR)).isGreaterThanOrEqualTo(62);
  }

  @Test
  @Order(2)
  void aClickOnAPointOpensItsSeed() {
    driver.click("Run many");
    driver.click("Points");
    driver.awaitText("variation 0.");
    driver.screenshot("compare-points");
    ScatterChart chart = driver.element(ScatterChart.class, null);
    ScatterChart.Dot least =
        Collections.min(chart.dots(), Comparator.comparingDouble(ScatterChart.Dot::across));
    Vector2f at = chart.place(least.across(), least.up());
    driver.click(chart, at.x, -at.y);
    assertThat(built(MapColours.SERIES.indexOf(least.colour())).get(Metric.FLOOR))
        .isEqualTo(least.across());
  }

  @Test
  @Order(3)
  void aModelOfASweepGivesItsValueAndTheSweepIsSavedAsAPicture() throws IOException {
    driver.click("Sweep");
    type("from", "3", "0");
    type("to", "4", "2", "Return");
    driver.awaitText("click one to take its value");
    driver.click("Save picture");
    driver.awaitText("Saved as");
    try (Stream<Path> files = Files.list(folder.resolve("screenshots"))) {
      BufferedImage saved =
          Pictures.keep(ImageIO.read(files.findFirst().orElseThrow().toFile()), "compare-sweep");
      assertThat(saved.getWidth()).isBetween(740, 780);
    }
    driver.click("40");
    assertThat(pane(0).level().settings(Section.CAVE).text(Cellular.WALL_PERCENT)).isEqualTo("40");
  }

  @Test
  @Order(4)
  void aBlindRoundNamesNothingAndItsVoteIsKeptAndRanked() {
    driver.click("Blind test");
    driver.awaitText("The left");
    driver.screenshot("compare-blind");
    assertThat(
            driver.ask(
                () ->
                    ((Node) driver.game().getGuiNode().getChild("BlindScreen"))
                        .descendantMatches(Label.class)))
        .isNotEmpty()
        .noneMatch(label -> label.getText().matches(".*(cellular|bsp).*"));
    driver.click("The right");
    assertThat(votes())
        .singleElement()
        .matches(vote -> vote.chosen().equals(vote.right()) && vote.view().equals("from-above"));

    driver.resize(480, 270);
    driver.click("On foot");
    driver.awaitPlaying();
    assertThat(driver.texts()).noneMatch(text -> text.matches(".*(cellular|bsp).*"));
    driver.press("Tab");
    driver.click("The left");
    driver.awaitPlaying();
    assertThat(votes())
        .hasSize(2)
        .last()
        .matches(vote -> vote.chosen().equals(vote.left()) && vote.view().equals("on-foot"));
    driver.press("Tab");
    driver.click("Ranking");
    driver.awaitText("1 vote: too few to tell");
    driver.screenshot("compare-ranking");
    driver.click("Done");
  }

  @Test
  @Order(5)
  void bothSidesFollowAWalkAndTheWipeIsDragged() {
    driver.click("Side by side");
    driver.awaitText("bsp, seed");
    driver.awaitPlaying();
    PairState pair = driver.state(PairState.class);
    Callable<Vector3f> rightEye = () -> pair.picture(1).camera().getLocation().clone();
    Vector3f before = driver.ask(rightEye);
    driver.walk("w");
    assertThat(driver.ask(rightEye).distance(before)).isGreaterThan(0.9f);

    driver.press("t");
    assertThat(driver.ask(pair::solid)).isEqualTo(1);
    driver.walk("s");
    assertThat(driver.feet().setY(0).distance(driver.ask(rightEye).setY(0))).isLessThan(1);

    driver.press("Tab");
    driver.click("Wipe");
    BufferedImage middle = driver.screenshot("compare-wipe");
    driver.drag(driver.element(FixedPanel.class, "wipe"), 120);
    assertThat(driver.ask(driver.state(PairScreen.class)::share)).isBetween(0.73f, 0.77f);
    BufferedImage dragged = driver.screenshot("compare-wiped");
    double uncovered =
        Pictures.difference(
            middle.getSubimage(260, 40, 80, 180), dragged.getSubimage(260, 40, 80, 180));
    double untouched =
        Pictures.difference(
            middle.getSubimage(380, 40, 80, 180), dragged.getSubimage(380, 40, 80, 180));
    double left =
        Pictures.difference(
            middle.getSubimage(20, 40, 200, 180), dragged.getSubimage(20, 40, 200, 180));
    assertThat(uncovered).isGreaterThan(2 + 3 * Math.max(left, untouched));
    driver.press("b");
  }

  @Test
  @Order(6)
  void thePanesTakeTheRealRendererFromMediumUpAndFreeItAgain() {
    driver.awaitText("Top-down");
    driver.click("Walk in this one");
    driver.awaitPlaying();
    driver.press("b");
    assertThat(driver.texts()).doesNotContain("Real picture");
    driver.press("Escape", "Escape");
    driver.click("Settings");
    driver.click("medium");
    driver.await(
        "the new quality",
        () ->
            driver.state(PlaceState.class).place().orElseThrow().parts().scenery().quality()
                == Quality.MEDIUM);
    driver.tell(() -> driver.state(ScreenStack.class).closeMenus());
    driver.awaitPlaying();
    driver.press("b");
    driver.click("Real picture");
    driver.await(
        "both pictures",
        () ->
            driver.game().getGuiNode().descendantMatches(WorldPanel.class).stream()
                .allMatch(WorldPanel::showing));
    driver.screenshot("compare-real");
    assertThat(driver.ask(() -> driver.game().getRenderManager().getPreViews().size()))
        .isEqualTo(2);
    driver.click("Real picture");
    assertThat(driver.ask(() -> driver.game().getRenderManager().getPreViews().size())).isZero();
  }
}
