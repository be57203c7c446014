package dev.understory.scene.render;

import com.jme3.renderer.Camera;

/** Widens the range between a camera's near and far planes, and later gives it back. */
final class ClipPlanes {
  private final Camera camera;
  private float askedNear = Float.NaN;
  private float askedFar = Float.NaN;
  private float ownNear;
  private float ownFar;

  ClipPlanes(Camera camera) {
    this.camera = camera;
  }

  /** It does so once for each range, so planes that the host sets afterwards stay. */
  void widen(float near, float far) {
    if ((near == askedNear && far == askedFar) || camera.isParallelProjection()) {
      return;
    }
    restore();
    askedNear = near;
    askedFar = far;
    ownNear = camera.getFrustumNear();
    ownFar = camera.getFrustumFar();
    set(Math.min(near, ownNear), Math.max(far, ownFar));
  }

  void restore() {
    if (camera.getFrustumNear() == Math.min(askedNear, ownNear)
        && camera.getFrustumFar() == Math.max(askedFar, ownFar)) {
      set(ownNear, ownFar);
    }
    askedNear = Float.NaN;
    askedFar = Float.NaN;
  }

  /** The sides are measured on the near plane, so they move with it. */
  private void set(float near, float far) {
    float scale = near / camera.getFrustumNear();
    camera.setFrustum(
        near,
        far,
        scale * camera.getFrustumLeft(),
        scale * camera.getFrustumRight(),
        scale * camera.getFrustumTop(),
        scale * camera.getFrustumBottom());
  }
}
