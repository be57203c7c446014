package dev.understory.app.compare;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.Label;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.study.ChartAxis;
import dev.understory.study.Metric;
import dev.understory.study.SummaryStatistics;
import java.util.List;

/** Box plots of one figure on one axis, in the game. */
final class BoxChart extends FixedPanel {
  /** One box; its colour is 0xRRGGBB. */
  public record Row(String label, int colour, SummaryStatistics spread) {}

  private static final int TOP = 34;
  private static final int AXIS = 24;
  private static final int LABELS = 122;
  private static final int MEDIANS = 58;

  private final Theme theme;
  private final ChartAxis scale;

  /** One of a size in pixels. */
  BoxChart(Theme theme, Metric figure, List<Row> rows, float width, float height) {
    super(width, height);
    int rowHeight = (int) (height / theme.scale() - TOP - AXIS) / rows.size();
    this.theme = theme;
    setBackground(theme.rounded(Theme.NIGHT, 8, 0, 0));
    double least = rows.stream().mapToDouble(row -> row.spread().min()).min().orElseThrow();
    double most = rows.stream().mapToDouble(row -> row.spread().max()).max().orElseThrow();
    scale =
        figure == Metric.TIME && most > 20 * least
            ? ChartAxis.powersOfTen(least, most)
            : ChartAxis.linear(least, most);
    put(theme.label(figure.title(), Theme.Type.STRONG), theme.px(12), theme.px(8));
    addAxis();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      float middle = theme.px(TOP) + (i + 0.5f) * theme.px(rowHeight);
      Label name = theme.label("", Theme.Type.SMALL);
      fit(name, row.label(), theme.px(LABELS - 18));
      put(name, theme.px(12), middle - heightOf(name) / 2);
      Label median = theme.label(figure.format(row.spread().median()), Theme.Type.SMALL);
      median.setColor(Theme.INK);
      put(median, this.width - theme.px(12) - widthOf(median), middle - heightOf(median) / 2);
      addBox(row, Math.round(middle), theme.px(Math.min(8, rowHeight / 3)));
    }
  }

  private void addAxis() {
    int bottom = height - theme.px(AXIS);
    float free = 0;
    for (double tick : scale.ticks()) {
      put(Theme.block(Theme.RAISED, 1, bottom - theme.px(TOP)), x(tick), theme.px(TOP));
      Label label = theme.label(Words.exact(tick), Theme.Type.TINY);
      float left = x(tick) - widthOf(label) / 2;
      if (left >= free) {
        put(label, left, bottom + theme.px(3));
        free = left + widthOf(label) + theme.px(6);
      }
    }
  }

  private void addBox(Row row, int middle, int half) {
    SummaryStatistics spread = row.spread();
    span(Theme.FAINT, spread.min(), spread.max(), middle, theme.px(1), 2);
    span(
        Theme.colour(row.colour(), 1),
        spread.lowerQuartile(),
        spread.upperQuartile(),
        middle,
        2 * half,
        3);
    span(Theme.INK, spread.median(), spread.median(), middle, 2 * half + theme.px(4), 4);
  }

  private void span(
      ColorRGBA colour, double from, double to, int middle, int thickness, int depth) {
    put(
        Theme.block(colour, x(to) - x(from) + theme.px(2), thickness),
        x(from) - theme.px(1),
        middle - thickness / 2f,
        depth);
  }

  private int x(double value) {
    return theme.px(LABELS)
        + (int) Math.round(scale.share(value) * (width - theme.px(LABELS + MEDIANS)));
  }
}
