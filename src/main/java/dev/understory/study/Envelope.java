package dev.understory.study;

import dev.understory.forest.StandStatistics;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Many simulations of one model in a stand's window: their means, and the range of their L(r). */
final class Envelope {
  private final List<StandStatistics> runs;
  private final List<DoubleSummaryStatistics> l;

  Envelope(List<StandStatistics> runs, double[] radii) {
    this.runs = runs;
    List<double[]> curves = runs.stream().map(run -> run.lFunction(radii)).toList();
    l =
        IntStream.range(0, radii.length)
            .mapToObj(i -> curves.stream().mapToDouble(curve -> curve[i]).summaryStatistics())
            .toList();
  }

  List<StandStatistics> runs() {
    return runs;
  }

  /** The mean of a measure, over the runs that have enough trees for it. */
  double mean(ToDoubleFunction<StandStatistics> measure) {
    return runs.stream().mapToDouble(measure).filter(Double::isFinite).average().orElse(0);
  }

  double[] low() {
    return l.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray();
  }

  double[] high() {
    return l.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray();
  }

  /** The percentage of radii at which a curve lies in the envelope. */
  double percentHolding(double[] curve) {
    return 100.0
        * IntStream.range(0, curve.length)
            .filter(i -> curve[i] >= l.get(i).getMin() && curve[i] <= l.get(i).getMax())
            .count()
        / curve.length;
  }
}
