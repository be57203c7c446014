package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import dev.understory.level.World;
import dev.understory.scene.physics.Natives;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Spot;
import org.junit.jupiter.api.Test;

class WalkerStateTest {
  private static final World WORLD = World.of(HostGame.WOOD);

  private static float walked(HeadlessGame game, WalkerState walker, int frames) {
    Vector3f from = walker.feet(new Vector3f());
    walker.move(1, 0, 0, false);
    game.until(1 / 30f, () -> walker.feet(new Vector3f()).distance(from) > 0.05f);
    game.frames(frames);
    walker.move(0, 0, 0, false);
    return walker.feet(new Vector3f()).distance(from);
  }

  @Test
  void aloneItCarriesTheCameraFromTheFirstViewOverTheGround() {
    WalkerState walker = new WalkerState(WORLD);
    UnderstoryState unattached = new UnderstoryState(WORLD);
    try (HeadlessGame game = new HeadlessGame(walker)) {
      assertThat(walker.spot()).isEqualTo(unattached.start());
      assertThat(walked(game, walker, 30)).isBetween(2.5f, 4f);
      game.frames(10);
      Vector3f eye = game.getCamera().getLocation();
      assertThat(eye.y - unattached.heightAt(eye.x, eye.z))
          .isCloseTo(Walker.EYE_HEIGHT, within(0.05f));
    }
  }

  @Test
  void inAMovedWorldItIsStoppedByAModelOfTheHosts() {
    UnderstoryState forest = new UnderstoryState(WORLD, new Node());
    forest.setOrigin(new Vector3f(1000, 50, -700));
    WalkerState walker = new WalkerState(WORLD);
    try (HeadlessGame game = new HeadlessGame(walker, forest)) {
      Spot start = forest.start();
      Geometry wall = new Geometry("wall", new Box(20, 5, 0.2f));
      wall.rotate(0, -start.heading(), 0);
      wall.move(start.x() + 2 * start.aheadX(), start.y(), start.z() + 2 * start.aheadZ());
      walker.addObstacle(wall);
      assertThat(walked(game, walker, 40)).isBetween(1.2f, 1.7f);
      walker.removeObstacle(wall);
      assertThat(walked(game, walker, 30)).isGreaterThan(2);
    }
  }

  @Test
  void itFollowsTheWorldUndergroundAndLeavesTheHostsSpaceItsThread() {
    Natives.load();
    PhysicsSpace hosts = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    UnderstoryState forest = new UnderstoryState(WORLD, new Node());
    WalkerState walker = new WalkerState(WORLD);
    try (HeadlessGame game = new HeadlessGame(forest, walker)) {
      walked(game, walker, 1);
      forest.setUnderground(true);
      game.frames(1);
      assertThat(walker.spot()).isEqualTo(forest.start());
      walked(game, walker, 10);
      Spot now = walker.spot();
      assertThat(now.y()).isCloseTo(forest.heightAt(now.x(), now.z()), within(0.3f));
      assertThat(PhysicsSpace.getPhysicsSpace()).isSameAs(hosts);
    }
  }
}
