package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.level.MapColours;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A curve over a band, as SVG. */
record CurveChart(ChartAxis across, ChartAxis up) {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 270;
  private static final int LEFT = 48;
  private static final int RIGHT = 18;
  private static final int TOP = 34;
  private static final int BOTTOM = 42;

  /** The curve's value at a place, and the band's two edges there. */
  record Point(double place, double low, double value, double high) {}

  /** One on axes that hold some points. */
  static CurveChart around(List<Point> points) {
    DoubleSummaryStatistics places = points.stream().mapToDouble(Point::place).summaryStatistics();
    DoubleSummaryStatistics values =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.low, point.value, point.high))
            .summaryStatistics();
    return new CurveChart(
        ChartAxis.linear(places.getMin(), places.getMax()),
        ChartAxis.linear(values.getMin(), values.getMax()));
  }

  String svg(String title, String axis, List<Point> points) {
    StringBuilder svg =
        new StringBuilder(
            Words.format(
                "<svg viewBox=\"0 0 %d %d\" role=\"img\"><text class=\"title\" x=\"8\""
                    + " y=\"18\">%s</text>\n",
                WIDTH, HEIGHT, HtmlPage.escape(title)));
    for (double tick : across.ticks()) {
      svg.append(
          Words.format(
              "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text class=\"tick\" x=\"%.1f\""
                  + " y=\"%d\">%s</text>\n",
              x(tick), TOP, HEIGHT - BOTTOM, x(tick), HEIGHT - BOTTOM + 15, Words.exact(tick)));
    }
    for (double tick : up.ticks()) {
      svg.append(
          Words.format(
              "<path class=\"%s\" d=\"M%d %.1fH%d\"/><text class=\"label\" x=\"%d\""
                  + " y=\"%.1f\">%s</text>\n",
              tick == 0 ? "whisker" : "grid",
              LEFT,
              y(tick),
              WIDTH - RIGHT,
              LEFT - 6,
              y(tick) + 4,
              Words.exact(tick)));
    }
    List<String> outline = new ArrayList<>(line(points, Point::low));
    Collections.reverse(outline);
    outline.addAll(line(points, Point::high));
    return svg
        + Words.format(
            """
            <polygon points="%s" fill="#%06x" fill-opacity="0.5"/>
            <polyline points="%s" fill="none" stroke="#%06x" stroke-width="2.5"/>
            <text class="tick" x="%d" y="%d">%s</text></svg>
            """,
            String.join(" ", outline),
            MapColours.REACHED,
            String.join(" ", line(points, Point::value)),
            MapColours.CUT_OFF,
            (WIDTH + LEFT) / 2,
            HEIGHT - 8,
            HtmlPage.escape(axis));
  }

  private List<String> line(List<Point> points, ToDoubleFunction<Point> height) {
    return points.stream()
        .map(point -> Words.format("%.1f,%.1f", x(point.place), y(height.applyAsDouble(point))))
        .toList();
  }

  private double x(double place) {
    return LEFT + (WIDTH - LEFT - RIGHT) * across.share(place);
  }

  private double y(double value) {
    return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * up.share(value);
  }
}
