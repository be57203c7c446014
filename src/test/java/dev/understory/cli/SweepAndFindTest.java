package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Underground;
import dev.understory.level.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepAndFindTest {
  @TempDir Path folder;

  private Outcome study(String arguments) {
    return Outcome.of(
        Stream.concat(
                Stream.of(
                    ("study " + arguments + " --set cave.width=32 --set cave.height=32 --out")
                        .split(" ")),
                Stream.of(folder))
            .toArray());
  }

  private JsonNode summary() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
  }

  @Test
  void moreWallGivesLessFloor() throws IOException {
    assertThat(
            study("sweep cave --key cave.wall_percent --from 30 --to 46 --steps 3 --runs 4").out())
        .contains("wall_percent = 38: ");
    List<Double> floors =
        summary().findValues("floor").stream()
            .map(floor -> floor.get("median").asDouble())
            .toList();
    assertThat(floors).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(floors.get(0) - floors.get(2)).isGreaterThan(10);
    assertThat(Files.readAllLines(folder.resolve("runs.csv")))
        .hasSize(1 + 3 * 4)
        .first()
        .asString()
        .startsWith("value,seed,time_ms,floor,");
    assertThat(Files.readString(folder.resolve("index.html")).split("<img ", -1)).hasSize(1 + 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSeedsThatAreFoundAreTheFirstThatMeetTheBounds(int threads) throws IOException {
    study("find cave --where floor>62 --where loops>=1 --count 2 --threads " + threads);
    Level level = Levels.open("cave").with(List.of("cave.width=32", "cave.height=32"));
    List<Long> expected =
        LongStream.rangeClosed(1, 1000)
            .filter(
                seed -> {
                  Underground cave = World.of(level.withSeed(seed)).underground().orElseThrow();
                  return cave.grid().floorPercent() > 62
                      && NetworkFigures.of(cave.furnish().network()).loops() >= 1;
                })
            .limit(2)
            .boxed()
            .toList();
    assertThat(summary().findValues("seed")).map(JsonNode::asLong).hasSize(2).isEqualTo(expected);
    assertThat(summary().get("tried").asLong()).isEqualTo(expected.get(1)).isGreaterThan(2);
  }

  @Test
  void aSearchInVainSaysWhichBoundNoSeedMet() throws IOException {
    assertThat(study("find cave --where floor>99 --where regions=1 --runs 5").out())
        .contains("None of the seeds 1 to 5 meets the bounds: 0 had floor>99, 5 had regions=1.");
    assertThat(summary().get("rows")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sweep cave --key cave.pases --from 1 --to 3, did you mean cave.passes?",
    "sweep cave --key cave.style --from 1 --to 3, is not a number",
    "sweep cave --key cave.passes --from 1 --to 300, 300 is out of range",
    "sweep cave --key cave.passes --from 2 --to 2, two different ends",
    "sweep cave --key cave.passes --from x --to 2, --from",
    "find cave --where floor, in quotes",
    "find cave --where trees>5, has no figure trees"
  })
  void badInputIsRefusedAndNothingIsWritten(String arguments, String says) {
    Outcome outcome = study(arguments);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(says);
    assertThat(folder).isEmptyDirectory();
  }
}
