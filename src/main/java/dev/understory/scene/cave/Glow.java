package dev.understory.scene.cave;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;

/**
 * A point of light in a cave. Every material that it lights holds these same two vectors, so a
 * change to them shows everywhere.
 *
 * @param place its position, and in {@code w} its range in metres
 * @param color in linear light, times its strength
 */
record Glow(Vector4f place, Vector4f color) {
  static final Glow NONE = new Glow(new Vector4f(0, 0, 0, 1), new Vector4f());

  /** The longest range, in metres. */
  static final float RANGE = 15;

  static Glow of(Vector3f position, ColorRGBA color, float strength) {
    return new Glow(
        new Vector4f(position.x, position.y, position.z, RANGE),
        new Vector4f(color.r, color.g, color.b, 0).multLocal(strength));
  }

  /** How far it is from a point, in metres, ignoring height. */
  float distanceTo(float x, float z) {
    return FastMath.sqrt(FastMath.sqr(place.x - x) + FastMath.sqr(place.z - z));
  }
}
