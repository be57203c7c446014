package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.Samples;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.CrossSection;
import dev.understory.cave.network.Station;
import dev.understory.core.Limits;
import dev.understory.io.Output;
import dev.understory.io.survey.SurvexReader;
import dev.understory.io.survey.SurvexWriter;
import dev.understory.level.Levels;
import dev.understory.level.Section;
import dev.understory.level.World;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  @Test
  void aSurveysSizesAndEntranceAreRead() {
    CaveSurvey p8 = SurvexReader.read(Samples.get("surveys/p8.3d"), note -> {});
    assertThat(p8.network().stations().get(p8.entrance()))
        .isEqualTo(new Station(41078676, 38183968, 33575));
    // dump3d gives 0.43, 4.61, 0.00 and 1.15 to the left, right, roof and floor of one station.
    assertThat(p8.sections().values()).contains(new CrossSection(5.04f, 1.15f, 1.15f, 0));
  }

  @Test
  void splaysGiveAPassageItsSize() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("Survex 3D Image File\nv8\n\n@0\n\0\0".getBytes(StandardCharsets.US_ASCII));
    int[][] shots = {
      {0x60, 900, 0, 0},
      {0x64, 0, 300, 0},
      {0x64, 0, -300, 0},
      {0x64, 0, 0, 400},
      {0x64, 0, 0, -100}
    };
    for (int[] shot : shots) {
      bytes
          .put((byte) 0x0f)
          .put(new byte[12])
          .put((byte) shot[0])
          .putInt(shot[1])
          .putInt(shot[2])
          .putInt(shot[3]);
    }
    CaveSurvey survey =
        SurvexReader.read(Files.write(folder.resolve("splays.3d"), bytes.array()), note -> {});
    assertThat(survey.network().legs()).hasSize(1);
    assertThat(survey.sections())
        .isEqualTo(Map.of(new Station(0, 0, 0), new CrossSection(6, 5, 1, 0)));
  }

  private Path surveyOf(Station... ends) {
    CaveNetwork.Builder legs = new CaveNetwork.Builder();
    for (int i = 0; i < ends.length; i += 2) {
      legs.add(ends[i], ends[i + 1]);
    }
    Output.write(folder.resolve("made.3d"), SurvexWriter.of(legs.build(), "made"));
    return folder.resolve("made.3d");
  }

  @Test
  void aLevelTakesASurveysLongestPartAndBuildsEveryFormatOfIt() throws IOException {
    Path file =
        surveyOf(
            Station.at(0, 0, 0), Station.at(30, 0, -9), Station.at(0, 50, 0), Station.at(5, 50, 0));
    Outcome outcome = Outcome.of("build", file, "--formats", "3d,glb,vox,tmx", "--out", folder);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("not joined");
    assertThat(reported().path("depth").asDouble()).isEqualTo(9);
    assertThat(
            World.of(Levels.open(file.toString()))
                .underground()
                .orElseThrow()
                .deeper()
                .generator(Section.CAVE)
                .name())
        .isEqualTo("karst");
  }

  @Test
  void aSurveyThatSpreadsTooFarIsInspectedButIsNoLevel() {
    Path file = surveyOf(Station.at(-2e7, 0, 0), Station.at(2e7, 0, 0));
    assertThat(Outcome.of("inspect", file).status()).isZero();
    Outcome walk = Outcome.of("walk", file);
    assertThat(walk.status()).isEqualTo(2);
    assertThat(walk.err()).contains("past the limit");
  }
}
