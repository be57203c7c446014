package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Samples;
import dev.understory.io.stand.StandFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StandStatisticsTest {
  private static List<String[]> table(String name) throws IOException {
    return Files.readAllLines(Samples.get("stands/" + name)).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }

  @Test
  void realStandsGiveWhatSpatstatGives() throws IOException {
    Map<String, StandStatistics> stands = new TreeMap<>();
    for (String[] row : table("expected.tsv")) {
      double[] value = Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      StandStatistics stand =
          new StandStatistics(
              StandFile.read(Samples.get("stands/" + row[0] + ".csv"), note -> {}).trees(),
              new ObservationWindow(value[0], value[1], value[2], value[3]));
      assertThat(
              new double[] {
                stand.trees(), stand.meanNearest(), stand.clarkEvans(), stand.clarkEvansDonnelly()
              })
          .as(row[0])
          .containsExactly(new double[] {value[4], value[7], value[8], value[9]}, within(1e-4));
      stands.put(row[0], stand);
    }
    assertThat(table("expected-L.tsv"))
        .hasSize(20)
        .allSatisfy(
            row ->
                assertThat(stands.get(row[0]).lFunction(Double.parseDouble(row[1]))[0])
                    .as(row[0] + " " + row[1])
                    .isCloseTo(Double.parseDouble(row[2]), within(1e-4)));
  }

  @Test
  void aSquareGridHasAnIndexOfTwo() {
    List<MappedTree> grid =
        IntStream.range(0, 400)
            .mapToObj(i -> new MappedTree(i % 20 + 0.5, i / 20 + 0.5, "", 1))
            .toList();
    StandStatistics stand = new StandStatistics(grid, new ObservationWindow(0, 20, 0, 20));
    assertThat(stand.clarkEvans()).isCloseTo(2, within(1e-9));
    assertThat(stand.lFunction(0.99, 1))
        .containsExactly(new double[] {0, Math.sqrt(4 * 400 / 399.0 / Math.PI)}, within(1e-9));
  }
}
