package dev.understory.app.ui;

import com.jme3.input.KeyInput;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyAction;
import com.simsilica.lemur.event.KeyModifiers;
import dev.understory.core.Words;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** The keys that Lemur's text fields lack. Those select nothing, so each acts on all the text. */
final class TextFieldShortcuts {
  private static final int LONGEST_PASTE = 1000;

  private static final Map<Integer, Consumer<TextField>> BY_KEY =
      Map.of(
          KeyInput.KEY_V, TextFieldShortcuts::paste,
          KeyInput.KEY_C, TextFieldShortcuts::copy,
          KeyInput.KEY_X, TextFieldShortcuts::cut,
          KeyInput.KEY_BACK, field -> field.setText(""));

  private TextFieldShortcuts() {}

  /** With Ctrl, V pastes, C copies, X cuts and Backspace empties. */
  static void teach(TextField field) {
    for (int key : BY_KEY.keySet()) {
      field
          .getActionMap()
          .put(new KeyAction(key, KeyModifiers.CONTROL_DOWN), (source, unused) -> run(key, field));
    }
  }

  /** Does what a key does with Ctrl, if anything. */
  static void run(int key, TextField field) {
    BY_KEY.getOrDefault(key, unused -> {}).accept(field);
  }

  private static void copy(TextField field) {
    GLFW.glfwSetClipboardString(MemoryUtil.NULL, field.getText());
  }

  private static void cut(TextField field) {
    copy(field);
    field.setText("");
  }

  private static void paste(TextField field) {
    Objects.requireNonNullElse(GLFW.glfwGetClipboardString(MemoryUtil.NULL), "")
        .strip()
        .lines()
        .findFirst()
        .ifPresent(line -> field.setText(Words.shortened(line, LONGEST_PASTE)));
  }
}
