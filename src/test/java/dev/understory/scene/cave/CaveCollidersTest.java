package dev.understory.scene.cave;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.scene.physics.Natives;
import dev.understory.scene.tour.CaveTour;
import dev.understory.scene.tour.Tour;
import org.junit.jupiter.api.Test;

class CaveCollidersTest {
  private static Cave corridor(int length, int blockedAt) {
    CaveGrid grid = CaveGrid.of(length, 3, (x, y) -> y == 1 && x != blockedAt);
    return Cave.of(grid, Settings.DEFAULTS, new Rng(1));
  }

  @Test
  void rockThatThePlanDoesNotKnowOfStopsTheWalker() {
    Cave open = corridor(12, -1);
    assertThat(CaveTour.walk(open, Work.unwatched()).passed()).isTrue();
    Tour.Result blocked = CaveTour.walk(open, new CaveColliders(corridor(12, 6)), Work.unwatched());
    assertThat(blocked.stuck()).isPositive();
    assertThat(blocked.passed()).isFalse();
  }

  @Test
  void onlyChunksNearTheWalkerHaveBodies() {
    Natives.load();
    PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    CaveColliders colliders = new CaveColliders(corridor(200, -1));
    for (int x = 0; x < 600; x += 20) {
      Vector3f feet = new Vector3f(x, 0, 4.5f);
      while (!colliders.gather(space, feet)) {
        Thread.onSpinWait();
      }
      assertThat(space.countRigidBodies()).isBetween(1, 12);
      assertThat(space.rayTestRaw(feet.add(1, 30, 0), feet.add(1, -30, 0))).isNotEmpty();
    }
    colliders.release(space);
    assertThat(space.countRigidBodies()).isZero();
  }
}
