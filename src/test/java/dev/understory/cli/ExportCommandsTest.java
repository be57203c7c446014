package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.model.io.GltfModelReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandsTest {
  private static final String PLANT =
      "# från boken\naxiom: X\nangle: 25.7\niterations: 2\nX -> F[+X][-X]FX\nF -> FF\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void treePrintsTheWordAloneInAnyEncodingOfItsGrammar(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("min växt.lsys"), PLANT.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(Outcome.of("tree", file, "--print").out().strip())
        .isEqualTo("FF[+F[+X][-X]FX][-F[+X][-X]FX]FFF[+X][-X]FX");
    assertThat(Outcome.of("tree", file, "--print", "--iterations", 0).out().strip()).isEqualTo("X");
  }

  @Test
  void aTreesFileHasTheTrianglesThatAreCountedAndItsHeightInMetres() throws IOException {
    Path file = folder.resolve("pine.glb");
    JsonNode counts =
        Outcome.of("tree", "scots-pine", "--json", "--height", 12, "--out", file).json();
    var parts = new GltfModelReader().read(file).getMeshModels().get(0).getMeshPrimitiveModels();
    assertThat(parts.stream().mapToInt(part -> part.getIndices().getCount() / 3).sum())
        .isEqualTo(counts.get("triangles").asInt())
        .isGreaterThan(counts.get("leaves").asInt());
    assertThat(
            parts.stream()
                .mapToDouble(part -> part.getAttributes().get("POSITION").getMax()[1].doubleValue())
                .max()
                .orElseThrow())
        .isCloseTo(12, within(1.0));
  }

  @Test
  void whatCannotBeWrittenIsRefusedAndLeavesNoFile() throws IOException {
    Path plant = Files.writeString(folder.resolve("plant.lsys"), PLANT);
    Path out = folder.resolve("out");
    for (Outcome outcome :
        List.of(
            Outcome.of("tree", plant, "--out", out.resolve("tree.fbx")),
            Outcome.of("tree", plant, "--iterations", 0, "--out", out.resolve("tree.glb")),
            Outcome.of("build", "cave", "--out", out, "--formats", "glb,fbx"),
            Outcome.of("build", "cave", "--out", out, "--heightmap-size", 1),
            Outcome.of(
                "build",
                "cave",
                "--out",
                out,
                "--formats",
                "vox",
                "--set",
                "cave.width=200",
                "--set",
                "cave.height=200"))) {
      assertThat(outcome.status()).as(outcome.err()).isEqualTo(Main.BAD_INPUT);
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void aFormatThatDoesNotSuitTheLevelIsLeftOutWithAWord() {
    Outcome outcome = Outcome.of("build", "cave", "--out", folder, "--formats", "r16,TMX");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("heightmap.r16 is left out");
    assertThat(folder.toFile().list())
        .contains("cave.tmx", "cave-tiles.png")
        .doesNotContain("heightmap.r16");
  }
}
