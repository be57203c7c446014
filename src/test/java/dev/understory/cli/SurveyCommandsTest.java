package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.Samples;
import dev.understory.core.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surveys in and centre lines out. */
class SurveyCommandsTest {
  @TempDir Path folder;

  @Test
  void realSurveysGiveTheFiguresThatSurvexGives() throws IOException {
    List<String> rows = Files.readAllLines(Samples.get("surveys/expected.tsv"));
    String[] keys = rows.get(0).split("\t", -1);
    assertThat(rows).hasSize(4);
    for (String row : rows.subList(1, rows.size())) {
      String[] values = row.split("\t", -1);
      JsonNode facts = Outcome.of("inspect", Samples.get("surveys/" + values[0]), "--json").json();
      assertThat(facts.path("kind").asText()).isEqualTo("survey");
      for (int i = 1; i < keys.length; i++) {
        assertThat(facts.path(keys[i]).asDouble(-1))
            .as("%s of %s", keys[i], values[0])
            .isEqualTo(Double.parseDouble(values[i]));
      }
    }
  }

  private Path written() {
    assertThat(Outcome.of("build", "mine", "--formats", "3d", "--out", folder).status()).isZero();
    return folder.resolve("cave.3d");
  }

  private JsonNode reported() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("report.json").toFile()).at("/cave/network");
  }

  @Test
  void aWrittenCentreLineHasTheFiguresOfTheReportWhateverItIsNamed() throws IOException {
    Path renamed = Files.move(written(), folder.resolve("cave.txt"));
    ObjectNode facts = (ObjectNode) Outcome.of("inspect", renamed, "--json").json();
    facts.remove("kind");
    assertThat(reported()).isEqualTo(facts);
    assertThat(facts.path("length").asDouble()).isGreaterThan(300);
  }

  @Test
  void survexReadsAWrittenCentreLine() throws IOException, InterruptedException {
    Assumptions.assumeTrue(
        "true".equals(System.getenv("CI")) || Files.exists(Path.of("/usr/bin/dump3d")),
        "Survex is not installed");
    Process dump = new ProcessBuilder("dump3d", written().toString()).start();
    List<String> lines =
        new String(dump.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(dump.waitFor()).isZero();
    assertThat(lines).contains("TITLE \"mine\"").endsWith("STOP");
    assertThat(lines)
        .filteredOn(line -> line.startsWith("LINE"))
        .hasSize(reported().path("legs").asInt());
    assertThat(lines)
        .filteredOn(line -> line.startsWith("NODE"))
        .hasSize(reported().path("stations").asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "v7, version 7 of",
    "Bv0.01, version 0.01 of",
    "v9, version 9 of",
    "?, names no version"
  })
  void anotherVersionIsRefusedByName(String version, String message) throws IOException {
    Path file =
        Files.writeString(folder.resolve("old.3d"), "Survex 3D Image File\n" + version + "\nA\n");
    Outcome outcome = Outcome.of("inspect", file);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("old.3d", message);
  }

  @Test
  void aSurveyThatIsCutShortIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(written());
    for (int length : new int[] {25, 40, whole.length / 2, whole.length - 1}) {
      Outcome outcome =
          Outcome.of(
              "inspect", Files.write(folder.resolve("cut.3d"), Arrays.copyOf(whole, length)));
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).contains("damaged", "ends too soon");
    }
  }

  @Test
  void aSurveyPastTheLimitIsRefused() throws IOException {
    byte[] head = "Survex 3D Image File\nv8\n\n@0\n\0\17".getBytes(StandardCharsets.US_ASCII);
    byte[] bytes = Arrays.copyOf(head, head.length + 12 + 13 * (Limits.SURVEY_LEGS + 1));
    for (int at = head.length + 12; at < bytes.length; at += 13) {
      bytes[at] = 0x60;
    }
    assertThat(Outcome.of("inspect", Files.write(folder.resolve("long.3d"), bytes)).err())
        .contains("limit of 1,000,000 legs");
  }
}
