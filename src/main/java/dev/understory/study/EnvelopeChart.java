package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.level.MapColours;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stand's L(r) - r over an envelope, as SVG. Zero is random; above it is clustered. */
final class EnvelopeChart {
  private static final int WIDTH = 380;
  private static final int HEIGHT = 270;
  private static final int LEFT = 48;
  private static final int RIGHT = 18;
  private static final int TOP = 34;
  private static final int BOTTOM = 42;

  private final double[] radii;
  private final double[] observed;
  private final ChartAxis across;
  private final ChartAxis up;

  /** Charts on axes that hold the observed curve and all of some envelopes. */
  EnvelopeChart(double[] radii, double[] observed, Collection<Envelope> envelopes) {
    this.radii = radii;
    this.observed = observed;
    var range =
        Stream.concat(
                Stream.of(observed, radii),
                envelopes.stream().flatMap(one -> Stream.of(one.low(), one.high())))
            .flatMapToDouble(
                curve -> IntStream.range(0, radii.length).mapToDouble(i -> curve[i] - radii[i]))
            .summaryStatistics();
    across = ChartAxis.linear(0, radii[radii.length - 1]);
    up = ChartAxis.linear(range.getMin(), range.getMax());
  }

  String svg(String title, Envelope envelope) {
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
    List<String> outline = new ArrayList<>(points(envelope.low()));
    Collections.reverse(outline);
    outline.addAll(points(envelope.high()));
    return svg
        + Words.format(
            "<polygon points=\"%s\" fill=\"#%06x\" fill-opacity=\"0.5\"/>\n"
                + "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"2.5\"/>\n"
                + "<text class=\"tick\" x=\"%d\" y=\"%d\">r in metres; upwards L(r) −"
                + " r</text></svg>",
            String.join(" ", outline),
            MapColours.REACHED,
            String.join(" ", points(observed)),
            MapColours.CUT_OFF,
            (WIDTH + LEFT) / 2,
            HEIGHT - 8);
  }

  private List<String> points(double[] curve) {
    return IntStream.range(0, radii.length)
        .mapToObj(i -> Words.format("%.1f,%.1f", x(radii[i]), y(curve[i] - radii[i])))
        .toList();
  }

  private double x(double radius) {
    return LEFT + (WIDTH - LEFT - RIGHT) * across.share(radius);
  }

  private double y(double value) {
    return HEIGHT - BOTTOM - (HEIGHT - TOP - BOTTOM) * up.share(value);
  }
}
