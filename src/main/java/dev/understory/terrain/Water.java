package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All water of a map: one level that floods everything below it, lakes above that, streams, and the
 * moisture in the soil.
 */
public final class Water {
  private static final int TILE = 32;

  private final HeightField ground;
  private final float level;
  private final List<Lake> lakes;
  private final Streams streams;

  /** For each tile of the map, row by row, the lakes that may reach into it. */
  private final Lake[][] lakesByTile;

  private final int tilesAcross;

  /** Made when it is first asked for. Two threads may both do so, and get the same. */
  volatile @Nullable HeightField moisture;

  Water(HeightField ground, float level, List<Lake> lakes, Streams streams) {
    this.ground = ground;
    this.level = level;
    this.lakes = List.copyOf(lakes);
    this.streams = streams;
    tilesAcross = ground.width() / TILE + 1;
    lakesByTile = new Lake[tilesAcross * (ground.height() / TILE + 1)][];
    Arrays.fill(lakesByTile, new Lake[0]);
    for (Lake lake : lakes) {
      for (int row = Math.max(0, lake.firstRow() - 1) / TILE; row <= lake.lastRow() / TILE; row++) {
        for (int column = Math.max(0, lake.firstColumn() - 1) / TILE;
            column <= lake.lastColumn() / TILE;
            column++) {
          Lake[] others = lakesByTile[row * tilesAcross + column];
          Lake[] all = Arrays.copyOf(others, others.length + 1);
          all[others.length] = lake;
          lakesByTile[row * tilesAcross + column] = all;
        }
      }
    }
  }

  HeightField ground() {
    return ground;
  }

  /** The level below which all is flooded, in metres. It may lie under the lowest ground. */
  public float level() {
    return level;
  }

  public List<Lake> lakes() {
    return lakes;
  }

  public Streams streams() {
    return streams;
  }

  /** The height of the water table at a spot. On dry land it lies under the ground. */
  public float surfaceAt(double x, double z) {
    FineGround fine = ground.fine();
    return fine == null ? surfaceOnGrid(x, z) : fine.waterAt(x, z);
  }

  /** The same for the stored points of a map, which know nothing of fine ground and its streams. */
  public float surfaceOnGrid(double x, double z) {
    int column = ground.column(x);
    int row = ground.row(z);
    float still = stillSurface(column, row);
    float running =
        streams.surfaceIn(
            column, row, ground.share(x - ground.x(column)), ground.share(z - ground.z(row)));
    return running > still ? running : still;
  }

  /** Metres of water over a spot; zero or less on dry land. */
  public float depthAt(double x, double z) {
    return surfaceAt(x, z) - ground.heightAt(x, z);
  }

  /** How wet the soil is, by rank within this map: 0 for the driest and 1 for the wettest. */
  public float moistureAt(double x, double z) {
    FineGround fine = ground.fine();
    return fine != null && fine.land() instanceof EndlessLand land
        ? land.moistureAt(x, z)
        : moisture().heightAt(x, z);
  }

  HeightField moisture() {
    HeightField map = moisture;
    if (map == null) {
      map = Moisture.of(ground, this);
      moisture = map;
    }
    return map;
  }

  /** The points, numbered row by row, that still water covers. Streams can be waded. */
  BitSet standing(Work work) {
    return PointMask.of(
        ground,
        (column, row) -> ground.at(row * ground.width() + column) < stillSurface(column, row),
        work);
  }

  /** The level of the lake over a point; NaN if there is none. */
  float lakeLevel(int column, int row) {
    for (Lake lake : lakesByTile[row / TILE * tilesAcross + column / TILE]) {
      if (lake.covers(column, row)) {
        return lake.level();
      }
    }
    return Float.NaN;
  }

  /** Whether the sea or a lake covers the grid at a spot, where that has this height. */
  boolean isStillAt(double x, double z, double height) {
    return height < level
        || (ground.area().contains(x, z) && height < stillSurface(ground.column(x), ground.row(z)));
  }

  private float stillSurface(int column, int row) {
    float surface = level;
    for (Lake lake : lakesByTile[row / TILE * tilesAcross + column / TILE]) {
      if (lake.level() > surface && lake.spansCell(column, row)) {
        surface = lake.level();
      }
    }
    return surface;
  }
}
