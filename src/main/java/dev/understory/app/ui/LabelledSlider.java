package dev.understory.app.ui;

import com.simsilica.lemur.Label;
import dev.understory.core.Param;
import dev.understory.core.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;

/**
 * A slider under its caption and value, over a parameter's whole range in about a hundred steps.
 */
public final class LabelledSlider extends FixedPanel {
  private final Slider slider;
  private final Label figure;
  private DoubleConsumer moved = value -> {};
  private Param.Real range;
  private double shown = Double.NaN;

  /** One of a width in points, captioned by the parameter's help. */
  public LabelledSlider(Theme theme, float points, Param.Real first) {
    super(theme.px(points), theme.px(34));
    range = first;
    setName(first.help());
    put(theme.label(first.help(), Theme.Type.BODY), 0, 0, 1);
    figure = theme.label("", Theme.Type.STRONG);
    slider =
        put(new Slider(theme, width, share -> moved.accept(valueAt(share))), 0, theme.px(19), 1);
  }

  /** Has it tell of each value that it is dragged to. */
  public LabelledSlider onMove(DoubleConsumer listener) {
    moved = listener;
    return this;
  }

  /** Shows a value, which is marked where it is not the parameter's default. */
  public void show(Param.Real newRange, double value) {
    if (value != shown || !newRange.equals(range)) {
      range = newRange;
      shown = value;
      slider.show((value - range.min()) / (range.max() - range.min()));
      figure.setText(Words.exact(Math.rint(value * 1000) / 1000) + range.unit());
      figure.setColor(value == range.fallback() ? Theme.INK : Theme.AMBER);
      put(figure, width - figure.getPreferredSize().x, 0, 1);
    }
  }

  private double valueAt(double share) {
    double span = range.max() - range.min();
    int decimals = (int) Math.ceil(1.3 - Math.log10(span));
    return BigDecimal.valueOf(range.min() + share * span)
        .setScale(decimals, RoundingMode.HALF_UP)
        .doubleValue();
  }
}
