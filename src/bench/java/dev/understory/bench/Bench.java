package dev.understory.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.app.compare.model.Panes;
import dev.understory.core.Words;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** What {@code tools/bench [--quick] [SUITE...]} runs. */
public final class Bench {
  private static final List<Suite> SUITES =
      List.of(
          new Peers(),
          new RealTime(),
          new Cores(),
          new Scaling(),
          new Panes(),
          new Frames(),
          new WholeMaps(),
          new FullDetail());

  private Bench() {}

  public static void main(String[] args) throws Exception {
    List<String> named = new ArrayList<>(List.of(args));
    boolean quick = named.remove("--quick");
    List<String> known = SUITES.stream().map(Suite::name).toList();
    if (!known.containsAll(named)) {
      System.err.println("Usage: tools/bench [--quick] [" + String.join(" | ", known) + "]...");
      System.exit(2);
    }
    System.out.println(
        Words.format(
            "Java %s, %d cores, %s %s%n%n%-32s %9s  %-15s  %s",
            Runtime.version(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            "name",
            "ratio",
            "target",
            "measured"));
    List<Ratio> results = new ArrayList<>();
    for (Suite suite : SUITES) {
      if (named.isEmpty() ? suite.isQuick() || !quick : named.contains(suite.name())) {
        suite.measure(
            quick,
            ratio -> {
              System.out.println(ratio);
              results.add(ratio);
            });
      }
    }
    record Entry(String name, double ratio) {}
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            new File("target/bench.json"),
            results.stream().map(result -> new Entry(result.name(), result.ratio())).toList());
  }
}
