package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.understory.core.Work;
import dev.understory.forest.Tree;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.Natives;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An endless land, 500 km from its origin, where a float has steps of 3 cm. */
class FarAwayTest {
  private static final World WORLD =
      World.of(
          Levels.open("wilderness")
              .with(
                  List.of(
                      "terrain.start=[500000, -499000]",
                      "forest.size=60",
                      "forest.vista=0",
                      "forest.ecology=0")));

  @Test
  void theEyeMovesInEvenStepsOverTheGroundThatIsAnswered() {
    UnderstoryState scenery = new UnderstoryState(WORLD, new Node());
    WalkerState walker = new WalkerState(WORLD);
    walker.setDefaultControls(false);
    Spot start = scenery.start();
    try (HeadlessGame game = new HeadlessGame(scenery, walker)) {
      walker.move(0.1f, 0, 0, false);
      game.until(
          1 / 60f,
          () -> Math.hypot(walker.spot().x() - start.x(), walker.spot().z() - start.z()) > 0.2);
      Vector3f before = null;
      for (int frame = 0; frame < 60; frame++) {
        game.frames(1);
        Vector3f eye =
            game.getCamera()
                .getLocation()
                .subtract(start.x(), 0, start.z())
                .addLocal(scenery.content().eyeRemainder);
        if (before != null) {
          assertThat(Math.hypot(eye.x - before.x, eye.z - before.z))
              .isCloseTo(0.012, within(0.001));
        }
        before = eye;
      }
      Spot feet = walker.spot();
      assertThat(feet.y()).isCloseTo(scenery.heightAt(feet.x(), feet.z()), within(0.05f));
    }
  }

  @Test
  void aHostsPhysicsHasTheFineGroundAndTheTrunksPastTheSquare() {
    UnderstoryState scenery = new UnderstoryState(WORLD, new Node());
    Spot start = scenery.start();
    scenery.setOrigin(new Vector3f(-Math.round(start.x()), 0, -Math.round(start.z())));
    Natives.load();
    PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    scenery.addTo(space);
    List<Tree> trees =
        scenery.treesNear(0, 0, 150).stream()
            .filter(tree -> tree.height() > 10 && Math.hypot(tree.x(), tree.z()) > 60)
            .limit(20)
            .toList();
    assertThat(trees)
        .hasSize(20)
        .allSatisfy(
            tree -> {
              assertThat(
                      space.rayTest(
                          new Vector3f(tree.x() - 0.7f, tree.y() + 3, tree.z()),
                          new Vector3f(tree.x(), tree.y() + 3, tree.z())))
                  .isNotEmpty();
              Vector3f above =
                  new Vector3f(
                      tree.x() + 1, scenery.heightAt(tree.x() + 1, tree.z()) + 1, tree.z());
              assertThat(space.rayTest(above, above.add(0, -2, 0)).get(0).getHitFraction())
                  .isCloseTo(0.5f, within(0.02f));
            });
  }

  @Test
  void theWalkerWaitsForTheTrunksWhereverItIsPut() throws InterruptedException {
    Outdoors outdoors = WORLD.outdoors().orElseThrow();
    Spot start = outdoors.landscape().start();
    Tree tree =
        outdoors
            .forest()
            .standIn(
                new Area(start.x() + 900, start.z(), start.x() + 1000, start.z() + 100),
                Work.unwatched(1))
            .trees()
            .stream()
            .filter(one -> one.height() > 10)
            .findFirst()
            .orElseThrow();
    Natives.load();
    PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    GroundColliders solids = new GroundColliders(outdoors.landscape(), outdoors.forest());
    solids.anchorNear(tree.x(), tree.z());
    Vector3f trunk = new Vector3f(tree.x(), tree.y() + 3, tree.z()).subtractLocal(solids.anchor());
    assertThat(solids.gather(space, trunk)).isFalse();
    while (!solids.gather(space, trunk)) {
      Thread.sleep(2);
    }
    assertThat(space.rayTest(trunk.add(-0.7f, 0, 0), trunk)).isNotEmpty();
  }
}
