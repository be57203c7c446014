package dev.understory.scene.render;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;

/**
 * What a {@link Scenery} is told of the frame that it is drawn in. One is reused for each view
 * port.
 */
public final class Frame {
  public final RenderManager renderer;

  /** The view's camera, moved into the world's own coordinates. */
  public final Camera eye = new Camera(1, 1);

  /** Where the world's origin lies in the host's scene. */
  public final Vector3f origin = new Vector3f();

  /** Where the eye is in that scene, which is exact however far off the world's origin lies. */
  public final Vector3f hostEye = new Vector3f();

  public final HostModels host = new HostModels();

  /** Whether the target has several samples for each pixel. */
  public boolean multisampled;

  /** Whether what is drawn now is to be written as linear light, and not as it is displayed. */
  public boolean linear;

  public Frame(RenderManager renderer) {
    this.renderer = renderer;
  }

  /** Takes up the place of a camera of the host's. */
  public void follow(Camera camera) {
    eye.copyFrom(camera);
    hostEye.set(camera.getLocation());
    eye.setLocation(eye.getLocation().subtractLocal(origin));
  }
}
