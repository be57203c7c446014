package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

class AreaTest {
  @TempDir Path folder;

  private Outcome build(String area) {
    return Outcome.of(
        "build",
        "highlands",
        "--set",
        "terrain.width=513",
        "--set",
        "terrain.height=513",
        "--set",
        "forest.extent=map",
        "--set",
        "forest.size=100",
        "--area",
        area,
        "--out",
        folder.toString());
  }

  /** The rows of the trees that both areas of the test hold. */
  private List<String> sharedTrees(String area) throws IOException {
    assertThat(build(area).status()).isZero();
    return Files.readAllLines(folder.resolve("trees.csv")).stream()
        .skip(1)
        .filter(
            row ->
                Arrays.stream(row.split(","), 0, 2)
                    .mapToDouble(Double::parseDouble)
                    .allMatch(at -> at > 300 && at < 600))
        .sorted()
        .toList();
  }

  @Test
  void overlappingAreasAgreeTreeForTree() throws IOException {
    assertThat(sharedTrees("100,100,500"))
        .hasSizeGreaterThan(200)
        .isEqualTo(sharedTrees("300,300,450"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,2 | is not X,Y,SIZE", "0,0,0 | a size above 0", "5000,0,10 | lies off the map"})
  void aBadAreaIsRefused(String area, String message) {
    Outcome outcome = build(area);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void anEndlessLandCountsFromItsOriginAndHasNoSceneFarFromIt() throws IOException {
    List<String> far =
        List.of(
            "build",
            "wilderness",
            "--set",
            "forest.size=50",
            "--area",
            "-500000,400000,300",
            "--out",
            folder.toString());
    assertThat(Outcome.of(far.toArray()).status()).isZero();
    assertThat(
            Files.readAllLines(folder.resolve("trees.csv")).stream()
                .skip(1)
                .map(row -> row.split(",")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(Double.parseDouble(row[0])).isBetween(-500_000.0, -499_700.0);
              assertThat(Double.parseDouble(row[1])).isBetween(400_000.0, 400_300.0);
            });
    assertThat(
            Outcome.of(Stream.concat(far.stream(), Stream.of("--formats", "glb")).toArray()).err())
        .contains("the scene of an endless land reaches 8,160 m");
  }
}
