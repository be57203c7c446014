package dev.understory.io;

import dev.understory.terrain.HeightField;

/** The values of a heightmap file as they are stored, row by row from the north. */
public final class StoredHeights {
  private final int width;
  private final int height;
  private final int bits;
  private final float[] values;

  StoredHeights(int width, int height, int bits, float[] values) {
    this.width = width;
    this.height = height;
    this.bits = bits;
    this.values = values;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Bits in each value. */
  public int bits() {
    return bits;
  }

  /** The highest value that the format can store; the lowest is 0. */
  public int highestStorable() {
    return (1 << bits) - 1;
  }

  /** The value of the point numbered {@code row * width + column}. */
  public float at(int point) {
    return values[point];
  }

  /** The field in which 0 means {@code low} metres and the highest storable value {@code high}. */
  public HeightField scaled(float cellSize, double low, double high) {
    float[] metres = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      metres[i] = (float) (low + (high - low) * values[i] / highestStorable());
    }
    return new HeightField(width, height, cellSize, metres);
  }
}
