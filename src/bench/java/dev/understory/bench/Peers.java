package dev.understory.bench;

import dev.understory.core.Words;
import dev.understory.forest.ScatterPair;
import dev.understory.forest.SwarmPair;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Each generator against a peer that does the same work, on one thread each. */
final class Peers implements Suite {
  /** A class with the benchmarks {@code ours} and {@code peer}, and values for its parameters. */
  private record Match(String name, double target, Class<?> pair, Map<String, String> params) {}

  private static final List<Match> MATCHES =
      List.of(
          new Match("perlin", 12, PerlinPair.class, Map.of()),
          new Match("diamond-square", 8, DiamondSquarePair.class, Map.of()),
          new Match("cellular-128", 25, CellularPair.class, Map.of("side", "128")),
          new Match("cellular-1024", 60, CellularPair.class, Map.of("side", "1024")),
          new Match("scatter", 50, ScatterPair.class, Map.of()),
          new Match("seed-agents", 50, SwarmPair.class, Map.of()));

  @Override
  public String name() {
    return "peers";
  }

  @Override
  public void measure(boolean quick, Consumer<Ratio> results) throws RunnerException {
    for (Match match : MATCHES) {
      double ours = time(match, "ours", quick);
      double peer = time(match, "peer", quick);
      results.accept(
          Ratio.atLeast(
              match.target(),
              match.name(),
              peer / ours,
              Words.format("%.3f ms, peer %.3f ms", ours, peer)));
    }
  }

  private static double time(Match match, String side, boolean quick) throws RunnerException {
    ChainedOptionsBuilder options = Jmh.options(match.pair(), side, quick);
    match.params().forEach(options::param);
    return Jmh.milliseconds(options);
  }
}
