package dev.understory.study;

import dev.understory.core.Words;
import java.util.ArrayList;
import java.util.List;

/** Box plots on one axis, as SVG: whiskers to the extremes, a box of the quartiles, the median. */
final class BoxPlot {
  /** How to read one, for the page that shows it. */
  static final String KEY =
      "A box holds the middle half of the runs, its line is the median, and the whiskers reach the"
          + " extremes. A diamond is the published figure.";

  private static final int WIDTH = 380;

  private static final int RIGHT = 18;
  private static final int TOP = 30;
  private static final int ROW = 22;

  private record Box(String label, SummaryStatistics spread, List<Double> marks) {}

  private final String title;
  private final ChartAxis scale;
  private final List<Box> boxes = new ArrayList<>();

  BoxPlot(String title, ChartAxis scale) {
    this.title = title;
    this.scale = scale;
  }

  /** Adds a row, with a diamond at each of {@code marks}. */
  void add(String label, SummaryStatistics spread, List<Double> marks) {
    boxes.add(new Box(label, spread, marks));
  }

  String svg() {
    int bottom = TOP + ROW * boxes.size();
    StringBuilder svg =
        new StringBuilder(
            Words.format(
                "<svg viewBox=\"0 0 %d %d\" role=\"img\"><text class=\"title\" x=\"%d\""
                    + " y=\"18\">%s</text>\n",
                WIDTH, bottom + 24, 8, HtmlPage.escape(title)));
    for (double tick : scale.ticks()) {
      svg.append(
          Words.format(
              "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text class=\"tick\" x=\"%.1f\""
                  + " y=\"%d\">%s</text>\n",
              x(tick), TOP, bottom, x(tick), bottom + 15, Words.exact(tick)));
    }
    for (int row = 0; row < boxes.size(); row++) {
      svg.append(draw(boxes.get(row), TOP + ROW * row + ROW / 2));
    }
    return svg.append("</svg>").toString();
  }

  private String draw(Box box, int y) {
    SummaryStatistics spread = box.spread();
    StringBuilder row =
        new StringBuilder(
            Words.format(
                "<g transform=\"translate(0 %d)\"><title>median %.3f, from %.3f to"
                    + " %.3f</title><text class=\"label\" x=\"%d\" y=\"4\">%s</text>",
                y,
                spread.median(),
                spread.min(),
                spread.max(),
                left() - 10,
                HtmlPage.escape(box.label())));
    row.append(
        Words.format(
            "<path class=\"whisker\" d=\"M%.1f -3v6v-3H%.1fv-3v6\"/>",
            x(spread.min()), x(spread.max())));
    row.append(
        Words.format(
            "<path class=\"box\" d=\"M%.1f -6v12H%.1fv-12z\"/><path class=\"median\" d=\"M%.1f"
                + " -7v14\"/>",
            x(spread.lowerQuartile()), x(spread.upperQuartile()), x(spread.median())));
    for (double mark : box.marks()) {
      row.append(Words.format("<path class=\"mark\" d=\"M%.1f -5l4 5-4 5-4-5z\"/>", x(mark)));
    }
    return row.append("</g>\n").toString();
  }

  private double x(double value) {
    return left() + (WIDTH - left() - RIGHT) * scale.share(value);
  }

  /** Room for the longest label, in a wide typeface. */
  private int left() {
    return 20 + 11 * boxes.stream().mapToInt(box -> box.label().length()).max().orElse(0) / 2;
  }
}
