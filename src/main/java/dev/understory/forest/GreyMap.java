package dev.understory.forest;

import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;

/** A picture stretched over the whole map, north up, with greys from 0 (black) to 1 (white). */
public final class GreyMap {
  private final HeightField greys;

  /** Takes over {@code greys}, row by row from the top. */
  public GreyMap(int width, int height, float[] greys) {
    this.greys = new HeightField(width, height, 1, greys);
  }

  /** The grey of the pixel over a spot of {@code map}. */
  float at(Area map, double x, double z) {
    return greys.at(
        (int) ((x - map.west()) / map.width() * greys.width()),
        (int) ((z - map.north()) / map.depth() * greys.height()));
  }
}
