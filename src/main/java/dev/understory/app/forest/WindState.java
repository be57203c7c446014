package dev.understory.app.forest;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import dev.understory.forest.WindField;
import dev.understory.forest.WindSnapshot;
import dev.understory.scene.outdoor.OutdoorScenery;
import java.util.function.BooleanSupplier;

/** Keeps the wind blowing in real time, or shows the wind of a sowing that is being watched. */
final class WindState extends BaseAppState {
  private final WindField wind;
  private final OutdoorScenery scenery;
  private final BooleanSupplier paused;
  private boolean following;
  private double owed;

  WindState(WindField wind, OutdoorScenery scenery, BooleanSupplier paused) {
    this.wind = wind;
    this.scenery = scenery;
    this.paused = paused;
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
  protected void initialize(Application app) {}

  @Override
  protected void cleanup(Application app) {}

  @Override
  protected void onEnable() {
    blowFreely();
  }

  @Override
  protected void onDisable() {}

  @Override
  public void update(float tpf) {
    if (following || paused.getAsBoolean()) {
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
