package dev.understory.forest;

import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All trees of a map, to be asked for by region: the stand of the square round the start, and the
 * tiles beyond it if the forest goes on. Safe to use from any thread.
 */
public final class Forest {
  private final Stand square;
  private final @Nullable ForestTiles tiles;
  private final TreeIndex index;

  /** How far from a spot the crowns that shade it may stand, in metres. */
  private final double shadeReach;

  /** A forest that is one stand. */
  public Forest(Stand stand) {
    this(stand, null, stand.trees().stream().mapToDouble(Tree::crownRadius).max().orElse(0));
  }

  /** A forest that covers its map, whose square has been taken from the tiles. */
  public Forest(Site site, Stand square, ForestTiles tiles) {
    this(
        square,
        tiles,
        site.kinds().stream()
            .mapToDouble(kind -> kind.crownRadius * kind.greatestSize())
            .max()
            .orElseThrow());
  }

  private Forest(Stand square, @Nullable ForestTiles tiles, double widestCrown) {
    this.square = square;
    this.tiles = tiles;
    shadeReach = 2 * widestCrown + 0.01;
    index = new TreeIndex(square, shadeReach);
  }

  /** The trees of the square round the start. */
  public Stand square() {
    return square;
  }

  /** Whether it goes on past the square. */
  public boolean coversMap() {
    return tiles != null;
  }

  /** The same forest with other trees in its square, as while that is growing. */
  public Forest withSquare(Stand other) {
    if (other.equals(square)) {
      return this;
    }
    return new Forest(other, tiles, shadeReach / 2);
  }

  /**
   * The trees of an area, but for those on its eastern and southern edges. What has not been sown
   * yet is sown now, on the threads of {@code work}.
   *
   * @throws dev.understory.core.BadInputException if they are more than a stand may hold
   */
  public Stand standIn(Area area, Work work) {
    List<Tree> trees = new ArrayList<>(index.in(area));
    trees.addAll(beyondSquare(area, work));
    return new Stand(area, trees).within(area);
  }

  /** Those of them that stand outside the square. */
  public List<Tree> beyondSquare(Area area, Work work) {
    Area own = square.area();
    if (tiles == null || area.within(own).equals(area)) {
      return List.of();
    }
    return tiles.standIn(area, work).trees().stream()
        .filter(tree -> !own.holds(tree.x(), tree.z()))
        .toList();
  }

  /** The trees that may shade an area, ready to be asked for their shade. */
  TreeIndex shading(Area area) {
    return tiles == null
        ? index
        : new TreeIndex(standIn(area.grown((float) shadeReach), Work.unwatched(1)), shadeReach);
  }
}
