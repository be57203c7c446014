package dev.understory.bench;

import dev.understory.app.WalkAllocations;
import dev.understory.cli.Main;
import dev.understory.core.Words;
import dev.understory.scene.outdoor.Flight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The renderer against its budget. Each measurement is made in JVMs of its own. */
final class Frames implements Suite {
  private static final double HEAP_BYTES = 2L << 30;

  /** What the game logs once its first frame without the loading screen has been shown. */
  private static final String WALKING = "Walking in ";

  @Override
  public String name() {
    return "frames";
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws IOException {
    // The user's own settings would change what is drawn.
    Path home = Files.createDirectories(Path.of("target/bench/home")).toAbsolutePath();
    Map<String, String> environment =
        Map.of("XDG_CONFIG_HOME", home.toString(), "APPDATA", home.toString());
    launch(quick ? 3 : 7, environment, results);
    garbage(results);
    flight(quick ? 1 : 3, results);
  }

  private static void launch(int runs, Map<String, String> environment, Consumer<Ratio> results)
      throws IOException {
    double[] empty = new double[runs];
    double[] game = new double[runs];
    double[] unbaked = new double[runs];
    for (int run = 0; run < runs; run++) {
      empty[run] = secondsUntil(EmptyWindow.SHOWN, environment, EmptyWindow.class);
      game[run] = secondsUntil(WALKING, environment, Main.class, "play", "--debug");
      unbaked[run] =
          secondsUntil(WALKING, environment, Main.class, "play", "--debug", "--seed", "11");
    }
    double first = game[0];
    Arrays.sort(empty);
    Arrays.sort(game);
    Arrays.sort(unbaked);
    results.accept(
        Ratio.atMost(
            5,
            "launch-vs-empty-window",
            game[runs / 2] / empty[runs / 2],
            Words.format(
                "%.2f s to walking (the first time %.2f s), %.2f s to an empty window",
                game[runs / 2], first, empty[runs / 2])));
    results.accept(
        Ratio.plain(
            "launch-other-seed",
            unbaked[runs / 2] / empty[runs / 2],
            Words.format("%.2f s, with the land and the forest generated", unbaked[runs / 2])));
  }

  private static double secondsUntil(
      String words, Map<String, String> environment, Class<?> main, String... args)
      throws IOException {
    long start = System.nanoTime();
    try (Program program = Program.ofJar(environment, main, args)) {
      program.after(words);
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static void garbage(Consumer<Ratio> results) throws IOException {
    try (Program stroll = Program.of(List.of(), WalkAllocations.class)) {
      for (String gait : List.of("standing", "walking")) {
        double bytes = stroll.figure(gait);
        double aside = stroll.figure(gait + "_aside");
        double metres = stroll.figure(gait + "_metres");
        results.accept(
            Ratio.atMost(
                16,
                "frame-kb-" + gait,
                bytes / 1000,
                Words.format(
                    "%.0f bytes a frame, and %.0f on other threads, over %.0f m",
                    bytes, aside, metres)));
      }
    }
  }

  private static void flight(int frames, Consumer<Ratio> results) throws IOException {
    try (Program flight = Program.of(List.of("-Xmx2g"), Flight.class, Integer.toString(frames))) {
      double trees = flight.figure("trees");
      double usual = flight.figure("usual_ms");
      double largeTrees = flight.figure("large_trees");
      double heap = flight.figure("heap_bytes");
      double large = flight.figure("large_ms");
      results.accept(
          Ratio.atMost(
              2,
              "tenfold-forest-frame",
              large / usual,
              Words.format(
                  "%.0f ms with %,.0f trees, %.0f ms with %,.0f",
                  large, largeTrees, usual, trees)));
      results.accept(
          Ratio.atMost(
              1,
              "tenfold-forest-heap",
              heap / HEAP_BYTES,
              Words.format("%.0f MB held; built and drawn under -Xmx2g", heap / 1e6)));
    }
  }
}
