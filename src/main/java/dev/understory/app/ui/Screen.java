package dev.understory.app.ui;

import com.jme3.app.SimpleApplication;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.ConsumingMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.window.SimpleAppState;

/**
 * A layer of Lemur elements that is shown while it is enabled. It is built anew each time it opens
 * and when the window changes size, so it keeps its state in fields and not in its elements.
 */
public abstract class Screen extends SimpleAppState {
  /** What lies over what, from the back. */
  public enum Layer {
    HUD(0),
    PANEL(50),
    HELP(100),
    /** A screen that stands in place of the world. From here on, all but toasts pause the game. */
    PAGE(150),
    MENU(200),
    SHEET(235),
    DIALOG(270),
    LOADING(300),
    MESSAGE(400),
    TOAST(450);

    private final int depth;

    Layer(int depth) {
      this.depth = depth;
    }
  }

  private final Node root = new Node(getClass().getSimpleName());
  private final ScreenStack screens;
  private final Layer layer;
  private long versionShown;

  /** A screen that starts closed. */
  protected Screen(ScreenStack screens, Layer layer) {
    this.screens = screens;
    this.layer = layer;
    root.setLocalTranslation(0, 0, layer.depth);
    setEnabled(false);
  }

  /** Makes the elements, and {@link #place}s them. */
  protected abstract void build(Theme theme);

  /** Whether it needs the mouse pointer. The player stands still meanwhile. */
  protected boolean needsPointer() {
    return modal();
  }

  /** Whether it pauses the game and takes the keyboard. */
  final boolean modal() {
    return layer.compareTo(Layer.PAGE) >= 0 && layer != Layer.TOAST;
  }

  /** What Escape does while this is the foremost screen that it can close. */
  protected void escape() {
    close();
  }

  /** Shows it, or builds it anew if it is shown already. */
  public final void open() {
    rebuild();
    setEnabled(true);
  }

  public final void close() {
    setEnabled(false);
  }

  final Layer layer() {
    return layer;
  }

  public final Theme theme() {
    return screens.theme();
  }

  protected final ScreenStack screens() {
    return screens;
  }

  public final Keyboard keyboard() {
    return screens.keyboard();
  }

  /** Whether an action's key went down since the last frame, with no menu open. */
  protected final boolean consume(InputAction action) {
    return !screens.paused() && keyboard().consume(action);
  }

  /** What to press for an action. */
  public final String caption(InputAction action) {
    return keyboard().caption(action);
  }

  /** Leaves it open, but out of the picture. */
  public final void setHidden(boolean hidden) {
    root.setCullHint(hidden ? Spatial.CullHint.Always : Spatial.CullHint.Inherit);
  }

  /** Builds it anew, if it is open. */
  public final void rebuild() {
    if (root.getParent() != null) {
      clear();
      build(theme());
    }
  }

  /** Builds it anew if its model's version is not the one that was last given here. */
  protected final void follow(long version) {
    if (version != versionShown) {
      versionShown = version;
      rebuild();
    }
  }

  /**
   * Shows an element, or moves one that is shown, within the window's margin.
   *
   * @param across 0 for the left, 0.5 for the middle, 1 for the right
   * @param down the same from top to bottom
   */
  public final void place(Panel element, float across, float down) {
    Vector3f size = element.getPreferredSize();
    int margin = theme().px(18);
    float left = margin + across * (width() - 2 * margin - size.x);
    float top = margin + down * (height() - 2 * margin - size.y);
    placeAt(element, Math.round(left), Math.round(top), 10);
  }

  /** Shows an element with its top left corner so many pixels from the window's. */
  public final void placeAt(Spatial element, float left, float top, float depth) {
    element.setLocalTranslation(left, height() - top, depth);
    root.attachChild(element);
  }

  /** Covers all that lies behind this screen, and keeps clicks from it. */
  public final void cover(ColorRGBA colour) {
    Panel cover = Theme.block(colour, width(), height());
    MouseEventControl.addListenersToSpatial(cover, ConsumingMouseListener.INSTANCE);
    placeAt(cover, 0, 0, 0);
  }

  /** The same with a shade, from 0 for none to 1 for black. */
  public final void dim(float share) {
    cover(Theme.shade(share));
  }

  /** The window's width in pixels. */
  public final int width() {
    return screens.width();
  }

  /** The window's height in pixels. */
  public final int height() {
    return screens.height();
  }

  private void clear() {
    GuiGlobals.getInstance().getFocusManagerState().releaseFocus(root);
    root.detachAllChildren();
  }

  @Override
  protected void onEnable() {
    ((SimpleApplication) getApplication()).getGuiNode().attachChild(root);
    screens.opened(this);
    rebuild();
  }

  @Override
  protected void onDisable() {
    clear();
    root.removeFromParent();
    screens.closed(this);
  }
}
