package dev.understory.bench;

import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Forest;
import dev.understory.level.Levels;
import dev.understory.level.World;
import dev.understory.scene.outdoor.Journey;
import dev.understory.terrain.Area;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A forest that covers its map: what sowing costs, and what a long way through it does. */
final class WholeMaps implements Suite {
  private static final float PLOT = 1024;

  @Override
  public String name() {
    return "whole-maps";
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws IOException {
    sowing(quick ? 3 : 9, results);
    firstView(quick ? 1 : 3, results);
    try (Program journey = Program.of(List.of("-Xmx1g"), Journey.class, "flight")) {
      double early = journey.figure("early_bytes");
      double late = journey.figure("late_bytes");
      results.accept(
          Ratio.atMost(
              1.1,
              "flight-memory",
              late / early,
              Words.format(
                  "%.0f MB at most over the second half of 50 km, %.0f MB over the first",
                  late / 1e6, early / 1e6)));
    }
    try (Program journey = Program.of(List.of("-Xmx1g"), Journey.class, "sprint")) {
      double median = journey.figure("median_ms");
      double slow = journey.figure("slow_ms");
      double waits = journey.figure("waits");
      results.accept(
          Ratio.atMost(
              3,
              "sprint-slow-frame",
              slow / median,
              Words.format(
                  "%.2f ms in the slowest frame of a hundred, %.2f ms in the median",
                  slow, median)));
      results.accept(
          Ratio.atMost(
              0, "sprint-waits", waits, "frames in which ground or trunks were not there yet"));
    }
  }

  /** The time of the one thread that sows, on plots of the wilderness that are new to it. */
  private static void sowing(int plots, Consumer<Ratio> results) {
    Forest forest = World.of(Levels.open("wilderness")).outdoors().orElseThrow().forest();

    long begun = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    // The tiles that its border cuts are sown whole, and their time counts too.
    Area area = new Area(20_000, 20_000, 20_000 + plots * PLOT, 20_000 + 3 * PLOT);
    long trees = forest.standIn(area, Work.unwatched(1)).trees().size();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begun) / 1e9;
    double squareKilometres = area.width() / 1000.0 * area.depth() / 1000;
    results.accept(
        Ratio.atMost(
            1,
            "cpu-seconds-a-square-km",
            seconds / squareKilometres,
            Words.format(
                "%,d trees on %.1f square km in %.1f s", trees, squareKilometres, seconds)));
  }

  private static void firstView(int runs, Consumer<Ratio> results) throws IOException {
    double[] small = new double[runs];
    double[] large = new double[runs];
    for (int run = 0; run < runs; run++) {
      small[run] = secondsToView(2);
      large[run] = secondsToView(100);
    }
    Arrays.sort(small);
    Arrays.sort(large);
    results.accept(
        Ratio.atMost(
            1.5,
            "first-view-100-km",
            large[runs / 2] / small[runs / 2],
            Words.format("%.1f s for 100 km, %.1f s for 2 km", large[runs / 2], small[runs / 2])));
  }

  private static double secondsToView(int kilometres) throws IOException {
    try (Program view =
        Program.of(List.of(), Journey.class, "view", Integer.toString(kilometres))) {
      return view.figure("seconds");
    }
  }
}
