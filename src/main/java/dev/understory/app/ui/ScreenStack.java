package dev.understory.app.ui;

import com.jme3.app.Application;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.app.hud.HelpScreen;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.menu.MenuScreen;
import dev.understory.app.window.SimpleAppState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows which screens are open. It alone owns the mouse pointer and the Escape key. */
public final class ScreenStack extends SimpleAppState {
  /** From the back to the front. */
  private final List<Screen> open = new ArrayList<>();

  private Theme theme;
  private int width;
  private int height;
  private boolean pointerShown = true;

  @Override
  protected void initialize(Application app) {
    theme = new Theme(app.getAssetManager());
    fit();
  }

  Theme theme() {
    return theme;
  }

  /** The pixels that screens are laid out in: the window's, unless it has next to none. */
  int width() {
    return Math.max(Theme.LEAST_WIDTH, width);
  }

  int height() {
    return Math.max(Theme.LEAST_HEIGHT, height);
  }

  void opened(Screen screen) {
    open.add(screen);
    open.sort(Comparator.comparing(Screen::layer));
  }

  void closed(Screen screen) {
    open.remove(screen);
  }

  public void rebuildAll() {
    List.copyOf(open).forEach(Screen::rebuild);
  }

  /** Closes every screen that pauses the game, but for the loading screen. */
  public void closeMenus() {
    List.copyOf(open).stream()
        .filter(screen -> screen.modal() && screen.layer() != Screen.Layer.LOADING)
        .forEach(screen -> screen.setEnabled(false));
  }

  /** Whether a modal screen is open, and the game therefore stands still. */
  public boolean paused() {
    return foremostModal() != null;
  }

  private @Nullable Screen foremostModal() {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).modal()) {
        return open.get(i);
      }
    }
    return null;
  }

  /** Whether the mouse moves a pointer, and not the player's head. */
  public boolean pointerShown() {
    return pointerShown;
  }

  @Override
  public void update(float tpf) {
    fit();
    if (state(Keyboard.class).escaped()) {
      escape();
    }
    boolean needed = false;
    for (int i = 0; i < open.size(); i++) {
      needed |= open.get(i).needsPointer();
    }
    if (needed != pointerShown) {
      pointerShown = needed;
      GuiGlobals.getInstance().setCursorEventsEnabled(needed, true);
      state(Mouse.class).showPointer(needed);
    }
  }

  private void escape() {
    Screen foremost = foremostModal();
    if (foremost != null) {
      foremost.escape();
    } else if (state(HelpScreen.class).isEnabled()) {
      state(HelpScreen.class).setEnabled(false);
    } else {
      state(MenuScreen.class).setEnabled(true);
    }
  }

  private void fit() {
    Camera window = getApplication().getGuiViewPort().getCamera();
    if (window.getWidth() != width || window.getHeight() != height) {
      width = window.getWidth();
      height = window.getHeight();
      theme.fit(width(), height());
      rebuildAll();
    }
  }
}
