package dev.understory.app.window;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.asset.AssetKey;
import com.jme3.font.BitmapFont;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import dev.understory.app.font.Typeface;
import dev.understory.core.RunFailedException;
import dev.understory.scene.physics.Natives;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** A jME application that is run to its end like a function, and throws what went wrong. */
public abstract class Window extends SimpleApplication {
  /** Of the present attempt to open the window. */
  private volatile CountDownLatch closed = new CountDownLatch(1);

  /** Why each attempt so far has failed. */
  private final List<String> refusals = new CopyOnWriteArrayList<>();

  private volatile @Nullable Throwable failure;
  private @Nullable String glfwComplaint;

  /** Without jME's default states: no fly camera, statistics or sound. */
  public Window() {
    super(new AppState[0]);
  }

  protected static AppSettings settings(int width, int height) {
    AppSettings settings = new AppSettings(true);
    settings.setTitle("Understory");
    settings.setResolution(width, height);
    settings.setRenderer(AppSettings.LWJGL_OPENGL32);
    settings.setAudioRenderer(null);
    // The shaders light linearly and tone-map by themselves.
    settings.setGammaCorrection(false);
    return settings;
  }

  /** Opens the window and returns when it has closed. */
  protected final void runUntilClosed(AppSettings chosen, JmeContext.Type type) {
    Natives.load();
    setSettings(chosen);
    setPauseOnLostFocus(false);
    for (DisplayServer server : DisplayServer.offered()) {
      runOn(server, type);
      if (renderer != null || failure == null) {
        break;
      }
    }
    if (renderer == null) {
      throw new RunFailedException(
          "cannot open a window with OpenGL 3.2 ("
              + (refusals.isEmpty() ? "no display was found" : String.join("; ", refusals))
              + "); check the display and the graphics driver. 'build' and 'walk' need neither",
          Objects.requireNonNullElseGet(failure, IllegalStateException::new));
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
  }

  private void runOn(DisplayServer server, JmeContext.Type type) {
    if (context != null) {
      // The attempt before has failed, and GLFW keeps to one display server until it is ended.
      GLFW.glfwTerminate();
      context = null;
    }
    failure = null;
    glfwComplaint = null;
    closed = new CountDownLatch(1);
    server.select();
    start(type);
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
    }
  }

  /** Closes the window, and has {@link #runUntilClosed} throw {@code cause}. */
  public final void fail(Throwable cause) {
    failure = cause;
    stop();
  }

  /** No text is set in jME's own font, which Lemur asks for too, and loading it starts up AWT. */
  @Override
  protected final BitmapFont loadGuiFont() {
    BitmapFont blank = Typeface.blank(assetManager);
    assetManager.addToCache(new AssetKey<>("Interface/Fonts/Default.fnt"), blank);
    return blank;
  }

  /** Replaces jME's Swing dialog. */
  @Override
  public final void handleError(String message, Throwable cause) {
    if (cause.getClass() == Exception.class) {
      // GLFW's own reports come this way. Most are harmless; a fatal one is followed by another.
      glfwComplaint = message;
      return;
    }
    if (renderer == null) {
      refusals.add(Objects.requireNonNullElse(glfwComplaint, cause.toString()));
    }
    failure = cause;
    closed.countDown();
  }

  @Override
  public void destroy() {
    try {
      super.destroy();
    } finally {
      closed.countDown();
    }
  }
}
