package dev.understory.study;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The rows of a study that runs generators at several sizes, and the charts that they share. */
final class RowsBySize<T> {
  /** One generator at one size, and its runs. */
  record Row<T>(String name, int size, List<T> runs) {
    SummaryStatistics spread(ToDoubleFunction<T> measure) {
      return SummaryStatistics.of(runs, measure);
    }

    String label() {
      return name + ", " + size;
    }
  }

  private final List<Row<T>> rows = new ArrayList<>();

  void add(String name, int size, List<T> runs) {
    rows.add(new Row<>(name, size, runs));
  }

  List<Row<T>> all() {
    return rows;
  }

  Row<T> row(String name, int size) {
    return rows.stream()
        .filter(row -> row.name().equals(name) && row.size() == size)
        .findFirst()
        .orElseThrow();
  }

  /** For each size, box plots of a percentage, with the published means that there are. */
  List<String> percentCharts(
      String title, ToDoubleFunction<T> measure, Function<Row<T>, List<Double>> published) {
    return charts(title, ChartAxis.linear(0, 100), measure, published);
  }

  /** For each size, box plots of milliseconds, on one logarithmic scale. */
  List<String> timeCharts(ToDoubleFunction<T> millis) {
    SummaryStatistics all =
        SummaryStatistics.of(rows.stream().flatMap(row -> row.runs().stream()).toList(), millis);
    return charts(
        "Time in ms", ChartAxis.powersOfTen(all.min(), all.max()), millis, row -> List.of());
  }

  private List<String> charts(
      String title,
      ChartAxis scale,
      ToDoubleFunction<T> measure,
      Function<Row<T>, List<Double>> published) {
    SortedMap<Integer, BoxPlot> plots = new TreeMap<>();
    for (Row<T> row : rows) {
      plots
          .computeIfAbsent(
              row.size(), size -> new BoxPlot(title + ", " + size + " × " + size, scale))
          .add(row.name(), row.spread(measure), published.apply(row));
    }
    return plots.values().stream().map(BoxPlot::svg).toList();
  }
}
