package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.cave.CavePreset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  @TempDir private Path folder;

  private JsonNode study(String name, Object... options) throws IOException {
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("study", name, "--out", folder), Arrays.stream(options))
                .toArray());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<svg", "src=\"data:image/png", "Published beside measured")
        .doesNotContain("http", "href=", "<script", "NaN\"", "MNaN");
    return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
  }

  private List<String> runs() throws IOException {
    return Files.readAllLines(folder.resolve("runs.csv"));
  }

  private List<String> runsWithoutTimes() throws IOException {
    return runs().stream().map(line -> line.replaceFirst("^((?:[^,]*,){3})[^,]*", "$1")).toList();
  }

  @Test
  void cavesGiveTheSameRowsOnAnyNumberOfThreadsAndMarkTheDigger() throws IOException {
    study("caves", "--runs", 4, "--threads", 1);
    List<String> alone = runsWithoutTimes();
    JsonNode summary = study("caves", "--runs", 4, "--threads", 3);
    assertThat(runsWithoutTimes()).isEqualTo(alone).hasSize(1 + 4 * 3 * CavePreset.ALL.size());
    assertThat(runs().get(0)).isEqualTo("generator,size,seed,time_ms,floor_percent,connected");
    assertThat(runs())
        .filteredOn(line -> line.contains("-tunnel,"))
        .hasSize(24)
        .allMatch(line -> line.endsWith(",true"));
    assertThat(summary.get("claims"))
        .filteredOn(
            claim ->
                claim.get("row").asText().equals("digger, 128")
                    && claim.get("measure").asText().equals("floor %"))
        .extracting(claim -> claim.get("verdict").asText())
        .containsExactly("does-not-reproduce");
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains("<tr class=\"does-not-reproduce\"><td>digger, 128");
  }

  @Test
  void terrainSummarisesTheRunsThatItLists() throws IOException {
    JsonNode row = study("terrain", "--runs", 3, "--seed", 40).get("rows").get(3);
    assertThat(runs())
        .hasSize(1 + 3 * 15)
        .startsWith("generator,size,seed,time_ms,traversable_percent");
    double[] listed =
        runs().stream()
            .filter(line -> line.matches("diamond-square,101,4[012],.*"))
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
            .toArray();
    assertThat(row.get("generator").asText()).isEqualTo("diamond-square");
    assertThat(row.at("/traversable_percent/mean").asDouble())
        .isCloseTo(Arrays.stream(listed).sum() / 3, within(1e-3));
  }

  @Test
  void theForestIsCountedEveryHundredSecondsAndHeldAgainstAReference() throws IOException {
    Path red = Files.writeString(folder.resolve("red.txt"), "RRRRRRRRRRRR\n".repeat(12));
    JsonNode summary = study("forest", "--runs", 1, "--reference", red);
    assertThat(runs())
        .hasSize(1 + 5 * 6)
        .startsWith("max_seeds,lifetime,seed,time_s,trees,green,yellow,red");
    assertThat(runs().get(6)).startsWith("290,45,1,600,");
    assertThat(summary.get("rows"))
        .hasSize(5)
        .allSatisfy(row -> assertThat(row.get("matching")).isNotNull().isEqualTo(row.get("red")));
    assertThat(summary.at("/reference/red").asInt()).isEqualTo(144);
  }

  @ParameterizedTest
  @CsvSource({
    "RRRRRRRRRRRR, has 1 rows",
    "RRR, grid.txt:1: has 3 zones",
    "RRx, grid.txt:1: zone 3 is not"
  })
  void aBadReferenceIsRefusedBeforeAnyRun(String text, String complaint) throws IOException {
    Path grid = Files.writeString(folder.resolve("grid.txt"), text);
    Outcome outcome =
        Outcome.of("study", "forest", "--out", folder.resolve("out"), "--reference", grid);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(complaint, "12 lines of 12 letters");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "study, add one of caves",
    "tree birch --iterations 1001, 0 to 1000",
    "study caves --runs 0 --out target/none, 1 to 100000",
    "compare cave, 2 to 4 levels",
    "compare cave cave cave cave cave, 2 to 4 levels",
    "compare --seed 3, 2 to 4 levels",
    "compare cave mien, did you mean mine"
  })
  void badArgumentsAreRefused(String arguments, String complaint) {
    Outcome outcome = Outcome.of((Object[]) arguments.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(complaint);
  }
}
