package dev.understory.forest;

/** The room that plants keep to themselves, as discs on the ground. Lengths are in metres. */
interface OccupiedGround {
  /** Whether a disc would overlap any so far. */
  boolean overlap(float x, float z, float radius);

  void add(float x, float z, float radius);
}
