package dev.understory.cave;

/** How a cave's voxels are turned into surfaces. */
public enum CaveStyle {
  /** Flowing rock. */
  SMOOTH,
  /** Cubes. */
  BLOCKS
}
