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
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** A jME application that is run to its end like a function, and throws what went wrong. */
public abstract class Window extends SimpleApplication {
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile @Nullable Throwable failure;
  private String glfwComplaint = "";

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
    if (Platform.get() == Platform.MACOSX) {
      // This build of GLFW finds the first thread itself, so plain java -jar works.
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
    }
    if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
      // Otherwise GLFW tries Wayland first, whose library prints its failure.
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
    }
    setSettings(chosen);
    setPauseOnLostFocus(false);
    start(type);
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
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
      glfwComplaint = " (" + message + ")";
      return;
    }
    failure =
        renderer != null
            ? cause
            : new RunFailedException(
                "cannot open a window with OpenGL 3.2"
                    + glfwComplaint
                    + "; check the display and the graphics driver. 'build' and 'walk' need"
                    + " neither",
                cause);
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
