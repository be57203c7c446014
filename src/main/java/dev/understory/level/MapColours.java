package dev.understory.level;

import dev.understory.forest.DensityZones;
import java.util.List;

/**
 * The colours that carry meaning in maps, reports and overlays, as 0xRRGGBB. They follow those of
 * Okabe and Ito, which stay apart under the common kinds of colour blindness.
 */
public final class MapColours {
  /** Ground or floor that can be reached. */
  public static final int REACHED = 0x56B4E9;

  /** Ground or floor that is cut off. */
  public static final int CUT_OFF = 0xE69F00;

  /** For things that only need telling apart. */
  public static final List<Integer> SERIES = List.of(REACHED, CUT_OFF, 0xCC79A7, 0xF0E442);

  private MapColours() {}

  /** A bluish green, a light yellow and a dark vermilion: they differ in lightness too. */
  public static int of(DensityZones.Density density) {
    return switch (density) {
      case GREEN -> 0x2FBFA0;
      case YELLOW -> 0xF0E442;
      case RED -> 0x8A2606;
    };
  }

  /** The thesis's name of a class of zones, and what it means. */
  public static String meaning(DensityZones.Density density) {
    return switch (density) {
      case GREEN -> "green: open";
      case YELLOW -> "yellow: between";
      case RED -> "red: dense";
    };
  }

  /** A colour so far, from 0 to 1, on the way between two. */
  public static int mix(int from, int to, double share) {
    int weight = (int) (256 * Math.max(0, Math.min(1, share)));
    int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
    int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
    return (redBlue & 0xFF00FF) | (green & 0xFF00);
  }

  /**
   * The colour of a cave at a share of its depth: sand at 0, through rust and plum, to blue at 1.
   */
  public static int ofDepth(double share) {
    int[] ramp = {0xF0DDB0, 0xE59A5C, 0xB0628E, 0x5C7FD6};
    int step = Math.min(ramp.length - 2, (int) (share * (ramp.length - 1)));
    return mix(ramp[step], ramp[step + 1], share * (ramp.length - 1) - step);
  }
}
