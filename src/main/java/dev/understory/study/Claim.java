package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Words;
import dev.understory.io.Json;

/**
 * A published figure beside the measured one.
 *
 * @param published the figure or the words of the source
 * @param low the least measured value that counts as the same
 * @param high the greatest
 * @param error the standard error of the measured value
 */
public record Claim(
    String row,
    String measure,
    String published,
    double low,
    double high,
    double measured,
    double error) {

  /** What the runs say of a claim. */
  public enum Verdict {
    WITHIN_TOLERANCE,
    /** Outside the tolerance, but by less than two standard errors. */
    TOO_CLOSE_TO_CALL,
    DOES_NOT_REPRODUCE;

    /** In plain words. */
    public String words() {
      return Words.spell(this).replace('-', ' ');
    }
  }

  /** A claim on a mean, which must lie between two values. */
  static Claim between(
      String row,
      String measure,
      String published,
      double low,
      double high,
      SummaryStatistics measured) {
    return new Claim(row, measure, published, low, high, measured.mean(), measured.error());
  }

  /** A claim on a mean percentage, which must lie so near the published one. */
  static Claim near(
      String row, String measure, double published, double tolerance, SummaryStatistics measured) {
    return between(
        row,
        measure,
        Words.exact(published),
        Math.max(0, published - tolerance),
        Math.min(100, published + tolerance),
        measured);
  }

  public Verdict verdict() {
    double miss = Math.max(low - measured, measured - high);
    return miss <= 0
        ? Verdict.WITHIN_TOLERANCE
        : miss < 2 * error ? Verdict.TOO_CLOSE_TO_CALL : Verdict.DOES_NOT_REPRODUCE;
  }

  /** The values that count as the same, in words. */
  String tolerance() {
    String least = Words.exact(Json.rounded(low, 2));
    return low == high ? least : least + " to " + Words.exact(Json.rounded(high, 2));
  }

  /** Fills in an object of a summary. */
  void writeTo(ObjectNode json) {
    json.put("row", row)
        .put("measure", measure)
        .put("published", published)
        .put("low", Json.rounded(low, 4))
        .put("high", Json.rounded(high, 4))
        .put("measured", Json.rounded(measured, 4))
        .put("verdict", Words.spell(verdict()));
  }
}
