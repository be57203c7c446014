package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.io.Json;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a measure varies over runs. Quartiles are interpolated between the sorted values.
 *
 * @param deviation the sample standard deviation; 0 for one run
 */
public record SummaryStatistics(
    int runs,
    double min,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double max,
    double mean,
    double deviation) {

  /** The spread of one or more values. */
  static SummaryStatistics of(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int runs = sorted.length;
    double mean = Arrays.stream(sorted).sum() / runs;
    double squares = Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum();
    return new SummaryStatistics(
        runs,
        sorted[0],
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        sorted[runs - 1],
        mean,
        Math.sqrt(squares / Math.max(1, runs - 1)));
  }

  /** The spread of one measure over one or more runs. */
  public static <T> SummaryStatistics of(List<T> runs, ToDoubleFunction<T> measure) {
    return of(runs.stream().mapToDouble(measure).toArray());
  }

  /** The standard error of the mean. */
  double error() {
    return deviation / Math.sqrt(runs);
  }

  /** Fills in an object of a summary. */
  void writeTo(ObjectNode json) {
    json.put("mean", Json.rounded(mean, 4))
        .put("sd", Json.rounded(deviation, 4))
        .put("min", Json.rounded(min, 4))
        .put("q1", Json.rounded(lowerQuartile, 4))
        .put("median", Json.rounded(median, 4))
        .put("q3", Json.rounded(upperQuartile, 4))
        .put("max", Json.rounded(max, 4));
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }
}
