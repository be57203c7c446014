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

  /** The share of a published mean by which a measured one may differ; the same in every study. */
  private static final double NEAR = 0.05;

  /** What the runs say of a claim. */
  public enum Verdict {
    /** The published figure reproduces. */
    WITHIN_TOLERANCE,
    /** Outside the tolerance, but by less than two standard errors. */
    TOO_CLOSE_TO_CALL,
    DOES_NOT_REPRODUCE;

    /** In plain words. */
    public String words() {
      return this == WITHIN_TOLERANCE ? "reproduces" : Words.spell(this).replace('-', ' ');
    }
  }

  /** A published range, in which the mean must lie. */
  static Claim between(String row, String measure, int low, int high, SummaryStatistics measured) {
    return new Claim(
        row, measure, low + " to " + high, low, high, measured.mean(), measured.error());
  }

  /** A published number, which must be met to 5 %, or to its last digit if that is coarser. */
  static Claim near(String row, String measure, double published, double measured, double error) {
    double rounding = published == Math.rint(published) ? 0.5 : 0.05;
    double tolerance = Math.max(NEAR * published, rounding);
    return around(row, measure, published, tolerance, measured, error);
  }

  /** A published percentage of so many runs, which is known to two standard errors of its own. */
  static Claim share(
      String row, String measure, double published, int runs, SummaryStatistics measured) {
    double tolerance = 2 * Math.sqrt(published * (100 - published) / runs);
    return around(row, measure, published, tolerance, measured.mean(), measured.error());
  }

  /** Published words that mean more than another row has: by two standard errors, up to a limit. */
  static Claim more(
      String row,
      String measure,
      String words,
      SummaryStatistics measured,
      SummaryStatistics other,
      double limit) {
    double error = Math.hypot(measured.error(), other.error());
    double least = Math.nextUp(other.mean() + 2 * error);
    return new Claim(row, measure, words, least, limit, measured.mean(), error);
  }

  /** Published words that mean less than another row has, by two standard errors. */
  static Claim less(
      String row,
      String measure,
      String words,
      SummaryStatistics measured,
      SummaryStatistics other) {
    double error = Math.hypot(measured.error(), other.error());
    double most = Math.nextDown(other.mean() - 2 * error);
    return new Claim(row, measure, words, 0, most, measured.mean(), error);
  }

  private static Claim around(
      String row, String measure, double published, double tolerance, double mean, double error) {
    double low = Math.max(0, published - tolerance);
    return new Claim(row, measure, Words.exact(published), low, published + tolerance, mean, error);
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
