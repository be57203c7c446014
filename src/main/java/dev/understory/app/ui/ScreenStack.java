package dev.understory.app.ui;

import com.jme3.app.Application;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.GuiGlobals;
import dev.understory.app.input.KeyBindings;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.window.SimpleAppState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Knows which screens are open. It alone owns the mouse pointer and the Escape key. */
public final class ScreenStack extends SimpleAppState implements Pause {
  /** From the back to the front. */
  private final List<Screen> open = new ArrayList<>();

  private final Keyboard keyboard;
  private final Mouse mouse;
  private @Nullable Screen menu;
  private KeyBindings bindingsShown = KeyBindings.DEFAULTS;
  private Theme theme;
  private int width;
  private int height;
  private boolean pointerShown = true;

  public ScreenStack(Keyboard keyboard, Mouse mouse) {
    this.keyboard = keyboard;
    this.mouse = mouse;
  }

  @Override
  protected void initialize(Application app) {
    theme = new Theme(app.getAssetManager());
    fit();
  }

  /** Sets what Escape opens when there is nothing to close. */
  public void setMenu(Screen newMenu) {
    menu = newMenu;
  }

  public void openMenu() {
    Objects.requireNonNull(menu).open();
  }

  Keyboard keyboard() {
    return keyboard;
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

  private void rebuildAll() {
    List.copyOf(open).forEach(Screen::rebuild);
  }

  /** Closes every menu and dialog. A page and the loading screen stay. */
  public void closeMenus() {
    List.copyOf(open).stream()
        .filter(Screen::modal)
        .filter(
            screen -> screen.layer() != Screen.Layer.PAGE && screen.layer() != Screen.Layer.LOADING)
        .forEach(Screen::close);
  }

  @Override
  public boolean paused() {
    return foremost(Screen::modal) != null;
  }

  @Override
  public boolean pointerShown() {
    return pointerShown;
  }

  @Override
  public boolean worldReplaced() {
    return foremost(screen -> screen.layer() == Screen.Layer.PAGE) != null;
  }

  /** It runs many times a frame, so it makes no stream or iterator. */
  private @Nullable Screen foremost(Predicate<Screen> test) {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (test.test(open.get(i))) {
        return open.get(i);
      }
    }
    return null;
  }

  @Override
  public void update(float tpf) {
    fit();
    if (!keyboard.bindings().equals(bindingsShown)) {
      // Many screens name keys in their hints.
      bindingsShown = keyboard.bindings();
      rebuildAll();
    }
    if (keyboard.escaped()) {
      escape();
    }
    boolean needed = foremost(Screen::needsPointer) != null;
    if (needed != pointerShown) {
      pointerShown = needed;
      GuiGlobals.getInstance().setCursorEventsEnabled(needed, true);
      mouse.showPointer(needed);
    }
  }

  private void escape() {
    Screen foremost = foremost(screen -> screen.modal() || screen.layer() == Screen.Layer.HELP);
    if (foremost != null) {
      foremost.escape();
    } else {
      openMenu();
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
