package dev.understory.cave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.cave.network.Station;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import org.junit.jupiter.api.Test;

class NetworkFiguresTest {
  /** Each row is a chain of points, as east, north and up. */
  static CaveNetwork network(double[]... chains) {
    CaveNetwork.Builder network = new CaveNetwork.Builder();
    for (double[] c : chains) {
      for (int i = 3; i < c.length; i += 3) {
        network.add(Station.at(c[i - 3], c[i - 2], c[i - 1]), Station.at(c[i], c[i + 1], c[i + 2]));
      }
    }
    return network.build();
  }

  @Test
  void aLoopOnAStalkCountsAsABranchButHasNoTortuosity() {
    double[] stalk = {0, 0, 0, 3, 0, 0, 3, 0, -4};
    double[] loop = {3, 0, -4, 6, 0, -4, 6, 4, -4, 3, 0, -4};
    assertThat(NetworkFigures.of(network(stalk, loop)))
        .isEqualTo(new NetworkFigures(5, 5, 19, 4, 1, 1, 1, 1, 2, 9.5, 1.4));
  }

  @Test
  void aLegCountsOnceAndABareRingIsOneBranch() {
    double[] thereAndBack = {20, 0, 0, 20, 0, 0.001, 28, 0, 0, 20, 0, 0};
    double[] ring = {0, 0, 0, 3, 0, 0, 3, 4, 0, 0, 0, 0};
    assertThat(NetworkFigures.of(network(thereAndBack, ring)))
        .isEqualTo(new NetworkFigures(5, 4, 20, 0, 2, 1, 0, 2, 2, 10, 1));
  }

  @Test
  void aGridsCentreLineStaysOnTheFloorAndGoesRoundEachIslandOfRock() {
    Settings settings = Grids.sized(Settings.DEFAULTS, 40, 28);
    for (int seed = 0; seed < 60; seed++) {
      CaveGrid grid =
          Grids.dug(Caves.GENERATORS.get(seed % Caves.GENERATORS.size()), settings, seed);
      CaveNetwork line = Cave.of(grid, settings, new Rng(seed)).network();
      assertThat(line.stations())
          .allMatch(at -> grid.isFloor(at.east() / 300, (300 * grid.height() - at.north()) / 300));
      assertThat(NetworkFigures.of(line).parts()).isOne();
      assertThat(NetworkFigures.of(line).loops()).as("seed %d", seed).isEqualTo(islands(grid));
    }
  }

  /** By Euler's formula, for floor that is one region. */
  private static int islands(CaveGrid grid) {
    int islands = 1;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        if (grid.isFloor(x, y)) {
          boolean east = grid.isFloor(x + 1, y);
          boolean south = grid.isFloor(x, y + 1);
          islands += (east ? 1 : 0) + (south ? 1 : 0) - 1;
          islands -= east && south && grid.isFloor(x + 1, y + 1) ? 1 : 0;
        }
      }
    }
    return islands;
  }
}
