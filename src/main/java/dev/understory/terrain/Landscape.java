package dev.understory.terrain;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A height field made into a place: its water, where it can be walked, and where a walk starts.
 *
 * @param heights the field as it was generated or read, and eroded, for figures and export
 * @param ground the same with beds for its lakes and streams, for drawing, collision and planting
 * @param maxStep the greatest height difference between neighbouring points that can be walked
 */
public record Landscape(
    HeightField heights,
    HeightField ground,
    Water water,
    WalkableGround walkableGround,
    Spot start,
    double maxStep,
    double traversablePercent) {
  public static final Param.Auto WATER_LEVEL =
      new Param.Auto(
          "water_level",
          "m",
          -20_000,
          20_000,
          "Floods all below it; auto floods the lowest 12 % of generated land and none of a"
              + " file's");
  public static final Param.Auto MAX_STEP =
      new Param.Auto(
          "max_step",
          "m",
          0,
          10_000,
          "Greatest rise between neighbouring points that can be walked; auto is 0.8 of a cell");
  public static final Param.Flag LAKES =
      new Param.Flag("lakes", true, "Show large level areas in hollows as lakes");
  public static final Param.Real HOLLOW_DEPTH =
      Param.real(
          "hollow_depth",
          "m",
          0,
          500,
          0,
          "Fills closed hollows with lakes of up to this depth; 0 for none");
  public static final Param.Real STREAMS =
      Param.real(
          "streams",
          "ha",
          0,
          100_000,
          0,
          "Land that must drain through a spot to make a stream; 0 for none");
  public static final Param.Flag CLAMP_AT_ZERO =
      new Param.Flag("clamp_at_zero", false, "Raise all heights below 0 to 0");

  /** What can be set for any terrain, whatever made its heights. */
  public static final List<Param<?>> PARAMS =
      List.of(
          Erosion.RAIN,
          Erosion.WEATHERING,
          Erosion.TALUS,
          WATER_LEVEL,
          LAKES,
          HOLLOW_DEPTH,
          STREAMS,
          MAX_STEP,
          CLAMP_AT_ZERO);

  private static final double FLOODED_SHARE = 0.12;
  private static final double STEP_OVER_CELL = 0.8;

  /** A water level that floods nothing, with room for the beds of lakes. */
  public static double levelBelow(HeightField field) {
    return Math.max(WATER_LEVEL.min(), Math.floor(field.min()) - 10);
  }

  /**
   * Erodes and floods a field, checks where it can be walked, and picks the start.
   *
   * @throws BadInputException if the water level leaves no dry ground
   */
  public static Landscape of(HeightField field, Settings settings, Rng rng, Work work) {
    HeightField eroded = Erosion.apply(field, settings, rng.fork("erosion"), work);
    HeightField heights = settings.get(CLAMP_AT_ZERO) ? eroded.raisedTo(0) : eroded;
    Water water = flood(heights, settings, work);
    HeightField ground = water.ground();

    work.report("Finding the paths", 0);
    double maxStep =
        settings.get(MAX_STEP).orElse(Math.round(1e4 * STEP_OVER_CELL * heights.cellSize()) / 1e4);
    WalkableGround walkableGround = new WalkableGround(ground, water, maxStep, work);
    if (walkableGround.reachableCount() == 0) {
      throw new BadInputException(
          Words.format(
              "terrain.water_level = %.2f leaves no dry ground to start on; the land lies between"
                  + " %.2f and %.2f m",
              water.level(), heights.min(), heights.max()));
    }
    work.report("Finding the paths", 0.5);
    return new Landscape(
        heights,
        ground,
        water,
        walkableGround,
        StartFinder.choose(ground, water, walkableGround),
        maxStep,
        Traversability.percent(heights, maxStep, rng));
  }

  private static Water flood(HeightField heights, Settings settings, Work work) {
    work.report("Filling the lakes", 0);
    float level = (float) settings.get(WATER_LEVEL).orElseGet(() -> lowlandLevel(heights));
    List<Lake> lakes = new ArrayList<>();
    if (settings.get(LAKES)) {
      FlatLakes.find(heights, work).stream()
          .filter(lake -> lake.level() >= level)
          .forEach(lakes::add);
    }
    HeightField ground = FlatLakes.withBeds(heights, lakes);
    Water water = new Water(ground, level, lakes, Streams.NONE);
    if (settings.get(HOLLOW_DEPTH) > 0) {
      work.report("Filling the lakes", 0.3);
      lakes.addAll(DepressionLakes.find(ground, water, settings.get(HOLLOW_DEPTH), work));
      water = new Water(ground, level, lakes, Streams.NONE);
    }
    if (settings.get(STREAMS) > 0) {
      work.report("Filling the lakes", 0.6);
      Streams.Cut cut = Streams.cut(ground, water, settings.get(STREAMS), work);
      water = new Water(cut.ground(), level, lakes, cut.streams());
    }
    return water;
  }

  private static double lowlandLevel(HeightField field) {
    int points = field.width() * field.height();
    float[] sample = new float[Math.min(points, 20_011)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = field.at((int) ((long) i * points / sample.length));
    }
    Arrays.sort(sample);
    double level = Math.floor(4 * sample[(int) (FLOODED_SHARE * sample.length)]) / 4;
    return level > field.min() ? Math.max(WATER_LEVEL.min(), level) : levelBelow(field);
  }
}
