package dev.understory.app;

import com.jme3.math.Vector3f;
import dev.understory.cave.MouthRock;
import dev.understory.level.CaveMouth;
import java.util.Optional;

/** Takes a player who walks into the cave's mouth below ground. */
final class MouthState extends GameState {
  /** It spans the tunnel, so that nobody slips past. */
  private static final float RADIUS = 2.2f;

  private final Expedition expedition;
  private final Optional<CaveMouth> mouth;
  private final Threshold threshold;
  private final Vector3f feet = new Vector3f();

  MouthState(Expedition expedition, Optional<CaveMouth> mouth) {
    this.expedition = expedition;
    this.mouth = mouth;
    threshold =
        mouth
            .map(CaveMouth::centre)
            .map(at -> new Threshold(at.x(), at.z(), RADIUS))
            .orElse(new Threshold(0, 0, 0));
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
    state(WorldState.class)
        .travel(
            "Into the cave",
            visit -> new CavePlace(expedition, 0, CavePlace.Entry.FROM_ABOVE, visit));
  }
}
