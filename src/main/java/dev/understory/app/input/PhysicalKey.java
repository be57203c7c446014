package dev.understory.app.input;

import com.google.common.base.Splitter;
import com.jme3.input.KeyInput;
import dev.understory.app.font.Typeface;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;

/**
 * A key of the keyboard that can be bound. It is a place, and is named for what a US keyboard has
 * there; the settings file holds that name.
 *
 * @param code jME's
 */
public record PhysicalKey(String name, int code) {
  private static final Map<String, PhysicalKey> ALL = new LinkedHashMap<>();

  static {
    // jME's codes are the PC's scan codes, which run along the rows.
    run(KeyInput.KEY_1, "1 2 3 4 5 6 7 8 9 0 minus equals");
    run(KeyInput.KEY_TAB, "tab q w e r t y u i o p left-bracket right-bracket enter");
    run(KeyInput.KEY_LCONTROL, "left-ctrl a s d f g h j k l semicolon apostrophe grave");
    run(KeyInput.KEY_LSHIFT, "left-shift backslash z x c v b n m comma period slash right-shift");
    run(KeyInput.KEY_MULTIPLY, "pad-times left-alt space caps-lock f1 f2 f3 f4 f5 f6 f7 f8 f9 f10");
    run(KeyInput.KEY_NUMLOCK, "num-lock scroll-lock pad-7 pad-8 pad-9 pad-minus pad-4 pad-5 pad-6");
    run(KeyInput.KEY_ADD, "pad-plus pad-1 pad-2 pad-3 pad-0 pad-period");
    run(KeyInput.KEY_F11, "f11 f12");
    run(KeyInput.KEY_F13, "f13 f14 f15");
    run(KeyInput.KEY_NUMPADENTER, "pad-enter right-ctrl");
    run(KeyInput.KEY_DIVIDE, "pad-slash");
    run(KeyInput.KEY_SYSRQ, "print right-alt");
    run(KeyInput.KEY_PAUSE, "pause");
    run(KeyInput.KEY_HOME, "home up page-up");
    run(KeyInput.KEY_LEFT, "left");
    run(KeyInput.KEY_RIGHT, "right");
    run(KeyInput.KEY_END, "end down page-down insert delete");
  }

  private static void run(int firstCode, String names) {
    int code = firstCode;
    for (String name : Splitter.on(' ').split(names)) {
      ALL.put(name, new PhysicalKey(name, code++));
    }
  }

  /** The one of a name, in any case, or a refusal with the nearest name. */
  public static PhysicalKey named(String name) {
    PhysicalKey key = ALL.get(name.toLowerCase(Locale.ROOT));
    if (key == null) {
      throw new BadInputException(
          Words.format(
              "no key that can be bound is named \"%s\"; did you mean \"%s\"?",
              Words.shortened(name, 24), Words.nearest(name, ALL.keySet())));
    }
    return key;
  }

  /** The one with a code of jME's, if it can be bound. */
  public static Optional<PhysicalKey> of(int code) {
    return ALL.values().stream().filter(key -> key.code == code).findFirst();
  }

  /** What to call it on screen: the letter or digit of the user's own layout, or else its name. */
  String caption(KeyInput keyboard) {
    String printed = name.startsWith("pad-") || !layoutKnown() ? null : keyboard.getKeyName(code);
    if (printed != null && printed.length() == 1 && Typeface.has(printed.charAt(0))) {
      char sign = Character.toUpperCase(printed.charAt(0));
      // A lone comma or full stop is too small to read.
      return sign == ',' ? "Comma" : sign == '.' ? "Period" : String.valueOf(sign);
    }
    String words = name.replace('-', ' ');
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /**
   * On Wayland, GLFW crashes if it is asked for a key's name before the layout has come, which
   * without a keyboard is never. A window that has the focus has the layout too.
   */
  private static boolean layoutKnown() {
    return GLFW.glfwGetPlatform() != GLFW.GLFW_PLATFORM_WAYLAND
        || GLFW.glfwGetWindowAttrib(GLFW.glfwGetCurrentContext(), GLFW.GLFW_FOCUSED)
            == GLFW.GLFW_TRUE;
  }
}
