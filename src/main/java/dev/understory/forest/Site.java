package dev.understory.forest;

import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Ramp;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ground that a placer may plant, and the species that it has to plant with. */
public final class Site {
  /** How far a forest reaches. */
  public enum Extent {
    /** It fills a square round the start. */
    SQUARE,
    /** It goes on wherever it can grow. */
    MAP
  }

  public static final Param.Choice<Extent> EXTENT =
      Param.choice("extent", Extent.SQUARE, "A square around the start, or the whole map");

  static final Param.Real VISTA =
      Param.real("vista", "m", 0, 5000, 0, "How far ahead of the start trees keep out of the view");

  static final Param.Auto TREE_LINE =
      new Param.Auto(
          "tree_line",
          "m",
          -20_000,
          20_000,
          "Where the pines end; auto is three quarters of the way up the relief");

  public static final Param.Real SIZE =
      Param.real(
          "size", "m", 10, 20_000, 1600, "Side of the square, around the start, that it may fill");
  public static final Param.Real RAGGED_EDGE =
      Param.real(
          "ragged_edge", "m", 0, 2000, 200, "How far bays cut into sides that lie inside the map");
  public static final Param.Real MAX_SLOPE =
      Param.real("max_slope", "degrees", 0, 89, 40, "Steepest ground that carries plants");
  public static final Param.Real CLEARING =
      Param.real("clearing", "m", 0, 200, 7, "Radius kept free of trees around the start");
  public static final Param.Names SPECIES =
      new Param.Names(
          "species",
          List.of("scots-pine", "norway-spruce", "birch"),
          "Shipped species by name, or species files");

  public static final Param.Flag UNIQUE_TREES =
      new Param.Flag(
          "unique_trees",
          false,
          Words.format(
              "Derive every tree on its own in the game, for up to %,d trees",
              Limits.UNIQUE_TREES));

  /** What can be set for any forest, whatever places its trees. */
  public static final List<Param<?>> PARAMS =
      List.of(
          SPECIES,
          EXTENT,
          SIZE,
          RAGGED_EDGE,
          MAX_SLOPE,
          CLEARING,
          VISTA,
          TREE_LINE,
          PlacerInputs.MASK,
          PlacerInputs.ECOLOGY,
          PlacerInputs.SCALE,
          PlacerInputs.CROWN_SCALE,
          UNIQUE_TREES);

  /** Metres above the water table that roots need. */
  private static final float DRY_MARGIN = 0.15f;

  /** A disc that is kept free of trees, in metres. */
  public record Clearing(float x, float z, float radius) {
    boolean holds(double spotX, double spotZ) {
      return (spotX - x) * (spotX - x) + (spotZ - z) * (spotZ - z) < radius * radius;
    }
  }

  private final Landscape landscape;
  private final Settings wind;
  private final ForestOutline outline;
  private final Habitat habitat;
  private final Area area;
  private final PlacerInputs inputs;
  private final List<SiteSpecies> kinds;
  private final double ecology;
  private final double steepest;

  /** The shade of the trees over a patch of the floor; null for the forest itself. */
  private final @Nullable DoubleBinaryOperator canopy;

  /** Null for a forest that keeps to its square, and for a patch of the floor. */
  private final @Nullable StandMosaic mosaic;

  /** Null for a forest that keeps to its square. */
  private final @Nullable AltitudeZones zones;

  /** Null unless this is a tile. */
  private final @Nullable Supplier<WindField> tileWind;

  /** A site for the published tree, which grows anywhere. */
  public Site(Landscape landscape, Settings forest, Settings wind, List<Clearing> others, Rng rng) {
    this(landscape, forest, wind, others, PlacerInputs.of(Species.INDIFFERENT), rng);
  }

  /**
   * Lays a site out around a landscape's start.
   *
   * @param forest values for {@link #PARAMS}, whose files {@code flora} holds
   * @param wind values for {@link WindField#PARAMS}
   * @param others clearings besides the one at the start
   */
  public Site(
      Landscape landscape,
      Settings forest,
      Settings wind,
      List<Clearing> others,
      PlacerInputs inputs,
      Rng rng) {
    this.landscape = landscape;
    this.wind = wind;
    this.inputs = inputs;
    outline = new ForestOutline(landscape, forest, others, rng);
    area = outline.area();
    boolean wholeMap = forest.get(EXTENT) == Extent.MAP;
    habitat =
        new Habitat(
            landscape,
            wholeMap ? landscape.ground().area() : area,
            forest.get(TREE_LINE),
            wholeMap);
    kinds = kinds(inputs, forest);
    ecology = forest.get(PlacerInputs.ECOLOGY);
    steepest = steepest(forest);
    mosaic =
        wholeMap ? new StandMosaic(landscape, habitat, kinds, ecology, rng.fork("mosaic")) : null;
    zones = wholeMap ? habitat.zones() : null;
    canopy = null;
    tileWind = null;
  }

  /** A tile of a forest. */
  private Site(Site forest, Area area, Supplier<WindField> tileWind) {
    this.area = area;
    this.tileWind = tileWind;
    landscape = forest.landscape;
    wind = forest.wind;
    inputs = forest.inputs;
    outline = forest.outline;
    habitat = forest.habitat;
    kinds = forest.kinds;
    ecology = forest.ecology;
    steepest = forest.steepest;
    mosaic = forest.mosaic;
    zones = forest.zones;
    canopy = null;
  }

  /** A patch of a forest's floor. */
  private Site(
      Site forest, Area area, PlacerInputs inputs, Settings settings, DoubleBinaryOperator canopy) {
    this.area = area;
    this.inputs = inputs;
    this.canopy = canopy;
    landscape = forest.landscape;
    wind = forest.wind;
    outline = forest.outline;
    habitat = forest.habitat;
    kinds = kinds(inputs, settings);
    ecology = settings.get(PlacerInputs.ECOLOGY);
    steepest = steepest(settings);
    mosaic = null;
    zones = forest.zones;
    tileWind = null;
  }

  private static List<SiteSpecies> kinds(PlacerInputs inputs, Settings settings) {
    double scale = settings.get(PlacerInputs.SCALE);
    double crownScale = settings.get(PlacerInputs.CROWN_SCALE);
    return inputs.species().stream()
        .map(species -> new SiteSpecies(species, scale, crownScale))
        .toList();
  }

  private static double steepest(Settings settings) {
    return StrictMath.tan(Math.toRadians(settings.get(MAX_SLOPE)));
  }

  /** A patch of the floor, anywhere on this site's map, for other plants under a canopy. */
  Site patch(Area part, PlacerInputs plants, Settings settings, DoubleBinaryOperator shade) {
    return new Site(this, part, plants, settings, shade);
  }

  /**
   * A tile anywhere on this site's map. The map is cut into squares like the site's own, each with
   * a wind, which the tiles in it share. That of the site's own square is the one that the game
   * shows.
   *
   * @param forest the random stream of the whole forest
   */
  Site tile(Area part, Rng forest) {
    int column = (int) Math.floor((part.centreX() - area.west()) / area.width());
    int row = (int) Math.floor((part.centreZ() - area.north()) / area.depth());
    float west = area.west() + column * area.width();
    float north = area.north() + row * area.depth();
    Area square = new Area(west, north, west + area.width(), north + area.depth());
    Rng stream = column == 0 && row == 0 ? forest : forest.fork("winds").fork(column).fork(row);
    return new Site(this, part, () -> new WindField(square, wind, stream.fork("wind")));
  }

  boolean isTile() {
    return tileWind != null;
  }

  /** Whether the forest goes on over the whole map, in {@link ForestTiles}. */
  public boolean coversMap() {
    return mosaic != null;
  }

  /** The pattern of a forest that covers the map. */
  StandMosaic mosaic() {
    return Objects.requireNonNull(mosaic);
  }

  /** The tree line and snow line of a forest that covers its map. */
  public Optional<AltitudeZones> zones() {
    return Optional.ofNullable(zones);
  }

  public Landscape landscape() {
    return landscape;
  }

  public Area area() {
    return area;
  }

  public PlacerInputs inputs() {
    return inputs;
  }

  /** The wind over this site, from its beginning. */
  public WindField newWind(Rng rng) {
    return tileWind == null ? new WindField(area, wind, rng) : tileWind.get();
  }

  /** Whether a plant may stand at a spot. */
  public boolean allows(double x, double z) {
    return area.contains(x, z) && bears(x, z);
  }

  /** The same for any spot of the map. */
  boolean bears(double x, double z) {
    return landscape.water().depthAt(x, z) <= -DRY_MARGIN
        && bears(x, z, landscape.ground().slopeAt(x, z));
  }

  /** The same for dry ground of a known slope. */
  boolean bears(double x, double z, double slope) {
    return slope <= steepest
        && (canopy != null
            || (!outline.inVista(x, z)
                && (coversMap() ? !outline.inClearing(x, z) : outline.holds(x, z))))
        && unmasked(x, z);
  }

  private boolean unmasked(double x, double z) {
    GreyMap mask = inputs.mask();
    // Grey allows a fixed share of small plots. A chance for each try would let every spot pass in
    // the end.
    double plot = 4 * spacing();
    return mask == null
        || Rng.unit(Rng.hash(0, (long) Math.floor(x / plot), (long) Math.floor(z / plot)))
            < mask.at(landscape.ground().area(), x, z);
  }

  List<SiteSpecies> kinds() {
    return kinds;
  }

  /** The distance at which two of its plants of mean size just keep out of each other's room. */
  double spacing() {
    double sum = 0;
    double weight = 0;
    for (int i = 0; i < kinds.size(); i++) {
      sum += kinds.get(i).seeds * kinds.get(i).colliderRadius;
      weight += kinds.get(i).seeds;
    }
    return 2 * sum / weight;
  }

  /** Whether the species' tolerances count at all. */
  boolean usesEcology() {
    return ecology > 0;
  }

  /** How well a kind does at a spot under this site's canopy, from 0 to 1. */
  double fitness(SiteSpecies kind, double x, double z) {
    return fitness(kind, x, z, shadeAt(x, z));
  }

  /** The same in a given shade, from 0 for open sky to 1. */
  double fitness(SiteSpecies kind, double x, double z, double shade) {
    if (canopy != null && kind.height > Undergrowth.KNEE_HEIGHT && outline.inClearing(x, z)) {
      return 0;
    }
    if (mosaic != null) {
      return mosaic.at(x, z).fitness()[kinds.indexOf(kind)]
          * (1 - ecology * (1 - kind.shade.of(shade)));
    }
    double soil =
        zones == null || kind.isStone()
            ? 1
            : 1 - Ramp.between(zones.rockFrom(), zones.rockTo(), landscape.ground().heightAt(x, z));
    return (usesEcology() ? 1 - ecology * (1 - habitat.suitability(kind, x, z, shade)) : 1)
        * (1 - ecology * (1 - soil));
  }

  /**
   * The number of a kind, drawn by how well each does at a spot of a forest that covers the map.
   */
  int likelyKind(double x, double z, Rng rng) {
    double[] fitness = mosaic().at(x, z).fitness();
    double sum = 0;
    int chosen = 0;
    for (int i = 0; i < fitness.length; i++) {
      sum += fitness[i];
      chosen = rng.nextDouble() * sum < fitness[i] ? i : chosen;
    }
    return chosen;
  }

  double shadeAt(double x, double z) {
    return canopy == null ? 0 : canopy.applyAsDouble(x, z);
  }
}
