package dev.understory.app;

import com.google.common.primitives.ImmutableIntArray;
import com.jme3.input.KeyInput;
import java.util.stream.IntStream;

/** What the keyboard can do, with its default keys. The help overlay lists those with a meaning. */
enum Key {
  FORWARD("W A S D", "Walk", KeyInput.KEY_W, KeyInput.KEY_UP),
  BACK("", "", KeyInput.KEY_S, KeyInput.KEY_DOWN),
  LEFT("", "", KeyInput.KEY_A, KeyInput.KEY_LEFT),
  RIGHT("", "", KeyInput.KEY_D, KeyInput.KEY_RIGHT),
  SPRINT("Shift", "Sprint", KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT),
  JUMP("Space", "Jump; rise in flight", KeyInput.KEY_SPACE),
  FLY("F", "Fly, or walk again", KeyInput.KEY_F),
  SINK("C", "Sink in flight", KeyInput.KEY_C, KeyInput.KEY_LCONTROL),
  GROW("G", "Watch the forest grow, or stop", KeyInput.KEY_G),
  PAUSE("P", "Pause growing or spreading", KeyInput.KEY_P),
  STEP("N", "Grow or spread by one step", KeyInput.KEY_N),
  SLOWER(", .", "Comma slower, full stop faster", KeyInput.KEY_COMMA),
  FASTER("", "", KeyInput.KEY_PERIOD),
  VIEW("V", "Watch from above, or on foot", KeyInput.KEY_V),
  PLANT("E", "Plant a seed where you look", KeyInput.KEY_E),
  SPECIES("Q", "Choose the seed's species", KeyInput.KEY_Q),
  RADII("R", "Show the plants' radii", KeyInput.KEY_R),
  CLEAR("X", "Clear what you planted", KeyInput.KEY_X),
  MAP("M", "Large or small map, in a cave", KeyInput.KEY_M),
  COMPARE("B", "Compare generators side by side", KeyInput.KEY_B),
  HELP("H", "This help", KeyInput.KEY_H, KeyInput.KEY_F1),
  MENU("Esc", "Menu", KeyInput.KEY_ESCAPE);

  private final String caption;
  private final String meaning;
  private final ImmutableIntArray codes;

  Key(String caption, String meaning, int... codes) {
    this.caption = caption;
    this.meaning = meaning;
    this.codes = ImmutableIntArray.copyOf(codes);
  }

  /** The key's name on the keyboard; empty if another's caption covers it. */
  String caption() {
    return caption;
  }

  String meaning() {
    return meaning;
  }

  IntStream codes() {
    return codes.stream();
  }
}
