package dev.understory.io.heightmap;

import dev.understory.io.heightmap.StoredHeights.Range;

/** Turns a number into {@code offset + scale * number}. */
record Rescaling(double scale, double offset) {
  static final Rescaling NONE = new Rescaling(1, 0);

  float of(double number) {
    return (float) (offset + scale * number);
  }

  /** For a positive scale. */
  Range of(Range numbers) {
    return new Range(of(numbers.low()), of(numbers.high()));
  }

  /** What is left of this once another has been done. */
  Rescaling after(Rescaling done) {
    double factor = scale / done.scale;
    return new Rescaling(factor, offset - factor * done.offset);
  }
}
