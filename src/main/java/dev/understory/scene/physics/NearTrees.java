package dev.understory.scene.physics;

import dev.understory.core.Job;
import dev.understory.forest.Forest;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.forest.TreeIndex;
import dev.understory.terrain.Area;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trees round a walker. Where the forest goes on, those ahead are fetched in the background.
 */
final class NearTrees {
  /** Metres that a fetch reaches from the walker, and that it then moves before the next. */
  private static final float FETCHED = 200;

  private static final float STRIDE = 80;

  private final float reach;
  private Forest forest;
  private TreeIndex index;

  /** Where {@link #index} has every tree. */
  private Area known;

  private boolean stale;

  private @Nullable Job<Fetch> fetching;

  private record Fetch(Area area, TreeIndex index) {}

  /** For searches of {@code reach} metres. */
  NearTrees(Forest forest, float reach) {
    this.forest = forest;
    this.reach = reach;
    index = new TreeIndex(forest.square(), reach);
    known = forest.square().area();
  }

  /** Swaps the trees of the square, as when they are growing. */
  void showSquare(Stand stand) {
    forest = forest.withSquare(stand);
    if (!forest.coversMap()) {
      index = new TreeIndex(stand, reach);
    }
    stale = true;
  }

  /**
   * Keeps up with a walker.
   *
   * @return whether there are other trees to be had than before
   */
  boolean follow(float x, float z) {
    boolean changed = fetching != null && fetching.done();
    if (fetching != null && changed) {
      Job<Fetch> finished = fetching;
      fetching = null;
      index = finished.result().index();
      known = finished.result().area();
    }
    if (fetching == null && forest.coversMap() && (stale || !covers(x, z, FETCHED - STRIDE))) {
      stale = false;
      Forest asked = forest;
      Area area = new Area(x, z, x, z).grown(FETCHED);
      fetching =
          Job.start(1, work -> new Fetch(area, new TreeIndex(asked.standIn(area, work), reach)));
    }
    return changed;
  }

  /** Whether the trees within reach of a spot are known. */
  boolean knows(float x, float z) {
    return !forest.coversMap() || covers(x, z, reach);
  }

  List<Tree> near(float x, float z) {
    return index.near(x, z);
  }

  void cancel() {
    if (fetching != null) {
      fetching.cancel();
      fetching = null;
    }
  }

  private boolean covers(float x, float z, float margin) {
    return known.contains(x - margin, z - margin) && known.contains(x + margin, z + margin);
  }
}
