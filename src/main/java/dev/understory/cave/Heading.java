package dev.understory.cave;

import dev.understory.core.Rng;

/** The four ways out of a cell, numbered clockwise from east. */
final class Heading {
  static final int COUNT = 4;

  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  private Heading() {}

  static int dx(int heading) {
    return DX[heading];
  }

  static int dy(int heading) {
    return DY[heading];
  }

  static int opposite(int heading) {
    return heading ^ 2;
  }

  /** One of the other three headings. */
  static int turn(int heading, Rng rng) {
    return (heading + 1 + rng.nextInt(COUNT - 1)) % COUNT;
  }
}
