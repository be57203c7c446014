package dev.understory.core;

/** The sizes past which input is refused, before any large allocation. */
public final class Limits {
  /** Points along each side of the largest square terrain; other shapes may hold as many. */
  public static final int HEIGHTMAP_SIDE = 8193;

  /** The same for a heightmap file or joined tiles, which are cropped or thinned to a terrain. */
  public static final int HEIGHTMAP_FILE_SIDE = 32_768;

  /** Cells along a side of a cave grid that is generated and measured. */
  public static final int CAVE_SIDE = 4096;

  /** Cells along a side of a cave that is walked. */
  public static final int WALKED_CAVE_SIDE = 1024;

  /** Underground legs in a cave survey. */
  public static final int SURVEY_LEGS = 1_000_000;

  /** Metres of passage in a survey that is a level. */
  public static final int WALKED_SURVEY_LENGTH = 300_000;

  /** Metres over which such a survey spreads, in any direction. */
  public static final int WALKED_SURVEY_SPREAD = 12_000;

  /** How far an endless land reaches from its origin. */
  public static final double ENDLESS_METRES = 1e6;

  public static final int TREES = 2_000_000;

  /** Trees that are each derived on their own, whose meshes then take up to 1 GB. */
  public static final int UNIQUE_TREES = 1000;

  /** Plants in one tile of undergrowth, of which the game holds dozens. */
  public static final int PLANTS_PER_TILE = 30_000;

  /** The area of all crowns over that of their forest. Shade and maps cost in proportion to it. */
  public static final int CROWN_LAYERS = 500;

  public static final int SEEDS_IN_FLIGHT = 2_000_000;

  /**
   * The distance tests on trees and seeds that the rest of a sowing may need, at its present pace.
   */
  public static final double SOWING_OPERATIONS = 1e12;

  public static final int WORD_SYMBOLS = 20_000_000;
  public static final int BRACKET_DEPTH = 10_000;

  /** The size of a level, species or grammar file. */
  public static final int TEXT_FILE_BYTES = 1 << 20;

  /** Enough to spell out any double. Longer numbers take minutes to read. */
  public static final int NUMBER_CHARACTERS = 400;

  private Limits() {}

  /** Refuses a number of trees that is past the limit. */
  public static void checkTrees(long count) {
    if (count > TREES) {
      throw new BadInputException(
          "that is past the limit of "
              + TREES
              + " trees; space them wider, or make the area smaller");
    }
  }

  /** Refuses a heightmap that is too small to have a surface, or too large. */
  public static void checkHeightmap(long width, long height) {
    checkPoints(width, height, HEIGHTMAP_SIDE);
  }

  /** Refuses a heightmap file that is too small to have a surface, or too large. */
  public static void checkHeightmapFile(long width, long height) {
    checkPoints(width, height, HEIGHTMAP_FILE_SIDE);
  }

  private static void checkPoints(long width, long height, int side) {
    if (width < 2 || height < 2) {
      throw new BadInputException(
          "a heightmap needs at least 2 x 2 points, and this has " + width + " x " + height);
    }
    if ((double) width * height > (double) side * side) {
      throw new BadInputException(
          Words.format(
              "%d x %d points is past the limit of %d x %d points' worth; use a smaller map",
              width, height, side, side));
    }
  }
}
