package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.util.List;

/**
 * The plants of the forest floor, all over the map. There are far too many to keep, so they are
 * placed tile by tile when asked for; a tile is always the same. Safe to use from any thread.
 */
public final class Undergrowth {
  /**
   * The side of a tile, in metres. Plants keep their distance within a tile, not across its edge.
   */
  public static final float TILE = 32;

  /** Taller plants keep out of the clearings. */
  static final double KNEE_HEIGHT = 0.6;

  public static final Param.Names SPECIES =
      new Param.Names(
          "species",
          List.of("boulder", "juniper", "fern", "heather", "blueberry", "grass"),
          Site.SPECIES.help());

  /** What can be set for any undergrowth, whatever places it. */
  public static final List<Param<?>> PARAMS =
      List.of(SPECIES, Site.MAX_SLOPE, PlacerInputs.MASK, PlacerInputs.ECOLOGY, PlacerInputs.SCALE);

  private final Site forest;
  private final PlacerInputs inputs;
  private final Placer placer;
  private final Settings settings;
  private final Rng rng;
  private final Forest trees;
  private final List<Site.Clearing> bare;

  /** The tile of the start. Placing it at once refuses settings that cannot work. */
  private final List<Tree> firstTile;

  /**
   * The floor under some trees, placed by {@code placer} with values for it and for {@link
   * #PARAMS}.
   *
   * @param bare discs in which nothing grows
   */
  public Undergrowth(
      Site forest,
      Forest trees,
      List<Site.Clearing> bare,
      PlacerInputs inputs,
      Placer placer,
      Settings settings,
      Rng rng) {
    this.forest = forest;
    this.inputs = inputs;
    this.bare = List.copyOf(bare);
    this.placer = placer;
    this.settings = settings;
    this.rng = rng;
    this.trees = trees;
    Spot start = forest.landscape().start();
    firstTile = place(tileOf(start.x()), tileOf(start.z()));
  }

  public List<Species> species() {
    return inputs.species();
  }

  /** The plants from x = column x {@link #TILE} and z = row x {@link #TILE}; none off the map. */
  public List<Tree> tile(int column, int row) {
    Spot start = forest.landscape().start();
    return column == tileOf(start.x()) && row == tileOf(start.z()) ? firstTile : place(column, row);
  }

  private List<Tree> place(int column, int row) {
    Area area = new Area(column * TILE, row * TILE, (column + 1) * TILE, (row + 1) * TILE);
    Area map = forest.landscape().surface().area();
    Work work = Work.unwatched(1);
    Run<Stand> run = placer.start(patch(area), settings, rng.fork(column).fork(row), work);
    return run.finish("", work).trees().stream()
        .filter(plant -> map.contains(plant.x(), plant.z()) && !onBareGround(plant))
        .toList();
  }

  /** The plants of the tile that holds a spot. */
  public List<Tree> tileAt(Spot spot) {
    return tile(tileOf(spot.x()), tileOf(spot.z()));
  }

  private static int tileOf(float metres) {
    return (int) Math.floor(metres / TILE);
  }

  /** Bare ground on which seeds of the same species can be planted by hand and stepped. */
  public ScatterRun garden(Area area, Settings scatter) {
    return new ScatterRun(patch(area), scatter, rng.fork("garden"), Work.unwatched(1));
  }

  private boolean onBareGround(Tree plant) {
    for (Site.Clearing disc : bare) {
      if (disc.holds(plant.x(), plant.z())) {
        return true;
      }
    }
    return false;
  }

  private Site patch(Area area) {
    return forest.patch(area, inputs, settings, trees.shading(area)::shadeAt);
  }
}
