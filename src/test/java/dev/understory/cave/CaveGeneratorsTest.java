package dev.understory.cave;

import static dev.understory.cave.Grids.dug;
import static dev.understory.cave.Grids.regionSizes;
import static dev.understory.cave.Grids.sized;
import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The invariants that every generator holds, in every form. */
class CaveGeneratorsTest {
  record Case(CavePreset form, int width, int height, long seed) {
    Settings settings(Connect connect) {
      return sized(form.settings(), width, height)
          .with(Caves.CONNECT, connect)
          .with(CaveGenerator.MIN_FLOOR, OptionalDouble.of(0));
    }

    CaveGrid grid(Connect connect) {
      return dug(form.generator(), settings(connect), seed);
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    List<CavePreset> forms = new ArrayList<>(CavePreset.ALL);
    Caves.GENERATORS.forEach(g -> forms.add(new CavePreset("default", g, Settings.DEFAULTS, "")));
    return Combinators.combine(
            Arbitraries.of(forms),
            Arbitraries.integers().between(24, 131),
            Arbitraries.integers().between(24, 70),
            Arbitraries.longs())
        .as(Case::new);
  }

  @Property(tries = 300, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void gridHasTheSizeAskedForAndAnIntactRing(@ForAll("cases") Case c, @ForAll Connect connect) {
    CaveGrid grid = c.grid(connect);
    List<String> rows = grid.toString().lines().toList();
    assertThat(rows)
        .hasSize(c.height())
        .allMatch(row -> row.matches("#.{" + (c.width() - 2) + "}#"));
    assertThat(rows.get(0) + rows.get(c.height() - 1)).doesNotContain(".");
    assertThat(grid.floorCount()).isEqualTo(grid.toString().chars().filter(s -> s == '.').count());
  }

  @Property(tries = 150, seed = "2", edgeCases = EdgeCasesMode.NONE)
  void watchingGivesTheSameGridAndLeavesSnapshotsAlone(@ForAll("cases") Case c) {
    Run<CaveGrid> run =
        Caves.start(
            c.form().generator(), c.settings(Connect.TUNNEL), new Rng(c.seed()), Work.unwatched());
    CaveGrid first = run.snapshot();
    String firstAsTaken = first.toString();
    int steps = 0;
    for (; !run.done(); steps++) {
      assertThat(run.progress()).isBetween(0.0, 1.0);
      run.step();
    }
    assertThat(steps).isGreaterThan(1);
    assertThat(run.snapshot()).isEqualTo(c.grid(Connect.TUNNEL));
    assertThat(first).hasToString(firstAsTaken);
  }

  @Property(tries = 60, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void anotherSeedGivesAnotherGrid(@ForAll("cases") Case c) {
    Case other = new Case(c.form(), c.width(), c.height(), c.seed() + 1);
    assertThat(c.grid(Connect.NONE)).isNotEqualTo(other.grid(Connect.NONE));
  }

  @Property(tries = 300, seed = "4", edgeCases = EdgeCasesMode.NONE)
  void tunnelsLeaveOneRegionAndLoseNoFloor(@ForAll("cases") Case c) {
    CaveGrid raw = c.grid(Connect.NONE);
    CaveGrid joined = c.grid(Connect.TUNNEL);
    assertThat(regionSizes(joined)).hasSize(1);
    assertThat(
            CaveGrid.of(c.width(), c.height(), (x, y) -> raw.isFloor(x, y) && joined.isFloor(x, y)))
        .isEqualTo(raw);
  }

  @Property(tries = 200, seed = "5", edgeCases = EdgeCasesMode.NONE)
  void keepLargestLeavesJustTheLargestRegion(@ForAll("cases") Case c) {
    assertThat(regionSizes(c.grid(Connect.KEEP_LARGEST)))
        .containsExactly(Collections.max(regionSizes(c.grid(Connect.NONE))));
  }

  @Property(tries = 200, seed = "6", edgeCases = EdgeCasesMode.NONE)
  void passOfTheAutomatonAgreesWithCountingCellByCell(
      @ForAll @IntRange(min = 8, max = 200) int width,
      @ForAll @IntRange(max = 9) int birth,
      @ForAll @IntRange(max = 9) int survival,
      @ForAll @IntRange(max = 100) int wallPercent) {
    Settings settings =
        sized(Settings.DEFAULTS, width, 11)
            .with(Cellular.BIRTH, birth)
            .with(Cellular.SURVIVAL, survival)
            .with(Cellular.WALL_PERCENT, (double) wallPercent);
    Run<CaveGrid> run = Caves.CELLULAR.start(settings, new Rng(width), Work.unwatched());
    CaveGrid before = run.snapshot();
    run.step();
    CaveGrid.Plan rule =
        (x, y) -> {
          long walls =
              IntStream.range(0, 9)
                  .filter(i -> i != 4 && !before.isFloor(x + i % 3 - 1, y + i / 3 - 1))
                  .count();
          boolean inside = x > 0 && y > 0 && x < width - 1 && y < 10;
          return inside && walls < (before.isFloor(x, y) ? birth : survival);
        };
    assertThat(run.snapshot()).isEqualTo(CaveGrid.of(width, 11, rule));
  }

  @Property(tries = 200, seed = "7", edgeCases = EdgeCasesMode.NONE)
  void anyGridIsMeasuredAndJoinedRightEvenWithoutARing(
      @ForAll @IntRange(min = 1, max = 140) int width,
      @ForAll @IntRange(min = 1, max = 20) int height,
      @ForAll @IntRange(max = 100) int percent) {
    Rng rng = new Rng(percent);
    CaveGrid grid = CaveGrid.of(width, height, (x, y) -> rng.chance(percent / 100.0));
    List<Integer> sizes = regionSizes(grid);
    Regions regions = new Regions(grid);
    assertThat(regions.count()).isEqualTo(sizes.size());
    assertThat(regions.largestSize()).isEqualTo(sizes.stream().reduce(0, Math::max));
    assertThat(regionSizes(Tunnels.dig(grid, rng, Work.unwatched())))
        .hasSize(Math.min(1, sizes.size()));
  }
}
