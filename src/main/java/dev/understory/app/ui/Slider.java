package dev.understory.app.ui;

import com.jme3.math.FastMath;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import java.util.function.DoubleConsumer;

/**
 * A track with a knob, for a share from 0 to 1. {@link SliderRange} turns that into a value.
 *
 * <p>Lemur's own slider moves only by its thumb and its arrow buttons, so a press on the track does
 * nothing. It does not fill the track up to the thumb, and has no state without a value, which
 * "auto" needs. Its model does not tell a drag from a value that the program set, and a timeline
 * that is being played needs that.
 */
public final class Slider extends FixedPanel {
  private final Panel filled;
  private final FixedPanel knob;

  /** One of a width in pixels; {@code onDrag} hears of a press, and of each move after it. */
  public Slider(Theme theme, float width, DoubleConsumer onDrag) {
    super(width, theme.px(14));
    setBackground(new QuadBackgroundComponent(Theme.CLEAR));
    int thickness = theme.px(3);
    int top = (height - thickness) / 2;
    knob = new FixedPanel(2 * theme.px(5) + 2, 2 * theme.px(5) + 2);
    knob.setBackground(theme.rounded(Theme.INK, 5, 0, 0));
    put(Theme.block(Theme.RAISED, this.width, thickness), 0, top, 0.2f);
    filled = put(Theme.block(Theme.AMBER, 1, thickness), 0, top, 0.4f);
    show(0);
    PointerEvents.onDrag(
        this,
        drag -> {
          float along = drag.to().x - getWorldTranslation().x - knob.width / 2f;
          onDrag.accept(FastMath.saturate(along / (this.width - knob.width)));
        });
  }

  /** Moves the knob to a share of the way. */
  public void show(double share) {
    float left = FastMath.saturate((float) share) * (width - knob.width);
    filled.setLocalScale(left + knob.width / 2f, 1, 1);
    put(knob, left, (height - knob.height) / 2f, 0.6f);
  }

  /** Shows no knob, for a value that is not on the track. */
  void showNothing() {
    filled.setLocalScale(0, 1, 1);
    knob.removeFromParent();
  }
}
