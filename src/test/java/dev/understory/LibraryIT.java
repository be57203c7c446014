package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.io.TextFile;
import dev.understory.level.Section;
import dev.understory.terrain.Perlin;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the examples of the manual against the finished jar, and runs each in its own JVM. */
class LibraryIT {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```");
  private static final String JAR = Path.of("target", "understory.jar").toAbsolutePath().toString();

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                JAR,
                "-d",
                folder.toString(),
                "src/test/resources/RunHeadless.java",
                "src/test/resources/Photograph.java"));
    Matcher example = EXAMPLE.matcher(TextFile.read(Path.of("docs", "library.md"), 1 << 20));
    while (example.find()) {
      arguments.add(
          Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "FirstWorld, '[1-9]\\d+ trees', false",
    "Alone, '[1-9]\\d+ trees, [1-9]\\d+ floor cells', false",
    "Crater, 12 m high, false",
    "RunHeadless, the ground is 1[67]\\d cm under, true"
  })
  void anExampleRunsAndOnlyTheGameLoadsNatives(String name, String says, boolean natives)
      throws IOException, InterruptedException {
    assertThat(run("-XX:TieredStopAtLevel=1", "-Xlog:class+load:file=classes.txt", name))
        .containsPattern(says);
    assertThat(
            Pattern.compile("org\\.lwjgl|com\\.jme3\\.bullet")
                .matcher(Files.readString(folder.resolve("classes.txt")))
                .find())
        .isEqualTo(natives);
  }

  private static String run(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(ChildJvm.java(), "-cp", JAR + File.pathSeparator + "."));
    command.addAll(List.of(arguments));
    return ChildJvm.run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  private static BufferedImage photograph(String example) throws IOException, InterruptedException {
    run("Photograph", example, "picture.png", "400", "225");
    return Pictures.keep(
        ImageIO.read(folder.resolve("picture.png").toFile()), "library-" + example);
  }

  @Test
  @Tag("window")
  void theHutStandsInTheForest() throws Exception {
    BufferedImage picture = photograph("MyForest");
    Pictures.assertSkyGroundAndTrees(picture);
    assertThat(
            Pictures.share(
                picture,
                0.4,
                0.8,
                colour -> colour.getRed() > 1.7 * colour.getGreen() && colour.getRed() > 70))
        .as("red walls")
        .isBetween(0.02, 0.2);
  }

  @Test
  @Tag("window")
  void theForestStandsOnTheHostsTerrain() throws Exception {
    BufferedImage picture = photograph("MyTerrain");
    assertThat(Pictures.share(picture, 0, 0.2, Pictures::sky)).as("sky").isGreaterThan(0.5);
    assertThat(Pictures.share(picture, 0.3, 0.4, Pictures::growth)).as("crowns").isGreaterThan(0.6);
    assertThat(Pictures.share(picture, 0.8, 1, Pictures::growth)).as("grass").isGreaterThan(0.6);
    assertThat(Pictures.share(picture, 0.7, 0.9, Pictures::sky)).as("lake").isBetween(0.05, 0.4);
  }

  @Test
  @Tag("window")
  void thePlainSceneShowsSkyGroundAndTrees() throws Exception {
    Pictures.assertSkyGroundAndTrees(photograph("MyGame"));
  }

  @Test
  void aGeneratorWhoseNameIsTakenIsRefused() {
    assertThatThrownBy(() -> Section.TERRAIN.register(new Perlin()))
        .hasMessageContaining("must be new");
  }
}
