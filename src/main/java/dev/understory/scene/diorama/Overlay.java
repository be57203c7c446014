package dev.understory.scene.diorama;

import dev.understory.forest.DensityZones.Density;
import dev.understory.level.MapColours;
import dev.understory.level.Section;
import java.util.Arrays;
import java.util.List;

/** What can be laid over a diorama. */
public enum Overlay {
  NONE("None"),
  REACHABLE("Reachable"),
  REGIONS("Regions"),
  ZONES("Zones"),
  WIND("Wind");

  static final int ARROW = 0xFFFFFF;

  /** All warm: to eyes that lack the cones for red, a pink is as blue as the largest region. */
  static final List<Integer> LESSER_REGIONS = List.of(MapColours.CUT_OFF, 0xD55E00, 0xF0E442);

  /** Colours, as 0xRRGGBB, and what they stand for. */
  public record Entry(List<Integer> colours, String meaning) {}

  private final String title;

  Overlay(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Those that say something of what a section makes. */
  public static List<Overlay> of(Section<?> section) {
    if (section.equals(Section.CAVE)) {
      return List.of(NONE, REGIONS);
    }
    return section.equals(Section.TERRAIN)
        ? List.of(NONE, REACHABLE)
        : List.of(NONE, REACHABLE, ZONES, WIND);
  }

  public List<Entry> legend() {
    return switch (this) {
      case NONE -> List.of();
      case REACHABLE ->
          List.of(
              new Entry(List.of(MapColours.REACHED), "on foot from the start"),
              new Entry(List.of(MapColours.CUT_OFF), "too steep, or cut off"));
      case REGIONS ->
          List.of(
              new Entry(List.of(MapColours.REACHED), "largest region"),
              new Entry(LESSER_REGIONS, "other regions"));
      case ZONES ->
          Arrays.stream(Density.values())
              .map(
                  density ->
                      new Entry(List.of(MapColours.of(density)), MapColours.meaning(density)))
              .toList();
      case WIND -> List.of(new Entry(List.of(ARROW), "an arrow a zone; longer is stronger"));
    };
  }
}
