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
  JUMP(Topic.MOVING, "Jump, or rise", "space"),
  FLY(Topic.MOVING, "Fly, or walk", "f"),
  SINK(Topic.MOVING, "Sink in flight", "c left-ctrl"),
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
  MAP(Topic.SEEING, "Cave map", "m"),
  COMPARE(Topic.SEEING, "Compare", "b"),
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

    public List<InputAction> keys() {
      return Arrays.stream(InputAction.values()).filter(key -> key.topic == this).toList();
    }
  }

  private final Topic topic;
  private final String meaning;
  private final String usual;

  InputAction(Topic topic, String meaning, String usual) {
    this.topic = topic;
    this.meaning = meaning;
    this.usual = usual;
  }

  public String meaning() {
    return meaning;
  }

  /** Its name in the settings file. */
  public String stored() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it is bound to by default. */
  List<PhysicalKey> usual() {
    return Arrays.stream(usual.split(" ")).map(PhysicalKey::named).toList();
  }
}
