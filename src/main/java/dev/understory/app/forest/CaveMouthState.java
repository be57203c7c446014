package dev.understory.app.forest;

import com.jme3.math.Vector3f;
import dev.understory.app.cave.CavePlace;
import dev.understory.app.cave.VisitedCaves;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.travel.TriggerZone;
import dev.understory.app.window.SimpleAppState;
import dev.understory.cave.MouthRock;
import dev.understory.level.CaveMouth;
import java.util.Optional;

/** Takes a player who walks into the cave's mouth below ground. */
final class CaveMouthState extends SimpleAppState {
  /** It spans the tunnel, so that nobody slips past. */
  private static final float RADIUS = 2.2f;

  private final VisitedCaves expedition;
  private final Optional<CaveMouth> mouth;
  private final TriggerZone threshold;
  private final Vector3f feet = new Vector3f();

  CaveMouthState(VisitedCaves expedition, Optional<CaveMouth> mouth) {
    this.expedition = expedition;
    this.mouth = mouth;
    threshold =
        mouth
            .map(CaveMouth::centre)
            .map(at -> new TriggerZone(at.x(), at.z(), RADIUS))
            .orElse(new TriggerZone(0, 0, 0));
  }

  @Override
  public void update(float tpf) {
    state(PlayerState.class).feet(feet);
    if (threshold.crossedBy(feet)
        && feet.y < mouth.orElseThrow().centre().y() + MouthRock.TUNNEL_HEIGHT) {
      enter();
    }
  }

  /** Goes down into the first cave. */
  void enter() {
    state(TravelState.class)
        .travel(
            "Into the cave",
            visit -> new CavePlace(expedition, 0, CavePlace.Entry.FROM_ABOVE, visit));
  }
}
