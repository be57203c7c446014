package dev.understory.app.compare.pair;

import com.jme3.app.Application;
import com.jme3.material.RenderState;
import com.jme3.math.Vector2f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import dev.understory.app.window.SimpleAppState;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Cameras;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A world that an {@link UnderstoryState} draws into a texture, for as long as this is attached.
 */
public final class WorldPicture extends SimpleAppState {
  private final Node scene = new Node("picture");
  private final Camera camera = new Camera(1, 1);
  private final UnderstoryState scenery;
  private @Nullable ViewPort port;
  private @Nullable FrameBuffer target;
  private boolean live;

  /** Frames that have been drawn since it changed; -1 once the picture is final. */
  private int drawn;

  public WorldPicture(World world, boolean underground, Quality quality) {
    scenery = new UnderstoryState(world, scene);
    scenery.setUnderground(underground);
    scenery.setQuality(quality);
    scenery.setLightsEnabled(false);
    scene.updateGeometricState();
    camera.setFrustumPerspective(Cameras.DEFAULT_FIELD_OF_VIEW, 1, 1, 10);
  }

  public UnderstoryState scenery() {
    return scenery;
  }

  /** Call {@link #redraw} after moving it. */
  public Camera camera() {
    return camera;
  }

  /** Whether it is drawn in each frame, and moves. Otherwise it is drawn until it has settled. */
  void setLive(boolean moving) {
    live = moving;
  }

  public void redraw() {
    drawn = 0;
  }

  /** Whether the texture shows the world, though perhaps not yet all of it. */
  public boolean showing() {
    return drawn < 0 || scenery.ready();
  }

  /** Gives it a size in pixels. Its earlier backgrounds then show nothing. */
  public void resize(int width, int height) {
    freeTarget();
    Texture2D texture = new Texture2D(width, height, Image.Format.RGBA8);
    target = new FrameBuffer(width, height, 1);
    target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(texture));
    target.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    camera.resize(width, height, true);
    if (port != null) {
      port.setOutputFrameBuffer(target);
    }
    redraw();
  }

  /**
   * A new background that shows a share of it from the left. Lemur multiplies the shares that one
   * background is given, so each needs its own.
   */
  public QuadBackgroundComponent background(float share) {
    QuadBackgroundComponent background =
        new QuadBackgroundComponent(Objects.requireNonNull(target).getColorTarget().getTexture());
    background.setTextureCoordinateScale(new Vector2f(share, 1));
    // Leaves are cut out by their alpha, which must not let the screen behind show through.
    background
        .getMaterial()
        .getMaterial()
        .getAdditionalRenderState()
        .setBlendMode(RenderState.BlendMode.Off);
    return background;
  }

  @Override
  protected void initialize(Application app) {
    port = app.getRenderManager().createPreView("picture", camera);
    port.setClearFlags(true, true, true);
    port.setOutputFrameBuffer(target);
    port.attachScene(scene);
    port.setEnabled(false);
    getStateManager().attach(scenery);
  }

  @Override
  public void update(float tpf) {
    if (drawn >= 0) {
      drawn = drawn > 0 && scenery.settled() ? -1 : drawn + 1;
    }
    scenery.setAnimated(live);
    Objects.requireNonNull(port).setEnabled(target != null && (live || drawn >= 0));
  }

  @Override
  protected void cleanup(Application app) {
    getStateManager().detach(scenery);
    app.getRenderManager().removePreView(Objects.requireNonNull(port));
    port = null;
    freeTarget();
  }

  private void freeTarget() {
    if (target != null) {
      target.getColorTarget().getTexture().getImage().dispose();
      target.dispose();
      target = null;
    }
  }
}
