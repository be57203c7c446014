package dev.understory.app.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.simsilica.lemur.TextField;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.ui.LabelledSlider;
import dev.understory.app.ui.Slider;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.SliderSetting;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One sitting in the tree workshop, with real clicks and a file that is edited meanwhile. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkshopIT {
  @TempDir static Path folder;
  private static GameDriver driver;

  @BeforeAll
  static void open() {
    driver = new GameDriver(Game.workshop("birch", GameDriver.options(folder)), 640, 360);
    driver.awaitPlaying();
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static Workshop workshop() {
    return driver.state(WorkshopState.class).workshop();
  }

  private static GrownTrees await(String what, Predicate<GrownTrees> condition) {
    driver.await(what, () -> workshop().idle() && condition.test(workshop().trees()));
    return driver.ask(() -> workshop().trees());
  }

  /** Drags a slider from its middle to its left end, for -1, or its right, for 1. */
  private static void slide(String caption, int way) {
    Slider slider =
        driver.ask(
            () ->
                driver
                    .game()
                    .getGuiNode()
                    .descendantMatches(LabelledSlider.class, caption)
                    .get(0)
                    .descendantMatches(Slider.class)
                    .get(0));
    driver.drag(slider, way * (slider.width / 2 + 2));
  }

  /** The pixels that are not sky, in the upper middle of the window. */
  private static int crown(String name) {
    driver.awaitFrames(2);
    BufferedImage picture = driver.screenshot(name);
    int count = 0;
    for (int y = picture.getHeight() / 6; y < picture.getHeight() * 2 / 5; y++) {
      for (int x = picture.getWidth() * 2 / 5; x < picture.getWidth() * 3 / 5; x++) {
        int rgb = picture.getRGB(x, y);
        count += (rgb >> 8 & 0xff) > (rgb & 0xff) + 10 ? 1 : 0;
      }
    }
    return count;
  }

  @Test
  @Order(1)
  void aPickedTreeGrowsFromItsAxiomAndIsDrawn() {
    driver.awaitText("birch, seed 1");
    driver.click("oak");
    driver.awaitText("oak, seed 1");
    GrownTrees grown = await("the oak", trees -> true);
    assertThat(crown("workshop")).isGreaterThan(3000);
    driver.click("Back");
    assertThat(
            await("a step back", trees -> trees.parameters().iteration() == grown.iterations() - 1)
                .first()
                .symbols())
        .isLessThan(grown.first().symbols());
    slide("Iteration", -1);
    await("the axiom", trees -> trees.parameters().iteration() == 0);
    assertThat(crown("workshop-axiom")).isLessThan(100);
    driver.click("Grow");
    await("the same oak", trees -> trees.first().equals(grown.first()));
  }

  @Test
  @Order(2)
  void slidersChangeARowOfVariants() {
    driver.click("Variants");
    GrownTrees row = await("a row", trees -> trees.row().size() == 5);
    assertThat(row.row()).extracting(tree -> tree.mesh().triangleCount()).doesNotHaveDuplicates();
    slide("Age", -1);
    GrownTrees young = await("saplings", trees -> trees.parameters().age() == 0);
    assertThat(young.height()).isLessThan(row.height() / 2);
    slide("Tropism", 1);
    GrownTrees bent =
        await("bent trees", trees -> trees.parameters().settings().containsKey(SliderSetting.SAG));
    assertThat(bent.first().skeleton().height()).isLessThan(young.first().skeleton().height());
    driver.click("Variants");
    await("one tree", trees -> trees.row().size() == 1);
  }

  @Test
  @Order(3)
  void aCopyKeepsTheSlidersAndOverwritesNothing() throws IOException {
    GrownTrees before = await("the tree", trees -> true);
    Files.createDirectory(folder.resolve("trees"));
    Files.writeString(folder.resolve("trees/oak.lsys"), "axiom: FF");
    driver.click("Save a copy to edit");
    GrownTrees copy =
        await(
            "the copy", trees -> trees.parameters().grammarText().source().endsWith("oak-2.lsys"));
    assertThat(folder.resolve("trees/oak.lsys")).hasContent("axiom: FF");
    assertThat(folder.resolve("trees/oak-2.lsys")).content().startsWith(Grammars.text("oak"));
    assertThat(copy.parameters().settings()).isEmpty();
    assertThat(copy.first().equals(before.first())).isTrue();
  }

  @Test
  @Order(4)
  void aFileThatIsEditedBrokenAndMendedIsFollowed() throws IOException {
    Path file = folder.resolve("trees/oak-2.lsys");
    Files.writeString(file, "axiom: X\niterations: 3\nX -> F[+X][-X]");
    driver.awaitText("7 segments");
    Files.writeString(file, "axiom: X\niterations: 3\nX -> F[+X[-X]");
    driver.awaitText("Line 3, column 7: this '[' is never closed");
    driver.awaitText("7 segments");
    driver.screenshot("workshop-fault");
    driver.click("Step");
    driver.awaitText("15 segments");
    Files.delete(file);
    driver.awaitText("no such grammar or file");
    Files.writeString(file, "ω: X\r\nX → F[+X][−X]X", StandardCharsets.UTF_16);
    driver.awaitText("40 segments");
    assertThat(driver.texts()).noneMatch(text -> text.contains("last good tree"));
  }

  @Test
  @Order(5)
  void aTypedPathIsOpenedAndItsTreeExported() throws IOException {
    driver.click(driver.element(TextField.class, null));
    // B opens the comparison, but not while it is typed.
    driver.press("b", "BackSpace");
    GameDriver.xdotool("type", "assets/grammars/fern.lsys");
    driver.click("Open");
    GrownTrees fern =
        await("the fern", trees -> trees.parameters().grammarText().source().endsWith("fern.lsys"));
    driver.click("Export .glb");
    driver.awaitText("Exported to");
    Path file = folder.resolve("trees/fern-seed1.glb");
    GltfModel model = new GltfModelReader().read(file);
    assertThat(
            model.getMeshModels().stream()
                .flatMap(mesh -> mesh.getMeshPrimitiveModels().stream())
                .mapToInt(part -> part.getIndices().getCount() / 3)
                .sum())
        .isEqualTo(fern.row().get(0).mesh().triangleCount());
  }

  @Test
  @Order(6)
  void theMenuOffersTheWayOutAndQuits() throws Exception {
    assertThat(driver.bytesAFrame()).isLessThan(GameDriver.FEW_BYTES);
    driver.press("Escape");
    driver.awaitText("Leave the workshop");
    driver.quitBy("Quit");
  }
}
