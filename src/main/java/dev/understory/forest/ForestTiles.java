package dev.understory.forest;

import com.google.common.base.Throwables;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.GradientNoise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The trees of a forest that covers its map, sown tile by tile when they are asked for. Safe to use
 * from any thread.
 *
 * <p>A tile is sown by itself, with a margin, and reads no other. It keeps the trees on its own
 * side of a winding border. Where trees of two tiles then stand too close, one gives way, by a rule
 * that reads only those two. So no order of asking can change a tree, and any tile may be
 * forgotten.
 */
public final class ForestTiles {
  /** The side of a tile, in metres. */
  public static final float TILE = 256;

  /** The most that a border strays from its grid line, in metres. */
  private static final float WINDING = 10;

  /** Sown round a tile, so that the trees which it keeps have had neighbours. In metres. */
  private static final float MARGIN = WINDING + 6;

  /** A tree's id is the last 8 bits of its tile's column and row, and its number in the tile. */
  private static final int NUMBER_BITS = 15;

  /** The trees that are kept for the next question: some 25 square kilometres in 30 MB. */
  private static final int CACHED_TREES = 500_000;

  /** What an empty tile counts for in the cache, in trees. */
  private static final int EMPTY_WEIGHT = 50;

  private record Key(int column, int row) {}

  private final Site site;
  private final Area map;
  private final Placer placer;
  private final Settings settings;
  private final Rng rng;
  private final double leastDistance;
  private final long precedence;
  private final GradientNoise windingEast;
  private final GradientNoise windingSouth;
  private final LoadingCache<Key, List<Tree>> tiles;

  /**
   * The forest that {@code placer} makes of a site whose extent is the map. Nothing is sown yet.
   */
  public ForestTiles(Site site, Placer placer, Settings settings, Rng rng) {
    this(site, placer, settings, rng, CACHED_TREES);
  }

  ForestTiles(Site site, Placer placer, Settings settings, Rng rng, int cachedTrees) {
    this.site = site;
    this.placer = placer;
    this.settings = settings;
    this.rng = rng;
    map = site.landscape().surface().area();
    leastDistance = placer.leastDistance(site, settings);
    precedence = rng.fork("precedence").nextLong();
    windingEast = new GradientNoise(rng.fork("winding east"), 1 / 37.0);
    windingSouth = new GradientNoise(rng.fork("winding south"), 1 / 37.0);
    tiles =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(cachedTrees)
            .weigher((Key key, List<Tree> trees) -> EMPTY_WEIGHT + trees.size())
            .build(CacheLoader.from(this::sow));
  }

  /**
   * The trees of an area, which may reach past the map. Those on its eastern and southern edges are
   * left to the next area. Missing tiles are sown on the threads of {@code work}.
   *
   * @throws BadInputException if they are more than {@link Limits#TREES}
   */
  public Stand standIn(Area area, Work work) {
    Run<Stand> run = start(area, work);
    while (!run.done()) {
      run.step();
    }
    return run.snapshot();
  }

  /** The same, to be stepped: each step sows a row of tiles, from the north. */
  public Run<Stand> start(Area area, Work work) {
    Area rivals = area.grown((float) leastDistance + 1);
    Area reached = rivals.grown(WINDING).within(map);
    int west = index(reached.west());
    int columns = index(reached.east()) - west + 1;
    int north = index(reached.north());
    int rows = index(reached.south()) - north + 1;
    return new Run<>() {
      private final List<Tree> sown = new ArrayList<>();
      private int row;

      @Override
      public boolean done() {
        return row == rows;
      }

      @Override
      public void step() {
        List<List<Tree>> strip = new ArrayList<>(Collections.nCopies(columns, List.of()));
        work.forEach(columns, i -> strip.set(i, tile(new Key(west + i, north + row))));
        for (List<Tree> tile : strip) {
          tile.stream().filter(tree -> rivals.contains(tree.x(), tree.z())).forEach(sown::add);
        }
        Limits.checkTrees(sown.size());
        row++;
      }

      @Override
      public double progress() {
        return (double) row / rows;
      }

      @Override
      public Stand snapshot() {
        return new Stand(area, withoutCrowded(sown, rivals)).within(area);
      }
    };
  }

  /** How many trees the cache holds. */
  long cachedTrees() {
    return tiles.asMap().values().stream().mapToLong(List::size).sum();
  }

  private static int index(double metres) {
    return (int) Math.floor(metres / TILE);
  }

  private List<Tree> tile(Key key) {
    try {
      return tiles.getUnchecked(key);
    } catch (UncheckedExecutionException e) {
      Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
      throw e;
    }
  }

  private List<Tree> sow(Key key) {
    float west = key.column() * TILE;
    float north = key.row() * TILE;
    Area area = new Area(west, north, west + TILE, north + TILE).grown(MARGIN).within(map);
    Rng own = rng.fork(key.column()).fork(key.row());
    // Other threads may wait for this tile, so it is not cancelled with the one that asked first.
    Work work = Work.unwatched(1);
    Stand stand = placer.startTile(site.tile(area, rng), settings, own, work).finish("", work);
    Rng thinning = own.fork("thinning");
    int firstId = ((key.column() & 0xff) << 8 | (key.row() & 0xff)) << NUMBER_BITS;
    List<Tree> kept = new ArrayList<>();
    for (Tree tree : stand.trees()) {
      if (owner(tree).equals(key)) {
        StandMosaic.Conditions here = site.mosaic().at(tree.x(), tree.z());
        if (thinning.chance(here.stocking())) {
          kept.add(younger(tree, firstId + kept.size(), (float) here.maturity()));
        }
      }
    }
    if (kept.size() > 1 << NUMBER_BITS) {
      throw new BadInputException(
          Words.format(
              "the forest has %,d trees in a tile of %.0f m, past the limit of %,d; space them"
                  + " wider, or set forest.extent = \"square\"",
              kept.size(), TILE, 1 << NUMBER_BITS));
    }
    return List.copyOf(kept);
  }

  private Key owner(Tree tree) {
    float x = tree.x();
    float z = tree.z();
    double east = x + WINDING * Math.max(-1, Math.min(1, 1.5 * windingEast.at(x, z)));
    double south = z + WINDING * Math.max(-1, Math.min(1, 1.5 * windingSouth.at(x, z)));
    return new Key(
        index(Math.max(map.west(), Math.min(map.east(), east))),
        index(Math.max(map.north(), Math.min(map.south(), south))));
  }

  private static Tree younger(Tree tree, int id, float maturity) {
    return new Tree(
        id,
        tree.species(),
        tree.grammar(),
        tree.x(),
        tree.y(),
        tree.z(),
        tree.age() * maturity,
        tree.growth() * maturity,
        tree.height() * maturity,
        tree.crownRadius() * maturity);
  }

  /** Leaves out each tree that is too near one of another tile which takes precedence. */
  private List<Tree> withoutCrowded(List<Tree> trees, Area area) {
    PointGrid spots = new PointGrid(new CellGrid(area, 2 * leastDistance, trees.size() + 1));
    for (int i = 0; i < trees.size(); i++) {
      spots.add(i, trees.get(i).x(), trees.get(i).z());
    }
    List<Tree> kept = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      boolean crowded = false;
      for (int i = spots.search(tree.x(), tree.z(), leastDistance) - 1; i >= 0 && !crowded; i--) {
        int other = spots.found(i);
        crowded =
            spots.squaredDistance(other, tree.x(), tree.z()) <= leastDistance * leastDistance
                && givesWay(tree, trees.get(other));
      }
      if (!crowded) {
        kept.add(tree);
      }
    }
    return kept;
  }

  private boolean givesWay(Tree tree, Tree other) {
    return tree.id() >> NUMBER_BITS != other.id() >> NUMBER_BITS
        && Rng.hash(precedence, tree.id()) < Rng.hash(precedence, other.id());
  }
}
