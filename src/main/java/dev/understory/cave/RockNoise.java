package dev.understory.cave;

import dev.understory.core.Rng;

/** Value noise from -1 to 1, with features one unit apart. */
public record RockNoise(int seed) {
  public RockNoise(Rng rng) {
    this((int) rng.nextLong());
  }

  /** The noise on a plane. */
  public float at(float x, float y) {
    int cellX = (int) Math.floor(x);
    int cellY = (int) Math.floor(y);
    return sheet(cellX, cellY, 0, ease(x - cellX), ease(y - cellY));
  }

  /** The noise in space. */
  public float at(float x, float y, float z) {
    int cellX = (int) Math.floor(x);
    int cellY = (int) Math.floor(y);
    int cellZ = (int) Math.floor(z);
    float u = ease(x - cellX);
    float v = ease(y - cellY);
    float near = sheet(cellX, cellY, cellZ, u, v);
    return near + (sheet(cellX, cellY, cellZ + 1, u, v) - near) * ease(z - cellZ);
  }

  /** The value at a lattice point, which is unrelated to those of its neighbours. */
  public float lattice(int x, int y, int z) {
    int bits = seed + x * 0x1B873593 + y * 0x68E31DA5 + z * 0x3C6EF373;
    bits = (bits ^ (bits >>> 16)) * 0x7FEB352D;
    bits = (bits ^ (bits >>> 15)) * 0x846CA68B;
    return bits * 0x1.0p-31f;
  }

  private float sheet(int x, int y, int z, float u, float v) {
    float north = lattice(x, y, z) * (1 - u) + lattice(x + 1, y, z) * u;
    float south = lattice(x, y + 1, z) * (1 - u) + lattice(x + 1, y + 1, z) * u;
    return north + (south - north) * v;
  }

  private static float ease(float t) {
    return t * t * (3 - 2 * t);
  }

  /** The lesser of two densities, with the crease between them filled over {@code blend} metres. */
  public static float smoothMin(float a, float b, float blend) {
    float overlap = Math.max(0, blend - Math.abs(a - b));
    return Math.min(a, b) - overlap * overlap / (4 * blend);
  }
}
