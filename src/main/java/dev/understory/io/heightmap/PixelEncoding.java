package dev.understory.io.heightmap;

/** How a picture's pixels hold heights. */
public enum PixelEncoding {
  /** Not known: to be found. */
  AUTO,
  /** One number a point: black is low and white is high. */
  GREY,
  /** Mapbox Terrain-RGB: metres = (65536 R + 256 G + B) / 10 - 10000. */
  MAPBOX,
  /** Mapzen's Terrarium: metres = 256 R + G + B / 256 - 32768. */
  TERRARIUM;

  /** The metres of a colour 0xRRGGBB, in one of the two encodings that use colour. */
  float metres(int rgb) {
    return this == MAPBOX ? (rgb - 100_000) / 10f : rgb / 256f - 32_768;
  }
}
