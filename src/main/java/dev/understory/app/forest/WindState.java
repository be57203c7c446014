package dev.understory.app.forest;

import dev.understory.app.ui.ScreenStack;
import dev.understory.app.window.SimpleAppState;
import dev.understory.forest.WindField;
import dev.understory.forest.WindSnapshot;
import dev.understory.scene.outdoor.OutdoorScenery;

/** Keeps the wind blowing in real time, or shows the wind of a sowing that is being watched. */
final class WindState extends SimpleAppState {
  private final WindField wind;
  private final OutdoorScenery scenery;
  private boolean following;
  private double owed;

  WindState(WindField wind, OutdoorScenery scenery) {
    this.wind = wind;
    this.scenery = scenery;
  }

  /** Shows a sowing's wind, with its zones as arrows, until {@link #blowFreely}. */
  void follow(WindSnapshot now) {
    following = true;
    scenery.showWind(now, true);
  }

  /** Goes back to its own wind. */
  void blowFreely() {
    following = false;
    scenery.showWind(wind.snapshot(), false);
  }

  @Override
  protected void onEnable() {
    blowFreely();
  }

  @Override
  public void update(float tpf) {
    if (following || state(ScreenStack.class).paused()) {
      return;
    }
    owed += Math.min(tpf, WindField.STEP_SECONDS);
    if (owed >= WindField.STEP_SECONDS) {
      owed -= WindField.STEP_SECONDS;
      wind.step();
      scenery.showWind(wind.snapshot(), false);
    }
  }
}
