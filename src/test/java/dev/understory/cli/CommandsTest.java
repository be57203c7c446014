package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.Samples;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;

  private JsonNode report(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).resolve("report.json").toFile());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "build gone.raw | gone.raw: no such file",
        "build pine-forrest | did you mean pine-forest?",
        "build pom.xml | not a kind of file",
        "build pine-forest --set terrain.octavs=3 | did you mean octaves?",
        "build pine-forest --set octaves=3 | write section.key=value",
        "build pine-forest --set forest.fall=-1 | out of range",
        "build pine-forest --set terrain.width=9000 --set terrain.height=9000 | past the limit of"
            + " 8193 x 8193",
        "build pine-forest --set forest.max_seeds=2000001 | 1 to 2000000",
        "build pine-forest --set terrain.width=9 --set terrain.water_level=900 | no dry ground",
        "build pine-forest --set terrain.width=9 --set wind.min_strength=50 | is above"
            + " wind.max_strength",
        "build pine-forest --set terrain.generator=heightmap | set terrain.file",
        "build pine-forest --threads 0 | 1 to 1024",
        "build pine-forest --seed 1.5 | --seed 1.5 is not a whole number",
        "biuld pine-forest | did you mean",
        "--seed 3 build pine-forest | go after the command",
        "shot pine-forest --size 12 | as in 1280x720",
        "shot pine-forest --view under | it takes ground",
        "shot pine-forest --quality best | it takes low, medium, high"
      })
  void badInputGetsOneMessageAndWritesNothing(String line, String message) {
    Outcome outcome =
        Outcome.of(
            Stream.concat(
                    Arrays.stream(line.split(" ")), Stream.of("--out", folder.resolve("out.png")))
                .toArray());
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void buildSaysItsGuessesAndSavesALevelThatNeedsNone() throws IOException {
    Path map = Samples.get("heightmaps/norway_besseggen.raw");
    Outcome first =
        Outcome.of("build", map, "--set", "forest.duration=90", "--out", folder.resolve("a"));
    assertThat(first.err())
        .contains(
            "200 x 200 points of 16 bits, little-endian",
            "no scale of its own",
            "terrain.cell_size = 10 m");
    assertThat(Files.readString(folder.resolve("a/level.toml")).split("\\[forest]")[0])
        .as("all that was guessed of the terrain")
        .contains("cell_size = 10")
        // The start is chosen from the ground, and is no guess about the file.
        .doesNotContainPattern("(?<!start) = \"auto\"");
    Outcome second =
        Outcome.of("build", folder.resolve("a/level.toml"), "--out", folder.resolve("b"));
    assertThat(second.err()).isEmpty();
    assertThat(report("b")).isEqualTo(report("a"));
  }

  @Test
  void theTreeListAgreesWithTheReportAndTheHeightmap() throws IOException {
    Outcome.of(
        "build",
        "highlands",
        "--set",
        "terrain.width=301",
        "--set",
        "terrain.height=150",
        "--set",
        "forest.duration=90",
        "--out",
        folder.resolve("a"));
    JsonNode terrain = report("a").get("terrain");
    HeightField field =
        HeightmapFile.read(folder.resolve("a/heightmap.png"), HeightmapFile.Hints.NONE, note -> {})
            .heights()
            .field(
                2,
                new StoredHeights.Range(
                    terrain.get("min").asDouble(), terrain.get("max").asDouble()));
    List<String> lines = Files.readAllLines(folder.resolve("a/trees.csv"));
    assertThat(lines.get(0)).startsWith("x,y,elevation,species,height_m");
    assertThat(lines).hasSizeGreaterThan(50).hasSize(1 + report("a").at("/forest/trees").asInt());
    for (String line : lines.subList(1, lines.size())) {
      double[] cells =
          Arrays.stream(line.split(",")).limit(3).mapToDouble(Double::parseDouble).toArray();
      assertThat((double) field.heightAt(cells[0] - 300, 149 - cells[1]))
          .isCloseTo(cells[2], within(0.01));
    }
  }

  @Test
  void buildNeverWritesOverWhatItReads() throws IOException {
    Path level =
        Files.writeString(
            folder.resolve("level.toml"), "# mine\n[terrain]\nwidth = 20\nheight = 20\n");
    assertThat(Outcome.of("build", level, "--out", folder).status()).isEqualTo(2);
    assertThat(level).content().startsWith("# mine");
    Path out = folder.resolve("out");
    assertThat(Outcome.of("build", level, "--out", out).status()).isZero();
    assertThat(Outcome.of("build", out.resolve("level.toml"), "--out", out).status()).isZero();
    assertThat(Outcome.of("build", out.resolve("heightmap.png"), "--out", out).err())
        .contains("would write over it");
  }

  @Test
  void paramsListsOneGeneratorOrSuggestsIt() {
    assertThat(Outcome.of("params", "diamond-square").out())
        .contains("roughness = 0.5", "0 to 1")
        .doesNotContain("lacunarity");
    assertThat(Outcome.of("params", "perlim").err()).contains("did you mean perlin?");
  }

  @Test
  void theReferencePageIsCurrent() {
    assertThat(Path.of("docs/parameters.md"))
        .as("run tools/reference")
        .content(StandardCharsets.UTF_8)
        .isEqualToNormalizingNewlines(
            "# Parameters\n\n"
                + "Made from the declarations by `tools/reference`; `tools/run params` prints the"
                + " same.\n\n"
                + Outcome.of("params", "--markdown").out());
  }

  @Test
  void helpNamesWhatShipsAndExplainsACommand() {
    assertThat(Outcome.of("help").out()).contains("Shipped levels: pine-forest", "scots-pine");
    assertThat(Outcome.of("help", "build").out()).contains("--formats");
  }
}
