package dev.understory.cave;

/** The density along one vertical: roughly the distance to the rock's surface, positive in air. */
public interface Vertical {
  /** The side of a voxel of a cave that is walked, in metres. A walker can step up one. */
  float VOXEL = 0.5f;

  /** The density of rock that is far from any air. */
  float SOLID = -2.5f;

  /** In metres, at a height. */
  float density(float y);
}
