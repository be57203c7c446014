package dev.understory.terrain;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All water of a map: one level that floods everything below it, lakes above that, streams, and the
 * moisture in the soil.
 */
public final class Water {
  private final HeightField ground;
  private final float level;
  private final List<Lake> lakes;
  private final Streams streams;

  /** The cells that any lake spans, which spares most spots a search through the lakes. */
  private final BitSet underLakes = new BitSet();

  private volatile @Nullable Moisture moisture;

  Water(HeightField ground, float level, List<Lake> lakes, Streams streams) {
    this.ground = ground;
    this.level = level;
    this.lakes = List.copyOf(lakes);
    this.streams = streams;
    for (Lake lake : lakes) {
      for (int row = Math.max(0, lake.firstRow() - 1); row <= lake.lastRow(); row++) {
        for (int column = Math.max(0, lake.firstColumn() - 1);
            column <= lake.lastColumn();
            column++) {
          if (lake.spansCell(column, row)) {
            underLakes.set(row * ground.width() + column);
          }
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
    Moisture map = moisture;
    if (map == null) {
      // Made at the first call. Two threads may both do so, and get the same.
      map = new Moisture(ground, this);
      moisture = map;
    }
    return map.at(x, z);
  }

  /** Whether still water covers a point, numbered row by row. Streams can be waded. */
  boolean standsOn(int point) {
    return ground.at(point) < stillSurface(point % ground.width(), point / ground.width());
  }

  private float stillSurface(int column, int row) {
    float surface = level;
    if (underLakes.get(row * ground.width() + column)) {
      for (int i = 0; i < lakes.size(); i++) {
        Lake lake = lakes.get(i);
        if (lake.level() > surface && lake.spansCell(column, row)) {
          surface = lake.level();
        }
      }
    }
    return surface;
  }
}
