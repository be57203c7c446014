package dev.understory.mesh;

/** How finely a skeleton is meshed. Lengths are shares of the tree's height. */
public enum TreeDetail {
  FULL(12, 0.00055, 0.001, 1, 2),
  NEAR(7, 0.0011, 0.004, 2, 2),
  MIDDLE(5, 0.0018, 0.008, 4, 2),
  FAR(4, 0.0030, 0.014, 12, 2);

  /** Round the trunk; thinner wood gets fewer. */
  final int sides;

  /** Branches that start thinner than this radius are left out. */
  final double thinnest;

  /** How far a branch may be straightened. */
  final double tolerance;

  /** One spray is kept of so many, and enlarged to cover as much. */
  final int thinning;

  /** The crossed cards of a spray. */
  final int cards;

  TreeDetail(int sides, double thinnest, double tolerance, int thinning, int cards) {
    this.sides = sides;
    this.thinnest = thinnest;
    this.tolerance = tolerance;
    this.thinning = thinning;
    this.cards = cards;
  }
}
