package dev.understory.scene.tour;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Caves;
import dev.understory.cave.Cell;
import dev.understory.cave.Grids;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.physics.Walker;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Players do not keep to the lanes. */
class CaveRoamingTest {
  @ParameterizedTest
  @EnumSource(CaveStyle.class)
  void runningJumpingAndFlyingIntoWallsNeverLeavesTheCave(CaveStyle style) {
    Settings settings =
        Grids.sized(Settings.DEFAULTS, 16, 16)
            .with(Cave.STYLE, style)
            .with(Cave.ROUGHNESS, 2.0)
            .with(Cave.DRIPSTONE, 1.0);
    Rng rng = new Rng(3);
    Cave cave = Cave.of(Grids.dug(Caves.DLA, settings, 3), settings, rng);
    Storey storey = cave.storeys().get(0);
    Cell start = storey.landmarks().start();
    Vector3f feet = new Vector3f(start.worldX(), storey.floor().height(start), start.worldZ());
    Set<Cell> visited = new HashSet<>();
    try (Walker walker = new Walker(new CaveColliders(cave), feet)) {
      for (int dash = 0; dash < Integer.getInteger("cave.dashes", 120); dash++) {
        walker.setFlying(dash % 6 == 5);
        Vector3f way =
            new Vector3f(
                (float) rng.between(-1, 1), (float) rng.between(-1, 1), (float) rng.between(-1, 1));
        walker.steer(way.normalizeLocal(), true);
        for (int step = 0; step < 70; step++) {
          if (rng.chance(0.02)) {
            walker.jump();
          }
          while (!walker.step()) {
            LockSupport.parkNanos(1_000_000);
          }
        }
        walker.feet(feet);
        visited.add(Cell.at(feet.x, feet.z));
        assertThat(storey.clearance(feet.x, feet.z))
            .as("dash %d at %s", dash, feet)
            .isGreaterThan(-1.3f);
        assertThat(feet.y)
            .as("dash %d at %s", dash, feet)
            .isBetween(storey.floor().height(feet.x, feet.z) - 0.9f, Storey.TOP - 1);
      }
      assertThat(walker.rescues()).isZero();
    }
    assertThat(visited).hasSizeGreaterThan(20);
  }
}
