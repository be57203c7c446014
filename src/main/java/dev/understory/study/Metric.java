package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.level.Underground;
import java.util.List;
import java.util.Locale;

/** Something that is measured of a world, to compare it with others. */
public enum Metric {
  TIME("ms to build", 0),
  TRAVERSABLE("% traversable", 1),
  REACHABLE("% reachable", 1),
  RELIEF("m of relief", 0),
  TREES("trees", 0),
  CLARK_EVANS("Clark-Evans", 2),
  GREEN("green", 0),
  YELLOW("yellow", 0),
  RED("red", 0),
  FLOOR("% floor", 1),
  REGIONS("regions", 0),
  LARGEST_REGION("% in largest", 1),
  DEPTH("m deep", 0),
  LENGTH("m long", 0),
  LOOPS("loops", 0),
  TORTUOSITY("tortuosity", 2),
  DEAD_ENDS("dead ends", 0),
  LONGEST_WAY("m longest way", 0);

  private final String caption;
  private final int decimals;

  Metric(String caption, int decimals) {
    this.caption = caption;
    this.decimals = decimals;
  }

  /** Those that tell the generators of a section apart, and that a level has. */
  public static List<Metric> of(Section<?> section, Level level) {
    if (section.equals(Section.CAVE)) {
      return Underground.isDeep(level)
          ? List.of(TIME, DEPTH, LENGTH, LOOPS, TORTUOSITY, DEAD_ENDS, LONGEST_WAY)
          : List.of(TIME, FLOOR, REGIONS, LARGEST_REGION, LOOPS, DEAD_ENDS, LONGEST_WAY);
    }
    return section.equals(Section.TERRAIN)
        ? List.of(TIME, TRAVERSABLE, REACHABLE, RELIEF)
        : List.of(TIME, TREES, CLARK_EVANS, GREEN, YELLOW, RED);
  }

  /** The few words that follow a value. */
  public String caption() {
    return caption;
  }

  /** The heading of a chart of it. */
  public String title() {
    return switch (this) {
      case TIME -> "Time to build, ms";
      case TRAVERSABLE -> "Traversable, %";
      case REACHABLE -> "Reachable on foot, %";
      case RELIEF -> "Relief, m";
      case TREES -> "Trees";
      case CLARK_EVANS -> "Clark-Evans R";
      case GREEN -> "Green (open) zones";
      case YELLOW -> "Yellow zones";
      case RED -> "Red (dense) zones";
      case FLOOR -> "Floor, %";
      case REGIONS -> "Regions";
      case LARGEST_REGION -> "Floor in the largest region, %";
      case DEPTH -> "Depth, m";
      case LENGTH -> "Length, m";
      case LOOPS -> "Loops";
      case TORTUOSITY -> "Tortuosity";
      case DEAD_ENDS -> "Dead ends";
      case LONGEST_WAY -> "Longest way, m";
    };
  }

  /** What it is, in one line. */
  public String help() {
    return switch (this) {
      case TIME -> "Milliseconds to build the whole level, while other panes may be building too";
      case TRAVERSABLE ->
          "Percent of points reached from four starts by steps of at most max_step, water or not";
      case REACHABLE -> "Percent of points that the player can walk to with dry feet";
      case RELIEF -> "Metres from the lowest point to the highest";
      case TREES -> "Trees standing";
      case CLARK_EVANS ->
          "Spacing in the forest's square: 1 is random, less is clustered, more is even; 0 with no"
              + " trees";
      case GREEN -> "Green zones of 144: up to 7 % canopy cover";
      case YELLOW -> "Yellow zones of 144: between 7 and 50 % canopy cover";
      case RED -> "Red zones of 144: from 50 % canopy cover";
      case FLOOR -> "Percent of cells that are floor";
      case REGIONS -> "Separate regions of floor; a connected cave has one";
      case LARGEST_REGION -> "Percent of the floor that lies in the largest region";
      case DEPTH -> "Metres from the highest point of the centre line to the lowest";
      case DEAD_ENDS -> "Blind passages of 9 m or more";
      case LONGEST_WAY -> "Metres from the start to the place that takes the most steps to reach";
      case LENGTH -> "Metres of centre line";
      case LOOPS -> "Ways round: legs, less stations, plus parts";
      case TORTUOSITY ->
          "A branch's length over the straight distance between its ends; real caves have 1.12 to"
              + " 1.54";
    };
  }

  /** Its name on the command line and in files. */
  public String key() {
    return this == TIME ? "time_ms" : name().toLowerCase(Locale.ROOT);
  }

  /** A value with its caption. */
  public String phrase(double value) {
    return format(value) + " " + caption;
  }

  /** A value with the digits that it deserves, or a dash for NaN. */
  public String format(double value) {
    if (Double.isNaN(value)) {
      return "–";
    }
    return switch (this == TIME && value < 10 ? 2 : decimals) {
      case 0 -> Words.format("%,.0f", value);
      case 1 -> Words.format("%,.1f", value);
      default -> Words.format("%,.2f", value);
    };
  }
}
