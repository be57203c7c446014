package dev.understory.app.input;

import dev.understory.core.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a key can be bound to. The settings file holds these names in lower case, so none may
 * change. Escape is not among them: it always leads out.
 */
public enum InputAction {
  FORWARD(Topic.MOVING, "Forward", "w up"),
  BACK(Topic.MOVING, "Back", "s down"),
  LEFT(Topic.MOVING, "Left", "a left"),
  RIGHT(Topic.MOVING, "Right", "d right"),
  SPRINT(Topic.MOVING, "Sprint", "left-shift right-shift"),
  JUMP(Topic.MOVING, "Jump, or go up", "space"),
  FLY(Topic.MOVING, "Fly, or walk", "f"),
  SINK(Topic.MOVING, "Crouch, or sink", "c left-ctrl"),
  PLANT(Topic.PLANTING, "Plant a seed", "e"),
  SPECIES(Topic.PLANTING, "Next species", "q"),
  RADII(Topic.PLANTING, "Show radii", "r"),
  CLEAR(Topic.PLANTING, "Clear the plot", "x"),
  GROW(Topic.GROWING, "Watch it grow", "g"),
  PAUSE(Topic.GROWING, "Pause, or go on", "p"),
  STEP(Topic.GROWING, "One step", "n"),
  SLOWER(Topic.GROWING, "Slower", "comma"),
  FASTER(Topic.GROWING, "Faster", "period"),
  VIEW(Topic.GROWING, "Above, or on foot", "v"),
  MAP(Topic.SEEING, "Map", "m"),
  LAMP(Topic.SEEING, "Set or take a lamp", "l"),
  COMPARE(Topic.SEEING, "Compare", "b"),
  SWAP(Topic.SEEING, "Swap solid side", "t"),
  POINTER(Topic.SEEING, "Free the pointer", "tab"),
  HELP(Topic.SEEING, "Help", "h f1"),
  STATISTICS(Topic.SEEING, "Statistics", "f3"),
  FULL_SCREEN(Topic.SEEING, "Full screen", "f11"),
  SCREENSHOT(Topic.SEEING, "Screenshot", "f12");

  /** A heading in the help and in the settings. */
  public enum Topic {
    MOVING,
    PLANTING,
    GROWING,
    SEEING;

    public String title() {
      return name().charAt(0) + Words.spell(this).substring(1);
    }

    public List<InputAction> actions() {
      return Arrays.stream(InputAction.values()).filter(action -> action.topic == this).toList();
    }
  }

  private final Topic topic;
  private final String description;
  private final String defaultKeys;

  InputAction(Topic topic, String description, String defaultKeys) {
    this.topic = topic;
    this.description = description;
    this.defaultKeys = defaultKeys;
  }

  public String description() {
    return description;
  }

  /** Its name in the settings file. */
  public String settingName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it is bound to by default. */
  List<PhysicalKey> defaultKeys() {
    return Arrays.stream(defaultKeys.split(" ")).map(PhysicalKey::named).toList();
  }
}
