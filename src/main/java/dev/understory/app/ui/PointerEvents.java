package dev.understory.app.ui;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.Vector2f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.event.CursorMotionEvent;
import com.simsilica.lemur.event.DefaultCursorListener;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Lets elements hear of the mouse. Positions are in pixels from the window's bottom left. */
public final class PointerEvents {
  /** A move with a button held, or the press that begins it, which moves nowhere. */
  public record Drag(Vector2f from, Vector2f to, int button) {}

  private PointerEvents() {}

  /** Tells of drags that begin on an element, wherever they lead. */
  public static void onDrag(Spatial element, Consumer<Drag> listener) {
    CursorEventControl.addListenersToSpatial(
        element,
        new DefaultCursorListener() {
          private @Nullable Drag last;

          @Override
          public void cursorButtonEvent(CursorButtonEvent event, Spatial target, Spatial capture) {
            event.setConsumed();
            last = null;
            if (event.isPressed()) {
              tell(new Drag(event.getLocation(), event.getLocation(), event.getButtonIndex()));
            }
          }

          @Override
          public void cursorMoved(CursorMotionEvent event, Spatial target, Spatial capture) {
            if (last != null && !event.getLocation().equals(last.to())) {
              tell(new Drag(last.to(), event.getLocation().clone(), last.button()));
            }
          }

          private void tell(Drag drag) {
            last = drag;
            listener.accept(drag);
          }
        });
  }

  /** Tells of the notches that the wheel turns away from the user over an element. */
  public static void onWheel(Spatial element, DoubleConsumer listener) {
    CursorEventControl.addListenersToSpatial(
        element,
        new DefaultCursorListener() {
          @Override
          public void cursorMoved(CursorMotionEvent event, Spatial target, Spatial capture) {
            if (event.getScrollDelta() != 0 && !event.isConsumed()) {
              event.setConsumed();
              listener.accept(event.getScrollDelta() / 120.0);
            }
          }
        });
  }

  /** Hands a text to {@code hint} as the pointer comes onto an element, and "" as it leaves. */
  @CanIgnoreReturnValue
  public static <T extends Spatial> T explain(T element, String text, Consumer<String> hint) {
    CursorEventControl.addListenersToSpatial(
        element,
        new DefaultCursorListener() {
          @Override
          public void cursorEntered(CursorMotionEvent event, Spatial target, Spatial capture) {
            hint.accept(text);
          }

          @Override
          public void cursorExited(CursorMotionEvent event, Spatial target, Spatial capture) {
            hint.accept("");
          }
        });
    return element;
  }
}
