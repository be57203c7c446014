package dev.understory.app.ui;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.core.Words;

/** An element of a fixed size, on which others are put by hand. All lengths here are in pixels. */
public class FixedPanel extends Panel {
  public final int width;
  public final int height;

  /** Lemur sizes only elements that are in a layout, or whose parent is no element. */
  private final Node held = new Node();

  /** A clear one. */
  public FixedPanel(float width, float height) {
    this.width = Math.round(width);
    this.height = Math.round(height);
    setBackground(null);
    attachChild(held);
    setPreferredSize(new Vector3f(this.width, this.height, 0));
  }

  /** A clear one that covers an element of a fixed size, and leaves clicks to it. */
  public static FixedPanel over(Panel element) {
    FixedPanel tray = new FixedPanel(widthOf(element), heightOf(element));
    Node holder = new Node();
    holder.attachChild(tray);
    element.attachChild(holder);
    return tray;
  }

  /** Shows an element with its top left corner so far from this one's, at the back. */
  @CanIgnoreReturnValue
  public final <T extends Panel> T put(T element, float left, float top) {
    return put(element, left, top, 1);
  }

  /** The same, in front of those of less depth. */
  @CanIgnoreReturnValue
  public final <T extends Panel> T put(T element, float left, float top, float depth) {
    element.setLocalTranslation(Math.round(left), -Math.round(top), depth);
    held.attachChild(element);
    return element;
  }

  /** Takes off all that was put on it. */
  public final void removeAll() {
    GuiGlobals.getInstance().getFocusManagerState().releaseFocus(this);
    held.detachAllChildren();
  }

  public static float widthOf(Panel element) {
    return element.getPreferredSize().x;
  }

  public static float heightOf(Panel element) {
    return element.getPreferredSize().y;
  }

  /** Gives an element a width, and leaves its height. */
  static <T extends Panel> T stretched(T element, float width) {
    element.setPreferredSize(element.getPreferredSize().clone().setX(Math.round(width)));
    return element;
  }

  /**
   * Gives a label of no fixed size a text, cut with an ellipsis if it is wider than {@code room}.
   */
  public static void fit(Label label, String text, float room) {
    label.setText(text);
    for (int length = text.length() - 1; length > 1 && widthOf(label) > room; length--) {
      label.setText(Words.shortened(text, length));
    }
  }
}
