package dev.understory.app.settings;

import com.jme3.input.KeyInput;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.KeyBindings;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.PhysicalKey;
import dev.understory.app.ui.KeyTable;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys' half of the settings: a button for each slot, which listens for its new key. */
final class KeyBindingsPanel {
  private static final int SLOT_WIDTH = 84;
  private static final String IDLE_HINT = "Click a key to change it. Esc always opens the menu.";

  private record Slot(InputAction action, int index) {}

  private final Screen screen;
  private final PreferenceState settings;
  private @Nullable Slot listening;
  private String hint = IDLE_HINT;

  KeyBindingsPanel(Screen screen, PreferenceState settings) {
    this.settings = settings;
    this.screen = screen;
  }

  Panel build() {
    Theme theme = screen.theme();
    Label line = theme.label(hint, Theme.Type.SMALL);
    line.setColor(hint.equals(IDLE_HINT) ? Theme.FAINT : Theme.AMBER);
    return theme.column(
        12, theme.label("Keys", Theme.Type.HEADING), KeyTable.of(theme, 5, this::row), line);
  }

  private KeyBindings bindings() {
    return settings.preferences().keys();
  }

  private Panel row(InputAction action) {
    Theme theme = screen.theme();
    List<PhysicalKey> keys = bindings().of(action);
    Label description = theme.withWidth(theme.label(action.description(), Theme.Type.BODY), 124);
    description.setColor(keys.isEmpty() ? Theme.AMBER : Theme.INK);
    List<Panel> cells = new ArrayList<>(List.of(description));
    for (int i = 0; i < KeyBindings.SLOTS; i++) {
      Slot slot = new Slot(action, i);
      boolean open = slot.equals(listening);
      String caption = i < keys.size() ? screen.keyboard().caption(keys.get(i)) : " ";
      Button button = theme.chip(open ? "Press a key" : caption, () -> listen(slot));
      button.setName(action.settingName() + " " + i);
      cells.add(
          theme.equalRow(
              SLOT_WIDTH,
              List.of(
                  open || i < keys.size() ? Theme.selected(button, open) : Theme.muted(button))));
    }
    return theme.row(4, cells);
  }

  private void listen(Slot slot) {
    listening = slot;
    hint =
        "Press a key for “"
            + slot.action.description()
            + "”. Backspace clears it, and Esc cancels.";
    screen.keyboard().captureWith(code -> onKey(slot, code));
    screen.rebuild();
  }

  private void onKey(Slot slot, int code) {
    Optional<PhysicalKey> key = PhysicalKey.of(code);
    if (code == KeyInput.KEY_ESCAPE) {
      stopListening();
    } else if (code == KeyInput.KEY_BACK) {
      stopListening();
      bind(bindings().without(slot.action, slot.index));
    } else if (key.isEmpty()) {
      hint = "That key cannot be bound. Press another, or Esc.";
    } else {
      stopListening();
      Optional<InputAction> displaced =
          bindings().owner(key.get()).filter(owner -> owner != slot.action);
      bind(bindings().with(slot.action, slot.index, key.get()));
      displaced.ifPresent(action -> hint = taken(key.get(), action));
    }
    screen.rebuild();
  }

  private String taken(PhysicalKey key, InputAction displaced) {
    Keyboard keyboard = screen.keyboard();
    List<String> left = bindings().of(displaced).stream().map(keyboard::caption).toList();
    return Words.format(
        "%s was taken from “%s”, which now has %s.",
        keyboard.caption(key),
        displaced.description(),
        left.isEmpty() ? "no key" : String.join(" and ", left));
  }

  private void bind(KeyBindings next) {

    settings.change(settings.preferences().with(next));
  }

  /** Stops listening. */
  void stopListening() {
    if (listening != null) {
      screen.keyboard().captureWith(null);
    }
    listening = null;
    hint = IDLE_HINT;
  }
}
