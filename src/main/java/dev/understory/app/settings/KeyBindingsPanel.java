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

/** The keys' half of the settings: a button for each slot, which listens for its new keycap. */
final class KeyBindingsPanel {
  private static final int SLOT_WIDTH = 84;
  private static final String RESTING = "Click a key to change it. Esc always opens the menu.";

  private record Slot(InputAction key, int index) {}

  private final Screen screen;
  private final PreferenceState settings;
  private @Nullable Slot listening;
  private String remark = RESTING;

  KeyBindingsPanel(Screen screen, PreferenceState settings) {
    this.settings = settings;
    this.screen = screen;
  }

  Panel build() {
    Theme theme = screen.theme();
    Label line = theme.label(remark, Theme.Type.SMALL);
    line.setColor(remark.equals(RESTING) ? Theme.FAINT : Theme.AMBER);
    return theme.column(
        12, theme.label("Keys", Theme.Type.HEADING), KeyTable.of(theme, 5, this::row), line);
  }

  private KeyBindings bindings() {
    return settings.preferences().keys();
  }

  private Panel row(InputAction key) {
    Theme theme = screen.theme();
    List<PhysicalKey> caps = bindings().of(key);
    Label meaning = theme.wide(theme.label(key.meaning(), Theme.Type.BODY), 124);
    meaning.setColor(caps.isEmpty() ? Theme.AMBER : Theme.INK);
    List<Panel> cells = new ArrayList<>(List.of(meaning));
    for (int i = 0; i < KeyBindings.SLOTS; i++) {
      Slot slot = new Slot(key, i);
      boolean open = slot.equals(listening);
      String caption = i < caps.size() ? screen.keyboard().caption(caps.get(i)) : " ";
      Button button = theme.chip(open ? "Press a key" : caption, () -> listen(slot));
      button.setName(key.stored() + " " + i);
      cells.add(
          theme.shared(
              SLOT_WIDTH,
              List.of(open || i < caps.size() ? Theme.choose(button, open) : Theme.quiet(button))));
    }
    return theme.row(4, cells);
  }

  private void listen(Slot slot) {
    listening = slot;
    remark = "Press a key for “" + slot.key.meaning() + "”. Backspace clears it, and Esc cancels.";
    screen.keyboard().catchWith(code -> hear(slot, code));
    screen.rebuild();
  }

  private void hear(Slot slot, int code) {
    Optional<PhysicalKey> cap = PhysicalKey.of(code);
    if (code == KeyInput.KEY_ESCAPE) {
      rest();
    } else if (code == KeyInput.KEY_BACK) {
      rest();
      bind(bindings().without(slot.key, slot.index));
    } else if (cap.isEmpty()) {
      remark = "That key cannot be bound. Press another, or Esc.";
    } else {
      rest();
      Optional<InputAction> loser = bindings().owner(cap.get()).filter(owner -> owner != slot.key);
      bind(bindings().with(slot.key, slot.index, cap.get()));
      loser.ifPresent(key -> remark = taken(cap.get(), key));
    }
    screen.rebuild();
  }

  private String taken(PhysicalKey cap, InputAction loser) {
    Keyboard keys = screen.keyboard();
    List<String> left = bindings().of(loser).stream().map(keys::caption).toList();
    return Words.format(
        "%s was taken from “%s”, which now has %s.",
        keys.caption(cap), loser.meaning(), left.isEmpty() ? "no key" : String.join(" and ", left));
  }

  private void bind(KeyBindings next) {

    settings.change(settings.preferences().with(next));
  }

  /** Stops listening. */
  void rest() {
    if (listening != null) {
      screen.keyboard().catchWith(null);
    }
    listening = null;
    remark = RESTING;
  }
}
