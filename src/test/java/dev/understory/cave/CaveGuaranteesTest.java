package dev.understory.cave;

import static dev.understory.cave.Grids.dug;
import static dev.understory.cave.Grids.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.cave.network.NetworkFigures;
import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Job;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaveGuaranteesTest {
  private static final int SEEDS = 1000;

  @ParameterizedTest
  @ValueSource(ints = {32, 64, 128})
  void defaultsGiveOneRegionAndHalfFloorForEverySeed(int size) {
    Settings settings = sized(Settings.DEFAULTS, size, size);
    for (CaveGenerator generator : Caves.GENERATORS) {
      for (int seed = 0; seed < SEEDS; seed++) {
        CaveGrid grid = dug(generator, settings, seed);
        assertThat(grid.floorPercent())
            .as("%s %d", generator.name(), seed)
            .isGreaterThanOrEqualTo(50);
        assertThat(new Regions(grid).count()).as("%s %d", generator.name(), seed).isOne();
      }
    }
  }

  @Test
  void eachGeneratorKeepsItsCharacter() {
    Settings settings = sized(Settings.DEFAULTS, 96, 96);
    for (int seed = 0; seed < 20; seed++) {
      CaveGrid cellular = dug(Caves.CELLULAR, settings, seed);
      CaveGrid dla = dug(Caves.DLA, settings, seed);
      CaveGrid digger = dug(Caves.DIGGER, settings, seed);
      assertThat(corridorCells(digger)).as("corridors").isGreaterThan(2 * corridorCells(cellular));
      assertThat(corridorCells(digger)).as("corridors").isGreaterThan(2 * corridorCells(dla));
      assertThat(wallLength(cellular)).as("smooth walls").isLessThan(wallLength(dla));
      assertThat(floorInMiddle(dla)).as("a dense heart").isGreaterThan(1.2 * dla.floorPercent());
    }
  }

  @Test
  void bspConnectsItsRoomsByItselfAndMakesLoopsWithSecondDoors() {
    for (int seed = 0; seed < 200; seed++) {
      Settings settings =
          sized(Settings.DEFAULTS, 8 + seed % 70, 8 + seed % 37)
              .with(Bsp.MIN_PIECE, 4 + seed % 9)
              .with(Bsp.SHRINK, seed % 5 / 4.0);
      CaveGrid grid =
          Caves.BSP.start(settings, new Rng(seed), Work.unwatched()).finish("", Work.unwatched());
      assertThat(new Regions(grid).count()).as("seed %d", seed).isOne();
      assertThat(grid.hasRing()).isTrue();
    }
    assertThat(bspLoops(100)).isGreaterThan(bspLoops(0) + 10);
  }

  private static int bspLoops(double secondDoor) {
    Settings settings = Settings.DEFAULTS.with(Bsp.SECOND_DOOR, secondDoor);
    return NetworkFigures.of(Cave.of(dug(Caves.BSP, settings, 1), settings, new Rng(1)).network())
        .loops();
  }

  @Test
  void tunnelTakesAShortWayThroughTheThinnestWall() {
    CaveGrid grid =
        CaveGrid.of(
            40,
            40,
            (x, y) -> y > 0 && y < 39 && x > 0 && x < 39 && Math.abs(x - 20) > (y == 30 ? 0 : 9));
    CaveGrid joined = Tunnels.dig(grid, new Rng(1), Work.unwatched());
    assertThat(joined.isFloor(20, 30)).isTrue();
    assertThat(joined.floorCount() - grid.floorCount()).isBetween(1, 2);
  }

  @Test
  void moreFloorThanFitsWithinTheRingIsRefusedAtOnce() {
    Settings settings =
        sized(Settings.DEFAULTS, 10, 10).with(CaveGenerator.MIN_FLOOR, OptionalDouble.of(70));
    for (CaveGenerator generator : Caves.GENERATORS) {
      assertThatThrownBy(() -> Caves.start(generator, settings, new Rng(1), Work.unwatched()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("min_floor = 70", "64.0 %");
    }
  }

  @Test
  void floorThatTheSettingsNeverReachIsRefusedWhenDemandedAndNotedOtherwise() {
    Settings rocky = Settings.DEFAULTS.with(Cellular.WALL_PERCENT, 60.0);
    assertThatThrownBy(
            () ->
                dug(Caves.CELLULAR, rocky.with(CaveGenerator.MIN_FLOOR, OptionalDouble.of(50)), 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("min_floor = 50 cannot be met");
    Job<CaveGrid> job = Job.start(1, work -> Caves.dig(Caves.CELLULAR, rocky, new Rng(1), work));
    assertThat(job.result().floorPercent()).isLessThan(50);
    assertThat(job.notes()).singleElement().asString().contains("less than the usual 50 %");
  }

  @Test
  void walkersThatCannotReachTheirTargetGiveUp() {
    Settings strip = sized(Settings.DEFAULTS, 600, 8).with(Dla.WALK, Dla.Walk.DIG);
    assertThatThrownBy(() -> dug(Caves.DLA, strip, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("floor_target = 50 is out of reach");
  }

  @Test
  void roomSizesInTheWrongOrderAreRefused() {
    assertThatThrownBy(() -> dug(Caves.DIGGER, Settings.DEFAULTS.with(Digger.MIN_ROOM, 20), 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("min_room = 20 is more than max_room");
  }

  @ParameterizedTest
  @CsvSource({
    "cellular, 32, 57.2, 3.5, 18, 34",
    "cellular, 64, 63.8, 3.5, 0, 6",
    "cellular, 128, 66.5, 3.5, 0, 1",
    "dla, 32, 40.8, 2.5, 100, 100",
    "dla, 64, 35.6, 2.5, 100, 100",
    "dla, 128, 32, 2.5, 100, 100",
    "digger, 32, 79.9, 3, 66, 82",
    "digger, 64, 76.4, 3, 35, 51",
    "digger, 128, 70.2, 3, 13, 29"
  })
  void publishedFormsGiveTheReferenceFigures(
      String name, int size, double floor, double tolerance, double fewest, double most) {
    CavePreset preset =
        CavePreset.ALL.stream().filter(p -> p.name().equals(name)).findFirst().orElseThrow();
    Settings settings = sized(preset.settings(), size, size);
    List<CaveGrid> grids =
        IntStream.range(0, SEEDS)
            .mapToObj(seed -> dug(preset.generator(), settings, seed))
            .toList();
    assertThat(grids.stream().mapToDouble(CaveGrid::floorPercent).sum() / SEEDS)
        .isCloseTo(floor, within(tolerance));
    assertThat(100.0 * grids.stream().filter(g -> new Regions(g).count() == 1).count() / SEEDS)
        .isBetween(fewest, most);
  }

  private static int corridorCells(CaveGrid g) {
    CaveGrid.Plan eastward =
        (x, y) -> g.isFloor(x, y) && !g.isFloor(x, y - 1) && !g.isFloor(x, y + 1);
    return CaveGrid.of(96, 96, (x, y) -> eastward.isFloor(x, y) && eastward.isFloor(x + 1, y))
        .floorCount();
  }

  private static int wallLength(CaveGrid g) {
    return CaveGrid.of(96, 96, (x, y) -> g.isFloor(x, y) != g.isFloor(x + 1, y)).floorCount();
  }

  private static double floorInMiddle(CaveGrid g) {
    return CaveGrid.of(40, 40, (x, y) -> g.isFloor(x + 28, y + 28)).floorPercent();
  }
}
