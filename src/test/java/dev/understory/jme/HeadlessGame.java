package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.LegacyApplication;
import com.jme3.app.state.AppState;
import com.jme3.renderer.Camera;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A state manager and a camera, with no window, whose frames a test steps by itself. */
final class HeadlessGame extends LegacyApplication implements AutoCloseable {
  HeadlessGame(AppState... states) {
    cam = new Camera(160, 90);
    stateManager.attachAll(states);
  }

  /** Takes frames of so many seconds until something holds. */
  void until(float seconds, BooleanSupplier holds) {
    for (int frame = 0; !holds.getAsBoolean(); frame++) {
      assertThat(frame).as("frames waited").isLessThan(120_000);
      stateManager.update(seconds);
      LockSupport.parkNanos(500_000);
    }
  }

  void frames(int count) {
    int[] left = {count};
    until(1 / 30f, () -> left[0]-- == 0);
  }

  @Override
  public void close() {
    stateManager.cleanup();
  }
}
