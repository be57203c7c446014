package dev.understory.cave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoreyTest {
  private static Storey cave(int seed, int width, int height) {
    Rng rng = new Rng(seed);
    Settings settings =
        Grids.sized(Settings.DEFAULTS, width, height)
            .with(Cave.ROUGHNESS, rng.between(0, 2))
            .with(Cave.VAULT, rng.between(0, 10))
            .with(Cave.POOLS, rng.nextDouble())
            .with(Cave.DRIPSTONE, rng.nextDouble());
    return Cave.of(Grids.dug(Caves.GENERATORS.get(seed % 3), settings, seed), settings, rng)
        .storeys()
        .get(0);
  }

  @Test
  void everyLandmarkCanBeReachedAroundTheFormations() {
    for (int seed = 0; seed < 150; seed++) {
      Storey cave = cave(seed, 48, 36);
      ShortestPaths paths = new ShortestPaths(cave.lanes(), cave.landmarks().start());
      assertThat(Grids.regionSizes(cave.lanes())).hasSize(1);
      assertThat(cave.lanes().floorCount()).isLessThan(cave.grid().floorCount());
      assertThat(cave.landmarks().all())
          .hasSize(Cave.CRYSTALS.fallback() + 2)
          .doesNotHaveDuplicates()
          .allMatch(cell -> paths.steps(cell) != ShortestPaths.NO_WAY);
    }
  }

  @Test
  void exitIsFarByPathAndCrystalsLieOffTheWayThere() {
    for (int seed = 0; seed < 60; seed++) {
      Storey cave = cave(seed, 64, 48);
      ShortestPaths paths = new ShortestPaths(cave.grid(), cave.landmarks().start());
      int longest =
          IntStream.range(0, 64 * 48)
              .map(i -> paths.steps(i % 64, i / 64))
              .filter(steps -> steps != ShortestPaths.NO_WAY)
              .max()
              .orElseThrow();
      assertThat(paths.steps(cave.landmarks().exit())).isGreaterThan((int) (0.8 * longest));
      paths.addGoals(paths.walkFrom(cave.landmarks().exit()));
      assertThat(cave.landmarks().crystals()).allMatch(cell -> paths.steps(cell) >= 2);
    }
  }

  @Test
  void lanesAreOpenAndWallsStandWhateverTheNoise() {
    for (int seed = 0; seed < 30; seed++) {
      Storey cave = cave(seed, 24, 20);
      RockDensity shape = new RockDensity(cave);
      for (int i = 0; i < 24 * 20; i++) {
        Cell cell = new Cell(i % 24, i / 24);
        if (!cave.grid().isFloor(cell.x(), cell.y())) {
          assertThat(shape.columnAt(cell.worldX(), cell.worldZ(), true).density(4)).isNegative();
        }
        for (int heading = 0; heading < 2; heading++) {
          int dx = Heading.dx(heading);
          int dy = Heading.dy(heading);
          if (cave.lanes().isFloor(cell.x(), cell.y())
              && cave.lanes().isFloor(cell.x() + dx, cell.y() + dy)) {
            for (int step = 0; step < 12; step++) {
              float aside = step % 2 - 0.5f;
              checkOpen(
                  cave,
                  shape,
                  cell.worldX() + dx * step / 4f + dy * aside,
                  cell.worldZ() + dy * step / 4f + dx * aside);
            }
          }
        }
      }
    }
  }

  private static void checkOpen(Storey cave, RockDensity shape, float x, float z) {
    float floor = cave.floor().height(x, z);
    RockDensity.Column column = shape.columnAt(x, z, true);
    float tightest = Math.min(column.density(floor + 0.1f), column.density(floor + 2.4f));
    assertThat(Math.min(tightest, -column.density(floor - 0.1f))).isPositive();
    assertThat(Math.abs(cave.floor().height(x + 0.5f, z) - floor)).isLessThan(Vertical.VOXEL);
  }

  @Test
  void roofRisesWithTheWidthOfTheChamber() {
    CaveGrid hallAndPassage = CaveGrid.of(40, 13, (x, y) -> x < 13 || y == 6);
    Storey cave =
        Cave.of(hallAndPassage, Settings.DEFAULTS.with(Cave.DRIPSTONE, 0.0), new Rng(1))
            .storeys()
            .get(0);
    assertThat(headroom(cave, new Cell(6, 6))).isGreaterThan(headroom(cave, new Cell(26, 6)) + 3);
  }

  private static float headroom(Storey cave, Cell cell) {
    float floor = cave.floor().height(cell.worldX(), cell.worldZ());
    RockDensity.Column column = new RockDensity(cave).columnAt(cell.worldX(), cell.worldZ(), true);
    float height = 0.5f;
    while (column.density(floor + height) > 0) {
      height += 0.1f;
    }
    return height;
  }

  @Test
  void gridsThatCannotBeWalkedAreRefused() {
    assertThatThrownBy(() -> Cave.of(Grids.drawn(".#\n#."), Settings.DEFAULTS, new Rng(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nowhere to walk");
    assertThatThrownBy(
            () -> Cave.of(CaveGrid.of(1025, 2, (x, y) -> true), Settings.DEFAULTS, new Rng(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 1024 x 1024");
  }
}
