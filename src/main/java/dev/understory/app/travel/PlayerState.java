package dev.understory.app.travel;

import com.jme3.math.Vector3f;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.ui.Pause;
import dev.understory.app.window.SimpleAppState;
import dev.understory.jme.WalkerState;
import dev.understory.terrain.Spot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drives the walker by the player's own keys and mouse settings. */
public final class PlayerState extends SimpleAppState {
  private static final float RADIANS_A_PIXEL = 0.0022f;

  /** Catching the pointer moves it, which is no turn of the head. */
  private static final int FRAMES_TO_CATCH_POINTER = 2;

  /** Where the player is and looks, and whether in flight. */
  public record Stance(Spot spot, float pitch, boolean flying) {}

  private final Keyboard keyboard;
  private final Mouse mouse;
  private final Pause pause;
  private @Nullable WalkerState walker;
  private int framesInControl;
  private float radiansRight = RADIANS_A_PIXEL;
  private float radiansUp = RADIANS_A_PIXEL;

  public PlayerState(Keyboard keyboard, Mouse mouse, Pause pause) {
    this.keyboard = keyboard;
    this.mouse = mouse;
    this.pause = pause;
  }

  /** Takes over the walker of a new place. */
  void drive(WalkerState next) {
    walker = next;
    next.setDefaultControls(false);
    next.setEnabled(false);
  }

  /** Moves the player into another walker, at a spot, and returns the last one, which now rests. */
  public WalkerState changeWalker(WalkerState next, Spot spot) {
    WalkerState last = Objects.requireNonNull(walker);
    Stance stance = stance();
    last.setEnabled(false);
    next.moveTo(spot);
    drive(next);
    resume(stance);
    return last;
  }

  public Stance stance() {
    WalkerState body = Objects.requireNonNull(walker);
    return new Stance(body.spot(), body.pitch(), body.flying());
  }

  /** Takes up a stance again, having arrived at its spot. */
  void resume(Stance stance) {
    Objects.requireNonNull(walker).turn(0, stance.pitch());
    walker.setFlying(stance.flying());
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

  /** Whether the keys steer the player now, and no menu has them. */
  public boolean inControl() {
    return framesInControl > 0;
  }

  public boolean flying() {
    return walker != null && walker.flying();
  }

  @Override
  public void update(float tpf) {
    if (walker == null) {
      return;
    }

    walker.setEnabled(!pause.pointerShown() && !pause.paused());
    if (!walker.isEnabled()) {
      framesInControl = 0;
      return;
    }
    if (++framesInControl > FRAMES_TO_CATCH_POINTER) {
      walker.turn(radiansRight * mouse.right(), radiansUp * mouse.up());
    }
    if (keyboard.consume(InputAction.FLY)) {
      walker.setFlying(!walker.flying());
    }
    if (keyboard.consume(InputAction.JUMP)) {
      walker.jump();
    }
    walker.move(
        axis(InputAction.FORWARD, InputAction.BACK),
        axis(InputAction.RIGHT, InputAction.LEFT),
        axis(InputAction.JUMP, InputAction.SINK),
        keyboard.held(InputAction.SPRINT));
  }

  private float axis(InputAction more, InputAction less) {
    return (keyboard.held(more) ? 1 : 0) - (keyboard.held(less) ? 1 : 0);
  }
}
