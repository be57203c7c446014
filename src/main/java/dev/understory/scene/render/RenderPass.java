package dev.understory.scene.render;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;

/** One drawing of the place: what for, from where, and what lies within its bounds. */
public final class RenderPass {
  /** What a pass draws for. */
  public enum Purpose {
    NEAR_SHADOW,
    FAR_SHADOW,
    MIRROR,
    VIEW
  }

  /**
   * The place in the world from which shaders count, so that their numbers stay small and exact.
   */
  public final Vector3f anchor = new Vector3f();

  /** These two count from the anchor. */
  public final Matrix4f viewProjection = new Matrix4f();

  public final Vector3f anchoredEye = new Vector3f();

  /** In the world's own coordinates, as are all places that a pass is asked about. */
  public final Vector3f eye = new Vector3f();

  private final float[] planes = new float[6 * 4];
  private Purpose purpose = Purpose.VIEW;

  /** The matrix and the eye count from the anchor. */
  public void begin(Purpose newPurpose, Matrix4f matrix, Vector3f from) {
    purpose = newPurpose;
    viewProjection.set(matrix);
    anchoredEye.set(from);
    eye.set(from).addLocal(anchor);
    // The planes of a frustum are sums and differences of its matrix's rows (Gribb and Hartmann).
    for (int i = 0; i < planes.length; i++) {
      int plane = i / 4;
      planes[i] = matrix.get(3, i % 4) + (plane % 2 == 0 ? 1 : -1) * matrix.get(plane / 2, i % 4);
    }
  }

  public Purpose purpose() {
    return purpose;
  }

  /** Whether any of an upright box, given by its middle and half its size, may be seen. */
  public boolean sees(float x, float y, float z, float halfWidth, float halfHeight) {
    for (int i = 0; i < planes.length; i += 4) {
      float reach =
          (Math.abs(planes[i]) + Math.abs(planes[i + 2])) * halfWidth
              + Math.abs(planes[i + 1]) * halfHeight;
      if (planes[i] * (x - anchor.x)
              + planes[i + 1] * y
              + planes[i + 2] * (z - anchor.z)
              + planes[i + 3]
          < -reach) {
        return false;
      }
    }
    return true;
  }

  /** The distance from the eye to the nearest point of such a box. */
  public float rangeTo(float x, float y, float z, float halfWidth, float halfHeight) {
    float east = Math.max(0, Math.abs(x - eye.x) - halfWidth);
    float up = Math.max(0, Math.abs(y - eye.y) - halfHeight);
    float south = Math.max(0, Math.abs(z - eye.z) - halfWidth);
    return (float) Math.sqrt(east * east + up * up + south * south);
  }
}
