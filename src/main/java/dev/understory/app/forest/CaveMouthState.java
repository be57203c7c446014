package dev.understory.app.forest;

import com.jme3.math.Vector3f;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TriggerZone;
import dev.understory.app.window.SimpleAppState;
import dev.understory.level.CaveMouth;

/** Notices when the player walks into the cave's mouth. */
final class CaveMouthState extends SimpleAppState {
  /** It spans the tunnel, so that nobody slips past. */
  private static final float RADIUS = 2.2f;

  private final PlayerState player;
  private final TriggerZone zone;

  private final Runnable onEntry;
  private final Vector3f feet = new Vector3f();

  CaveMouthState(PlayerState player, CaveMouth mouth, Runnable onEntry) {
    this.player = player;
    this.onEntry = onEntry;
    zone =
        new TriggerZone(
            new Vector3f(mouth.centre().x(), mouth.centre().y(), mouth.centre().z()), RADIUS);
  }

  @Override
  public void update(float tpf) {
    if (zone.crossedBy(player.feet(feet))) {
      onEntry.run();
    }
  }
}
