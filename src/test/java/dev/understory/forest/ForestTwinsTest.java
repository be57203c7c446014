package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.Landscape;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The tuned searches of the forest, each held against a plain twin. */
class ForestTwinsTest {
  private static Landscape wetHills(long seed) {
    GradientNoise noise = new GradientNoise(new Rng(seed), 0.012);
    Settings wet = Settings.DEFAULTS.with(Landscape.HOLLOW_DEPTH, 4.0).with(Landscape.STREAMS, 0.3);
    return Landscape.of(
        Lands.field(121, 2.5f, (x, z) -> 14 * noise.at(x, z)), wet, new Rng(1), Work.unwatched(1));
  }

  private static Site site(Landscape land) {
    return new Site(land, Settings.DEFAULTS, Settings.DEFAULTS, List.of(), new Rng(1));
  }

  private static SeedArrays scattered(int count, Area area, Flocking flocking, Rng rng) {
    SeedArrays seeds = new SeedArrays();
    seeds.reserve(count);
    for (int i = 0; i < count; i++) {
      seeds.x[i] = (float) rng.between(area.west(), area.east());
      seeds.y[i] = (float) rng.between(0, 30);
      seeds.z[i] = (float) rng.between(area.north(), area.south());
      seeds.east[i] = (float) rng.between(-1, 9);
      seeds.south[i] = (float) rng.between(-5, 5);
      seeds.cell[i] = flocking.cellOf(seeds.x[i], seeds.z[i]);
    }
    seeds.count = count;
    return seeds;
  }

  private static SeedArrays steered(SeedArrays seeds, Flocking flocking) {
    SeedArrays out = new SeedArrays();
    out.reserve(seeds.count);
    for (int place = flocking.findNeighbours(seeds, Work.unwatched(2)) - 1; place >= 0; place--) {
      flocking.steer(place, out);
    }
    return out;
  }

  @Property(seed = "1", tries = 25)
  void theGridSteersEverySeedAsAllPairsDo(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 40) double radius) {
    Rng rng = new Rng(seed);
    Settings settings =
        Settings.DEFAULTS
            .with(SeedAgents.NEIGHBOUR_RADIUS, radius)
            .with(SeedAgents.MAX_SEEDS, 1300 + rng.nextInt(5000))
            .with(SeedAgents.SEPARATION, rng.nextInt(2) * 0.7)
            .with(SeedAgents.ALIGNMENT, rng.nextInt(2) * 0.4);
    Area area = new Area(-150, -40, 50, 60);
    Flocking flocking = new Flocking(area, settings);
    SeedArrays seeds = scattered(1300, area, flocking, rng);
    SeedArrays out = steered(seeds, flocking);
    for (int place = 0; place < seeds.count; place += 5) {
      assertThat(new double[] {out.east[place], out.south[place]})
          .containsExactly(
              AllPairs.steering(seeds, flocking.seedAt(place), settings), within(1e-3));
    }
  }

  @Test
  void inACrowdASampleOfTheNeighboursStillPullsTowardsTheirCentre() {
    Settings settings = Settings.DEFAULTS.with(SeedAgents.NEIGHBOUR_RADIUS, 500.0);
    Area area = new Area(-100, -100, 100, 100);
    Flocking flocking = new Flocking(area, settings);
    SeedArrays seeds = scattered(3 * Flocking.LONGEST_RUN, area, flocking, new Rng(2));
    SeedArrays out = steered(seeds, flocking);
    for (int place = 0; place < seeds.count; place += 7) {
      int i = flocking.seedAt(place);
      if (Math.hypot(seeds.x[i], seeds.z[i]) > 50) {
        assertThat(new double[] {out.east[place], out.south[place]})
            .containsExactly(AllPairs.steering(seeds, i, settings), within(0.1));
      }
    }
  }

  @Property(seed = "2", tries = 8)
  void scatteringOnAGridPlantsWhatAllPairsPlant(@ForAll long seed) {
    Site site = site(wetHills(seed));
    Work work = Work.unwatched(1);
    ScatterRun plain = new ScatterRun(site, Settings.DEFAULTS, new AllPairs(), new Rng(seed), work);
    plain.sowAtRandom(OptionalDouble.empty());
    assertThat(
            new Scatter()
                .start(site, Settings.DEFAULTS, new Rng(seed), work)
                .finish("", work)
                .trees())
        .hasSizeGreaterThan(500)
        .isEqualTo(plain.finish("", work).trees());
  }

  @Property(seed = "3", tries = 20)
  void bucketsFindAllWithinReachWhileSpotsComeAndGo(@ForAll long seed) {
    Rng rng = new Rng(seed);
    PointGrid buckets =
        new PointGrid(new CellGrid(new Area(0, 0, 90, 50), rng.between(1, 30), 1000));
    boolean[] present = new boolean[200];
    for (int turn = 0; turn < 600; turn++) {
      int spot = turn < present.length ? turn : rng.nextInt(present.length);
      float x = (float) rng.between(-5, 95);
      float z = (float) rng.between(-5, 55);
      if (present[spot]) {
        buckets.remove(spot);
      } else {
        buckets.add(spot, x, z);
      }
      present[spot] = !present[spot];
      double reach = rng.between(0, 20);
      boolean[] found = new boolean[present.length];
      for (int i = buckets.search(x, z, reach) - 1; i >= 0; i--) {
        found[buckets.found(i)] = buckets.squaredDistance(buckets.found(i), x, z) <= reach * reach;
      }
      boolean[] expected = new boolean[present.length];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = present[i] && Math.hypot(buckets.x(i) - x, buckets.z(i) - z) <= reach;
      }
      assertThat(found).isEqualTo(expected);
      double nearest =
          IntStream.range(0, present.length)
              .filter(i -> present[i])
              .mapToDouble(i -> buckets.squaredDistance(i, x, z))
              .reduce(reach * reach, Math::min);
      assertThat(Math.min(reach * reach, buckets.squaredToNearest(x, z, reach))).isEqualTo(nearest);
    }
  }

  @Property(seed = "4", tries = 8)
  void theSkylineLiesOverAllGroundAndWaterButNotFarOver(@ForAll long seed) {
    Landscape land = wetHills(seed);
    Rng rng = new Rng(seed);
    Area area =
        land.ground()
            .area()
            .squareAround((float) rng.between(-99, 99), (float) rng.between(-99, 99), 211);
    MaxHeightGrid maxHeights =
        new MaxHeightGrid(land.ground(), land.water(), area, Work.unwatched(2));
    double[] gaps = new double[20_000];
    for (int i = 0; i < gaps.length; i++) {
      float x = i % 50 == 0 ? area.east() : (float) rng.between(area.west(), area.east());
      float z = i % 70 == 0 ? area.south() : (float) rng.between(area.north(), area.south());
      gaps[i] =
          maxHeights.over(x, z)
              - Math.max(land.ground().heightAt(x, z), land.water().surfaceAt(x, z));
    }
    assertThat(Arrays.stream(gaps).min().orElseThrow()).isPositive();
    assertThat(Arrays.stream(gaps).average().orElseThrow()).isLessThan(4);
  }

  private static Sowing crowdedSowing(int threads) {
    Settings settings =
        Settings.DEFAULTS
            .with(SeedAgents.FOUNDERS, 300.0)
            .with(SeedAgents.STOCKING, 300.0)
            .with(SeedAgents.MAX_SEEDS, 3000)
            .with(SeedAgents.ALIGNMENT, 0.5)
            .with(SeedAgents.DURATION, 140.0);
    return new SeedAgents().start(site(wetHills(1)), settings, new Rng(1), Work.unwatched(threads));
  }

  @Test
  void aSowingIsTheSameOnAnyThreadCount() {
    assertThat(crowdedSowing(3).finish("", Work.unwatched()).trees())
        .hasSizeGreaterThan(1000)
        .isEqualTo(crowdedSowing(1).finish("", Work.unwatched()).trees());
  }

  @Test
  void aStepOfAFullSwarmMakesNoObject() {
    Sowing sowing = crowdedSowing(2);
    while (sowing.seconds() < 80) {
      sowing.step();
    }
    assertThat(sowing.seeds().count()).isEqualTo(3000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    int steps = 0;
    for (; !sowing.done(); steps++) {
      sowing.step();
    }
    // The smallest object has 16 bytes. The JIT may make a few as it swaps code.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16L * steps);
  }
}
