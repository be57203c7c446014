package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.Samples;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.level.LevelFile;
import dev.understory.level.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandCommandsTest {
  @TempDir Path folder;

  private JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).toFile());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "swedishpines|0,9.6,0,10",
        "finpines|-5,5,-8,2",
        "spruces|0,56,0,38",
        "longleaf|0,200,0,200"
      })
  void theFitMeetsItsTargetsAndItsLevelGrowsSuchAForest(String name, String window)
      throws IOException {
    Outcome outcome =
        Outcome.of(
            "study",
            "stand",
            Samples.get("stands/" + name + ".csv"),
            "--window",
            window,
            "--out",
            folder);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    JsonNode summary = json("summary.json");
    assertThat(summary.at("/simulated/trees").asDouble() / summary.at("/observed/trees").asDouble())
        .isBetween(0.9, 1.1);
    assertThat(summary.at("/simulated/clark_evans").asDouble())
        .isCloseTo(summary.at("/observed/clark_evans").asDouble(), within(0.08));
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(1 + 3 * 99);

    JsonNode real =
        Outcome.of("inspect", Samples.get("stands/" + name + ".csv"), "--window", window, "--json")
            .json();
    Stand grown =
        World.of(LevelFile.read(folder.resolve("level.toml"))).outdoors().orElseThrow().stand();
    StandStatistics spacing = StandStatistics.of(grown, grown.area());
    assertThat(spacing.trees()).isGreaterThan(10_000);
    assertThat(spacing.clarkEvansDonnelly())
        .isCloseTo(real.get("clark_evans_donnelly").asDouble(), within(0.08));
    assertThat(spacing.meanNearest() / real.get("mean_nearest").asDouble()).isBetween(0.85, 1.15);
  }

  @Test
  void aPlantationThatNoSowingCanMatchIsReportedAsAMiss() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"),
            IntStream.range(0, 100)
                .mapToObj(i -> i % 10 * 2 + "," + i / 10 * 2)
                .collect(Collectors.joining("\n", "x,y\n", "")));
    Outcome outcome =
        Outcome.of("study", "stand", rows, "--window", "-1,19,-1,19", "--runs", 5, "--out", folder);
    assertThat(outcome.out()).contains("MISSED");
    assertThat(json("summary.json").at("/targets_met/clark_evans").asBoolean(true)).isFalse();
  }

  @Test
  void inspectGivesTheStatisticsAtTheRadiiAskedFor() throws IOException {
    JsonNode facts =
        Outcome.of(
                "inspect",
                Samples.get("stands/finpines.csv"),
                "--window",
                "-5,5,-8,2",
                "--radii",
                "1.003,0.25",
                "--json")
            .json();
    assertThat(facts.get("kind").asText()).isEqualTo("stand");
    assertThat(facts.get("clark_evans").asDouble()).isCloseTo(0.889998, within(1e-4));
    assertThat(facts.at("/l_function/0/r").asDouble()).isEqualTo(1.003);
    assertThat(facts.at("/l_function/0/l").asDouble()).isCloseTo(1.2095297, within(1e-4));
  }

  @Test
  void withoutJsonEachRadiusGetsALine() throws IOException {
    Path file = Files.writeString(folder.resolve("s.csv"), "x,y\n0,0\n3,4\n");
    assertThat(Outcome.of("inspect", file, "--radii", "1,2").out().lines())
        .anyMatch(line -> line.matches("window +0,3,0,4"))
        .anyMatch(line -> line.matches(" +L\\(2\\) = 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--window|5,1,0,1|not a rectangle",
        "--window|50,60,0,1|two trees or more",
        "--radii|99|out of range"
      })
  void aWindowOrRadiusThatCannotWorkIsRefused(String option, String value, String message)
      throws IOException {
    Outcome outcome =
        Outcome.of(
            "inspect",
            Files.writeString(folder.resolve("s.csv"), "x,y\n0,0\n3,4\n"),
            option,
            value);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}
