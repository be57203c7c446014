package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.io.TextFile;
import dev.understory.level.Section;
import dev.understory.terrain.Perlin;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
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
            List.of("-cp", JAR, "-d", folder.toString(), "src/test/resources/RunHeadless.java"));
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
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                JAR + File.pathSeparator + ".",
                name)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(printed).containsPattern(says);
    assertThat(
            Pattern.compile("org\\.lwjgl|com\\.jme3\\.bullet")
                .matcher(Files.readString(folder.resolve("classes.txt")))
                .find())
        .isEqualTo(natives);
  }

  @Test
  void aGeneratorWhoseNameIsTakenIsRefused() {
    assertThatThrownBy(() -> Section.TERRAIN.register(new Perlin()))
        .hasMessageContaining("must be new");
  }
}
