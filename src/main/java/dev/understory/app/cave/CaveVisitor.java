package dev.understory.app.cave;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.Vector3f;
import dev.understory.app.travel.PlayerState;
import dev.understory.cave.volume.CaveOpening;
import java.util.Optional;

/**
 * The player, as a cave sees them.
 *
 * @param opening that of the cave, if the player walks in the land above it
 */
record CaveVisitor(PlayerState player, Optional<CaveOpening> opening) {
  /** Stores the feet in the cave's coordinates, and says whether they are in it. */
  @CanIgnoreReturnValue
  boolean feet(Vector3f store) {
    player.feet(store);
    if (opening.isEmpty()) {
      return true;
    }
    boolean inside = opening.get().isInside(store);
    store.subtractLocal(opening.get().origin());
    return inside;
  }
}
