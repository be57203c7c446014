package dev.understory.scene.render;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;

/**
 * The values of {@code Frame.glsllib}. jME shares a vector between materials but copies a float, so
 * they are packed into vectors here, and named again in the shader.
 */
public final class FrameUniforms {
  private static final double SWAY_PERIOD = 200 * Math.PI;
  private static final double FLOW_PERIOD = 5000;
  private static final double CLOUD_PERIOD = 50_000;

  private final Vector3f clock = new Vector3f();
  private final Vector3f view = new Vector3f();

  /** Makes a material follow these values from now on. */
  public void shareWith(Material material) {
    material.setVector3("Clock", clock);
    material.setVector3("View", view);
  }

  /**
   * Sets the seconds since the world was first shown. A float that only grew would make all
   * movement jerky within a day, so shaders get three times that each start again.
   */
  public void setTime(double seconds) {
    clock.set(
        (float) (seconds % SWAY_PERIOD),
        (float) (seconds % FLOW_PERIOD),
        (float) (seconds % CLOUD_PERIOD));
  }

  /** Takes the size of a pixel from a camera, and the range at which the air hides all. */
  public void setView(Camera camera, float sightRange) {
    float rows = camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom());
    float depth = camera.isParallelProjection() ? camera.getFrustumFar() : camera.getFrustumNear();
    view.x = 2 * camera.getFrustumTop() / depth / rows;
    view.y = Math.min(sightRange, camera.getFrustumFar());
  }

  /** Whether what is drawn next is written as linear light, and not as it is displayed. */
  public void setLinearTarget(boolean linear) {
    view.z = linear ? 1 : 0;
  }
}
