package dev.understory.scene.cave;

import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;

/** Draws the cave once more, from below the water's surface, for the pools to reflect. */
final class PoolReflection {
  private final Camera camera;
  private final Texture2D picture;
  private final FrameBuffer target;
  private final Matrix4f projection = new Matrix4f();
  private final Vector3f direction = new Vector3f();
  private final Vector3f up = new Vector3f();
  private final Vector3f location = new Vector3f();
  private final ViewPort view;

  PoolReflection(int width, int height) {
    camera = new Camera(width, height);
    camera.setParallelProjection(false);
    picture = new Texture2D(width, height, Image.Format.RGBA8);
    target = new FrameBuffer(width, height, 1);
    target.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth));
    target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(picture));
    view = new ViewPort("pool reflection", camera);
    view.setClearFlags(true, true, true);
    view.setBackgroundColor(CaveAtmosphere.FOG);
    view.setOutputFrameBuffer(target);
  }

  void showIn(Material material) {
    material.setTexture("Mirror", picture);
    material.setMatrix4("MirrorProjection", projection);
  }

  /** Draws the scene as the pools at a level show it to an eye. */
  void reflect(RenderManager renderer, Camera eye, float level, Spatial scene) {
    location.set(eye.getLocation()).setY(2 * level - eye.getLocation().y);
    eye.getDirection(direction).y *= -1;
    eye.getUp(up).y *= -1;
    camera.setFrustum(
        eye.getFrustumNear(),
        eye.getFrustumFar(),
        eye.getFrustumLeft(),
        eye.getFrustumRight(),
        eye.getFrustumTop(),
        eye.getFrustumBottom());
    camera.setLocation(location);
    camera.lookAtDirection(direction, up);
    projection.set(camera.getViewProjectionMatrix());
    renderer.applyViewPort(view);
    renderer.setForcedTechnique("Mirrored");
    renderer.renderScene(scene, view);
    renderer.flushQueue(view);
    renderer.setForcedTechnique(null);
  }

  void dispose() {

    target.dispose();
    picture.getImage().dispose();
  }
}
