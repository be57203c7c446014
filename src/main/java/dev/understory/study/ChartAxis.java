package dev.understory.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A chart's axis: round ticks, evenly spaced along it, that cover some values. */
public record ChartAxis(List<Double> ticks, boolean logarithmic) {
  private static final int MOST_INTERVALS = 5;

  /** The least value on a logarithmic scale; a clock may read 0. */
  private static final double TINY = 1e-4;

  public ChartAxis {
    ticks = List.copyOf(ticks);
  }

  /** Ticks 1, 2 or 5 times a power of ten apart. */
  public static ChartAxis linear(double min, double max) {
    double least = (max > min ? max - min : Math.max(1, Math.abs(max))) / MOST_INTERVALS;
    int power = (int) Math.floor(StrictMath.log10(least));
    double leading = least / StrictMath.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
    long first = (long) Math.floor(min / step.doubleValue());
    long last = Math.max(first + 1, (long) Math.ceil(max / step.doubleValue()));
    List<Double> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
    }
    return new ChartAxis(ticks, false);
  }

  /** A tick at each power of ten. */
  public static ChartAxis powersOfTen(double min, double max) {
    int first = (int) Math.floor(log(min));
    int last = Math.max(first + 1, (int) Math.ceil(log(max)));
    return new ChartAxis(
        IntStream.rangeClosed(first, last)
            .mapToObj(power -> BigDecimal.valueOf(1, -power).doubleValue())
            .toList(),
        true);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double share(double value) {
    double low = ticks.get(0);
    double high = ticks.get(ticks.size() - 1);
    return logarithmic
        ? (log(value) - log(low)) / (log(high) - log(low))
        : (value - low) / (high - low);
  }

  private static double log(double value) {
    return StrictMath.log10(Math.max(TINY, value));
  }
}
