package dev.understory.app.workshop;

import com.jme3.app.Application;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.app.input.OrbitCamera;
import dev.understory.app.travel.GameServices;
import dev.understory.app.window.SimpleAppState;
import org.jspecify.annotations.Nullable;

/**
 * Runs the workshop, puts its trees on the turntable, and keeps them in view between the panels.
 */
public final class WorkshopState extends SimpleAppState {
  private static final float LOOKING_UP = 0.18f;
  private static final float LOWEST_EYE = 2.5f;

  /** The shares of the window that the panels leave free. */
  private static final float FREE_WIDTH = 0.6f;

  private static final float FREE_HEIGHT = 0.74f;

  private final GameServices game;
  private final Workshop workshop;
  private final TreeTurntable turntable;
  private final OrbitCamera orbit = new OrbitCamera(TreeTurntable.HEADING, LOOKING_UP);
  private final Vector3f target = new Vector3f();
  private @Nullable GrownTrees shown;

  WorkshopState(GameServices game, Workshop workshop, TreeTurntable turntable) {
    this.game = game;
    this.workshop = workshop;
    this.turntable = turntable;
  }

  public Workshop workshop() {
    return workshop;
  }

  @Override
  public void update(float tpf) {
    workshop.update(tpf);
    GrownTrees trees = workshop.trees();
    float easing = shown == null ? 1 : 1 - FastMath.exp(-6 * tpf);
    if (!trees.equals(shown)) {
      shown = trees;
      turntable.show(trees.textures(), trees.row());
    }
    if (!game.pause().paused()) {
      orbit.steer(game.mouse());
      turntable.turn(tpf);
    }
    Camera camera = getApplication().getCamera();
    float aspect = (float) camera.getWidth() / Math.max(1, camera.getHeight());
    float extent = Math.max(trees.height() / FREE_HEIGHT, trees.width() / FREE_WIDTH / aspect);
    float distance = extent / 2 * camera.getFrustumNear() / camera.getFrustumTop();
    orbit.frame(target.setY(0.44f * trees.height()), distance, easing);
    orbit.apply(camera);
    Vector3f eye = camera.getLocation();
    camera.setLocation(
        eye.setY(Math.max(eye.y, turntable.scenery().heightAt(eye.x, eye.z) + LOWEST_EYE)));
  }

  @Override
  protected void cleanup(Application app) {
    workshop.suspend();
  }
}
