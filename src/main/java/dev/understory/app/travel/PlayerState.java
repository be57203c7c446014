package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.ui.Pause;
import dev.understory.app.window.Cameras;
import dev.understory.app.window.SimpleAppState;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Spot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** First person: turns keys and mouse into the walker's moves, and carries the camera. */
public final class PlayerState extends SimpleAppState {
  private static final float RADIANS_A_PIXEL = 0.0022f;
  private static final float STEEPEST_LOOK = 1.55f;

  /** Catching the pointer moves it, which is no turn of the head. */
  private static final int FRAMES_TO_CATCH_POINTER = 2;

  /** Where the player is and looks, and whether in flight. */
  public record Stance(Spot spot, float pitch, boolean flying) {}

  private final Keyboard keyboard;
  private final Mouse mouse;
  private final Pause pause;
  private final Vector3f direction = new Vector3f();
  private final Vector3f scratch = new Vector3f();
  private @Nullable Walker walker;
  private float heading;
  private float pitch;
  private int framesInControl;
  private float radiansRight = RADIANS_A_PIXEL;
  private float radiansUp = RADIANS_A_PIXEL;

  public PlayerState(Keyboard keyboard, Mouse mouse, Pause pause) {
    this.keyboard = keyboard;
    this.mouse = mouse;
    this.pause = pause;
  }

  /** Stands the player in a new place. */
  void arrive(Colliders solids, Spot spot) {
    leave();
    walker = new Walker(solids, new Vector3f(spot.x(), spot.y(), spot.z()));
    heading = spot.heading();
    pitch = 0;
    setEnabled(true);
    carryCamera(walker);
  }

  Stance stance() {
    Vector3f at = feet(scratch);
    return new Stance(new Spot(at.x, at.y, at.z, heading), pitch, flying());
  }

  /** Takes up a stance again, having arrived at its spot. */
  void resume(Stance stance) {
    pitch = stance.pitch();
    Objects.requireNonNull(walker).setFlying(stance.flying());
    carryCamera(walker);
  }

  /** Sets how fast the mouse turns the head, where 1 is usual. */
  public void setMouse(float speed, boolean inverted) {
    radiansRight = speed * RADIANS_A_PIXEL;
    radiansUp = inverted ? -radiansRight : radiansRight;
  }

  /** Stores where the player's feet are in {@code store}, and returns that. */
  public Vector3f feet(Vector3f store) {
    return walker == null ? store.zero() : walker.feet(store);
  }

  public boolean flying() {
    return walker != null && walker.flying();
  }

  @Override
  public void update(float tpf) {
    if (walker == null) {
      return;
    }

    if (pause.pointerShown() || pause.paused()) {
      framesInControl = 0;
    } else {

      if (++framesInControl > FRAMES_TO_CATCH_POINTER) {
        heading += radiansRight * mouse.right();
        pitch = FastMath.clamp(pitch + radiansUp * mouse.up(), -STEEPEST_LOOK, STEEPEST_LOOK);
      }
      steer(walker, keyboard);
      walker.advance(tpf);
      carryCamera(walker);
    }
  }

  private void steer(Walker body, Keyboard keys) {
    if (keys.consume(InputAction.FLY)) {
      body.setFlying(!body.flying());
    }
    if (keys.consume(InputAction.JUMP)) {
      body.jump();
    }
    float ahead = axis(keys, InputAction.FORWARD, InputAction.BACK);
    float right = axis(keys, InputAction.RIGHT, InputAction.LEFT);
    float tilt = body.flying() ? pitch : 0;
    float level = ahead * FastMath.cos(tilt);
    direction.set(
        level * FastMath.sin(heading) + right * FastMath.cos(heading),
        body.flying()
            ? ahead * FastMath.sin(tilt) + axis(keys, InputAction.JUMP, InputAction.SINK)
            : 0,
        right * FastMath.sin(heading) - level * FastMath.cos(heading));
    body.steer(direction.normalizeLocal(), keys.held(InputAction.SPRINT));
  }

  private static float axis(Keyboard keys, InputAction more, InputAction less) {
    return (keys.held(more) ? 1 : 0) - (keys.held(less) ? 1 : 0);
  }

  private void carryCamera(Walker body) {
    Camera camera = getApplication().getCamera();
    camera.setLocation(body.eye(scratch));
    Cameras.aim(camera, heading, pitch);
  }

  private void leave() {
    if (walker != null) {
      walker.close();
      walker = null;
    }
  }

  @Override
  protected void cleanup(Application app) {
    leave();
  }
}
