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
 * @param startIsComposed whether the start was named or chosen for its view, and is to be kept to
 */
public record Landscape(
    HeightField heights,
    HeightField ground,
    Water water,
    WalkableGround walkableGround,
    Spot start,
    double maxStep,
    double traversablePercent,
    boolean startIsComposed) {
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

  static final Param.Flag OUTFLOWS =
      new Param.Flag(
          "outflows",
          false,
          "Streams run on through lakes, and are as narrow on a coarse map as on a fine one");
  static final Param.Real DETAIL =
      Param.real(
          "detail",
          "",
          0,
          2,
          0,
          "Gullies, crags and hummocks to add to a map with cells of 3.6 m or more; 0 for none");
  static final Param.Numbers START =
      new Param.Numbers(
          "start",
          List.of("x", "y"),
          "m",
          -1e8,
          1e8,
          "auto",
          "Where a walk begins, east and north of the map's south-west corner");
  static final Param.Flag VIEWPOINT =
      new Param.Flag(
          "viewpoint",
          false,
          "The automatic start has the best view of the map, and not a shore near its middle");

  static final Param.Flag ENDLESS =
      new Param.Flag(
          "endless",
          false,
          "The perlin generator's land goes on for 1,000 km each way, whatever its size and"
              + " erosion");
  static final Param.Real MOUNTAINS =
      Param.real(
          "mountains", "m", 0, 5000, 1000, "Height of the mountain ranges of an endless land");

  /** What can be set for any terrain, whatever made its heights. */
  public static final List<Param<?>> PARAMS =
      List.of(
          Erosion.RAIN,
          Erosion.WEATHERING,
          Erosion.TALUS,
          DETAIL,
          ENDLESS,
          MOUNTAINS,
          WATER_LEVEL,
          LAKES,
          HOLLOW_DEPTH,
          STREAMS,
          OUTFLOWS,
          START,
          VIEWPOINT,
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
    return settle(heights, flood(heights, settings, rng, work), settings, rng, work);
  }

  /** Whether the settings of a terrain ask for a land with no edge. */
  public static boolean isEndless(Settings settings) {
    return settings.get(ENDLESS);
  }

  /**
   * A land with no edge, from the settings of {@link Perlin}. Its {@code heights} and {@code
   * ground} store the 16 km round the origin, and {@code ground().heightAt} answers anywhere.
   */
  public static Landscape endless(Settings settings, Rng rng, Work work) {
    work.report("Raising the land", 0);
    EndlessLand land =
        new EndlessLand(
            settings,
            home -> settings.get(WATER_LEVEL).orElseGet(() -> lowlandLevel(home)),
            rng.fork("relief"));
    HeightField ground =
        land.home().under(new FineGround(land, settings.get(DETAIL), rng.fork("detail")));
    return settle(
        land.home(),
        new Water(ground, land.seaLevel(), land.homeLakes(), Streams.NONE),
        settings,
        rng,
        work);
  }

  private static Landscape settle(
      HeightField heights, Water water, Settings settings, Rng rng, Work work) {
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
    Landscape land =
        new Landscape(
            heights,
            ground,
            water,
            walkableGround,
            StartFinder.choose(ground, water, walkableGround),
            maxStep,
            Traversability.percent(heights, maxStep, rng),
            false);
    return StartPlacement.apply(land, settings, work);
  }

  /** The triangles that are drawn, walked and planted on. Their area is that of the whole land. */
  public GroundGrid surface() {
    FineGround fine = ground.fine();
    return fine == null ? ground : fine;
  }

  /** The same land with another start, and the ground that can be walked to from it. */
  Landscape startingAt(Spot spot, WalkableGround reached, boolean composed) {
    return new Landscape(
        heights, ground, water, reached, spot, maxStep, traversablePercent, composed);
  }

  private static Water flood(HeightField heights, Settings settings, Rng rng, Work work) {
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
    boolean narrowStreams = settings.get(OUTFLOWS) && settings.get(STREAMS) > 0;
    if (ground.cellSize() >= FineGround.COARSE_CELL
        && (settings.get(DETAIL) > 0 || narrowStreams)) {
      work.report("Filling the lakes", 0.6);
      CoarseLand coarse =
          new SurveyedLand(water, settings.get(STREAMS), settings.get(OUTFLOWS), work);
      FineGround fine = new FineGround(coarse, settings.get(DETAIL), rng.fork("detail"));
      return new Water(ground.under(fine), level, lakes, Streams.NONE);
    }
    if (settings.get(STREAMS) > 0) {
      work.report("Filling the lakes", 0.6);
      Streams.Cut cut =
          Streams.cut(ground, water, settings.get(STREAMS), settings.get(OUTFLOWS), work);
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

  /** The height at a spot without the fine relief, which is cheap to ask for far and wide. */
  public float broadHeightAt(double x, double z) {
    FineGround fine = ground.fine();
    return fine == null ? ground.heightAt(x, z) : fine.land().heightAt(x, z);
  }

  /** Places in levels and files count from this area's south-west corner. */
  public Area corner() {
    return surface().isEndless() ? new Area(0, 0, 0, 0) : ground.area();
  }

  /** The nearest spot to stand on that is dry and gentle; the spot itself if there is none near. */
  public Spot fitSpotNear(float x, float z, float heading) {
    return StartPlacement.fitNear(this, x, z, heading);
  }

  /**
   * Whether the stored point nearest to a spot can be walked to from the start, or none is stored
   * there.
   */
  public boolean isReachable(double x, double z) {
    return !ground.area().contains(x, z) || walkableGround.reachable(ground.nearestPoint(x, z));
  }
}
