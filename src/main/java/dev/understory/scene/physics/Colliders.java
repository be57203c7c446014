package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;

/** What can be touched in one place. Only what is near the walker has bodies. */
public interface Colliders {
  /**
   * Adds to {@code space} the bodies near {@code feet}, and removes far ones. It is called before
   * every physics step, so it is cheap when little has changed.
   *
   * @return false while a body within reach is still being made; the walker then waits
   */
  boolean gather(PhysicsSpace space, Vector3f feet);

  /** The height of deep water's surface at a spot, where the walker swims; -infinity if none. */
  default float waterLevel(float x, float z) {
    return Float.NEGATIVE_INFINITY;
  }

  /**
   * How far some feet are from where they would be on the nearest rope or ladder, in metres;
   * infinite if none is near. That point is put in {@code store}.
   */
  default float rope(Vector3f feet, Vector3f store) {
    return Float.POSITIVE_INFINITY;
  }

  /** Whether a point with no body under it is over a drop whose foot has no bodies yet. */
  default boolean isOverADrop(Vector3f point) {
    return false;
  }

  /** Removes all its bodies from {@code space}, and ends any background work. */
  void release(PhysicsSpace space);
}
