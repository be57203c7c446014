package dev.understory.app.ui;

import com.jme3.input.KeyInput;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyAction;
import com.simsilica.lemur.event.KeyModifiers;
import dev.understory.core.Words;
import java.util.Objects;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** The keys that Lemur's text fields lack. Those select nothing, so each acts on all the text. */
final class TextFieldShortcuts {
  private static final int LONGEST_PASTE = 1000;

  private TextFieldShortcuts() {}

  /** Ctrl+V pastes, Ctrl+C copies and Ctrl+Backspace empties. */
  static void teach(TextField field) {
    on(field, KeyInput.KEY_V, () -> paste(field));
    on(field, KeyInput.KEY_C, () -> GLFW.glfwSetClipboardString(MemoryUtil.NULL, field.getText()));
    on(field, KeyInput.KEY_BACK, () -> field.setText(""));
  }

  private static void on(TextField field, int key, Runnable action) {
    field
        .getActionMap()
        .put(new KeyAction(key, KeyModifiers.CONTROL_DOWN), (source, unused) -> action.run());
  }

  private static void paste(TextField field) {
    Objects.requireNonNullElse(GLFW.glfwGetClipboardString(MemoryUtil.NULL), "")
        .strip()
        .lines()
        .findFirst()
        .ifPresent(line -> field.setText(Words.shortened(line, LONGEST_PASTE)));
  }
}
