package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.PhysicsRayTestResult;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.level.CaveMouth;
import dev.understory.level.World;
import dev.understory.scene.physics.Natives;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostCollisionTest {
  private static PhysicsSpace space() {
    Natives.load();
    return new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  }

  private static float firstHit(PhysicsSpace space, Vector3f from, Vector3f way) {
    List<PhysicsRayTestResult> hits = space.rayTest(from, from.add(way));
    return hits.isEmpty() ? Float.POSITIVE_INFINITY : hits.get(0).getHitFraction() * way.length();
  }

  @Test
  void theGroundIsSolidAtTheHeightThatIsAnsweredAndSoAreTheTrunks() {
    World world = World.of(HostGame.WOOD.with(List.of("terrain.height=97")));
    UnderstoryState forest = new UnderstoryState(world, new Node());
    forest.setOrigin(new Vector3f(300, -20, 100));
    PhysicsSpace space = space();
    forest.addTo(space);
    Area map = world.outdoors().orElseThrow().landscape().ground().area();
    Spot mouth =
        world
            .outdoors()
            .orElseThrow()
            .mouth()
            .map(CaveMouth::centre)
            .orElse(new Spot(1e6f, 0, 0, 0));
    Rng rng = new Rng(1);
    int tried = 0;
    for (int i = 0; i < 300; i++) {
      float x = (float) rng.between(map.west(), map.east());
      float z = (float) rng.between(map.north(), map.south());
      if (Math.hypot(x - mouth.x(), z - mouth.z()) > 25
          && forest.treesNear(x + 300, z + 100, 1).isEmpty()) {
        Vector3f above = new Vector3f(x + 300, forest.heightAt(x + 300, z + 100) + 1, z + 100);
        assertThat(firstHit(space, above, new Vector3f(0, -3, 0))).isCloseTo(1, within(0.002f));
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(200);

    Tree tree =
        forest.treesNear(300, 100, 500).stream()
            .filter(near -> near.height() > 10)
            .findFirst()
            .orElseThrow();
    assertThat(firstHit(space, new Vector3f(tree.x() - 1, tree.y() + 2, tree.z()), Vector3f.UNIT_X))
        .isBetween(0.4f, 0.98f);

    PhysicsRigidBody ball = new PhysicsRigidBody(new SphereCollisionShape(0.3f), 1);
    Spot start = forest.start();
    ball.setPhysicsLocation(new Vector3f(start.x(), start.y() + 2, start.z()));
    space.addCollisionObject(ball);
    IntStream.range(0, 120).forEach(step -> space.update(1 / 60f, 0));
    Vector3f rest = ball.getPhysicsLocation();
    assertThat(rest.y - forest.heightAt(rest.x, rest.z)).isBetween(0.25f, 0.45f);
  }

  @Test
  void theBodiesFollowWhatIsShownAndGoWithTheState() {
    World world = World.of(HostGame.WOOD.with(List.of("cave.width=16", "cave.height=16")));
    UnderstoryState forest = new UnderstoryState(world, new Node());
    SeedAgentState agents = new SeedAgentState(world);
    agents.setPaused(true);
    PhysicsSpace space = space();
    forest.addTo(space);
    int whole = space.countRigidBodies();
    assertThat(whole).isGreaterThan(10);
    try (HeadlessGame game = new HeadlessGame(forest, agents)) {
      // A seedling is not solid, which leaves the ground and the rock at the cave's mouth.
      game.until(0.1f, () -> space.countRigidBodies() <= 2);

      forest.setUnderground(true);
      game.frames(1);
      Spot start = forest.start();
      assertThat(
              firstHit(
                  space, new Vector3f(start.x(), start.y() + 1, start.z()), new Vector3f(0, -3, 0)))
          .isCloseTo(1, within(0.2f));
      game.getStateManager().detach(forest);
      game.frames(1);
      assertThat(space.countRigidBodies()).isZero();
    }
  }
}
