package dev.understory.scene.diorama;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import org.jspecify.annotations.Nullable;

/**
 * Draws dioramas into a texture, and only when the picture would change. All of it is for the
 * render thread.
 */
public final class DioramaView {
  /** It is drawn at twice the size each way, which smooths edges on any graphics card. */
  private static final int SUPERSAMPLING = 2;

  private record Picture(Diorama diorama, Overlay overlay, Turntable.Pose pose) {}

  private final AssetManager assets;
  private final RenderManager renderer;
  private final Texture2D texture;
  private final FrameBuffer target;
  private final ViewPort view;
  private @Nullable DioramaScene scene;
  private @Nullable Picture drawn;

  /** An empty view, for a picture of so many pixels. */
  public DioramaView(AssetManager assets, RenderManager renderer, int width, int height) {
    this.assets = assets;
    this.renderer = renderer;
    Camera camera = new Camera(SUPERSAMPLING * width, SUPERSAMPLING * height);
    texture = new Texture2D(camera.getWidth(), camera.getHeight(), Image.Format.RGBA8);
    target = new FrameBuffer(camera.getWidth(), camera.getHeight(), 1);
    target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(texture));
    target.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    view = new ViewPort("diorama", camera);
    view.setOutputFrameBuffer(target);
    view.setClearFlags(true, true, true);
    view.setBackgroundColor(new ColorRGBA(0, 0, 0, 0));
    draw();
  }

  /** The picture; it is clear around the model. */
  public Texture2D texture() {
    return texture;
  }

  /** Brings the picture up to date. */
  public void show(Diorama diorama, Overlay overlay, Turntable.Pose pose) {
    Picture wanted = new Picture(diorama, overlay, pose);
    if (wanted.equals(drawn)) {
      return;
    }
    if (scene == null
        || drawn == null
        || !drawn.diorama().equals(diorama)
        || drawn.overlay() != overlay) {
      clear();
      scene = new DioramaScene(assets, diorama, overlay);
    }
    drawn = wanted;
    pose.aim(view.getCamera(), diorama.reach);
    draw();
  }

  /** Frees all that it holds. */
  public void dispose() {
    clear();
    target.dispose();
    texture.getImage().dispose();
  }

  private void draw() {
    renderer.applyViewPort(view);
    if (scene != null) {
      scene.draw(renderer);
    }
    renderer.getRenderer().clearClipRect();
  }

  private void clear() {

    if (scene != null) {
      scene.dispose();
      scene = null;
    }
  }
}
