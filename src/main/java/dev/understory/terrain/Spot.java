package dev.understory.terrain;

/**
 * A place on the ground and a direction to face.
 *
 * @param heading radians clockwise from north, so that it points along (sin, 0, -cos)
 */
public record Spot(float x, float y, float z, float heading) {
  /** The eastward part of the heading. */
  public float aheadX() {
    return (float) StrictMath.sin(heading);
  }

  /** The southward part of the heading. */
  public float aheadZ() {
    return (float) -StrictMath.cos(heading);
  }
}
