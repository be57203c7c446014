package dev.understory.app.window;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** What shows the window. Linux has two, and a desktop may offer both. */
public enum DisplayServer {
  /** Also XWayland. It comes first, since GLFW is known to crash on Wayland with some drivers. */
  X11,
  WAYLAND,
  /** That of Windows or macOS, which is always there. */
  SYSTEM;

  /** Those that the environment names, in the order in which to try them. */
  public static List<DisplayServer> offered() {
    return Arrays.stream(values()).filter(DisplayServer::isOffered).toList();
  }

  private boolean isOffered() {
    boolean own = Platform.get() == Platform.WINDOWS || Platform.get() == Platform.MACOSX;
    return switch (this) {
      case X11 -> !own && isSet("DISPLAY");
      case WAYLAND -> !own && isSet("WAYLAND_DISPLAY");
      case SYSTEM -> own;
    };
  }

  private static boolean isSet(String variable) {
    return !Objects.requireNonNullElse(System.getenv(variable), "").isBlank();
  }

  /** Has the next start of GLFW use this one. */
  void select() {
    if (this != SYSTEM) {
      GLFW.glfwInitHint(
          GLFW.GLFW_PLATFORM, this == X11 ? GLFW.GLFW_PLATFORM_X11 : GLFW.GLFW_PLATFORM_WAYLAND);
      // LWJGL would guess from the kind of session where OpenGL's functions are, not from GLFW.
      Configuration.OPENGL_CONTEXT_API.set(this == X11 ? "native" : "EGL");
    } else if (Platform.get() == Platform.MACOSX) {
      // This build of GLFW finds the first thread itself, so plain java -jar works.
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
    }
  }
}
