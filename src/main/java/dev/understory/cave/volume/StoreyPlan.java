package dev.understory.cave.volume;

import com.jme3.math.Vector2f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Well;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Grids that lie one above another, with room dug in them for what joins them: a chasm through them
 * all, and from each to the next a ramp and, where there is room, a shaft.
 */
public final class StoreyPlan {
  /** What a well is for, and its radius in metres. */
  enum Kind {
    CHASM(12),
    RAMP(9.5f),
    SHAFT(5.5f);

    private final float radius;

    Kind(float radius) {
      this.radius = radius;
    }
  }

  /** A well in every storey from one to another. */
  record Join(Kind kind, Well well, int upper, int lower) {}

  /** Each well has a square of at least so many cells a side to itself. */
  private static final int PLOT = 12;

  private final List<CaveGrid> grids = new ArrayList<>();
  private final List<Join> joins = new ArrayList<>();

  /** A plan of grids of one size, the highest first. One alone is left as it is. */
  public StoreyPlan(List<CaveGrid> dug, Rng rng, Work work) {
    if (dug.size() == 1) {
      grids.addAll(dug);
      return;
    }
    int width = side(dug.get(0).width());
    int height = side(dug.get(0).height());
    List<Vector2f> free = plots(width, height);
    Vector2f middle = new Vector2f(width, height).multLocal(Cell.SIZE / 2);
    Vector2f centre = Collections.min(free, Comparator.comparingDouble(middle::distance));
    free.remove(centre);
    join(Kind.CHASM, centre, 0, dug.size() - 1);
    List<Vector2f> arriving = List.of();
    for (int upper = 0; upper + 1 < dug.size(); upper++) {
      List<Vector2f> leaving = new ArrayList<>();
      for (Kind kind :
          free.size() + arriving.size() >= 4
              ? List.of(Kind.RAMP, Kind.SHAFT)
              : List.of(Kind.RAMP)) {
        leaving.add(free.remove(rng.nextInt(free.size())));
        join(kind, leaving.get(leaving.size() - 1), upper, upper + 1);
      }
      free.addAll(arriving);
      arriving = leaving;
    }
    for (int i = 0; i < dug.size(); i++) {
      grids.add(Well.dig(wells(i), dug.get(i), width, height, rng.fork(i), work));
    }
  }

  /** The cells along a side of a stacked grid: a small one grows to hold four wells. */
  public static int side(int dug) {
    return Math.max(dug, 2 * PLOT + 2);
  }

  private static List<Vector2f> plots(int width, int height) {
    int columns = (width - 2) / PLOT;
    int rows = (height - 2) / PLOT;
    List<Vector2f> plots = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      plots.add(
          new Vector2f(
                  1 + (i % columns + 0.5f) * (width - 2) / columns,
                  1 + (row + 0.5f) * (height - 2) / rows)
              .multLocal(Cell.SIZE));
    }
    return plots;
  }

  private void join(Kind kind, Vector2f at, int upper, int lower) {
    joins.add(new Join(kind, new Well(at.x, at.y, kind.radius), upper, lower));
  }

  /** The grids, the highest first. */
  public List<CaveGrid> grids() {
    return Collections.unmodifiableList(grids);
  }

  List<Join> joins() {
    return joins;
  }

  List<Well> wells(int storey) {
    return joins.stream()
        .filter(join -> join.upper <= storey && storey <= join.lower)
        .map(Join::well)
        .toList();
  }
}
