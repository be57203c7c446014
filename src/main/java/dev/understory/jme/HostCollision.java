package dev.understory.jme;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.core.JobSlot;
import dev.understory.core.Work;
import dev.understory.forest.Tree;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.physics.Natives;
import dev.understory.scene.physics.StaticBodies;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundPart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The fixed bodies of a world in one physics space of the host's. What is made on demand, fine
 * ground and the trees past the square, is solid in a square that follows the camera.
 */
final class HostCollision {
  /** What the bodies are made for. */
  record Layout(World world, boolean underground, boolean ground, Vector3f origin) {}

  /**
   * Metres that the square round the camera reaches, and that the camera moves before it follows.
   */
  private static final float REACH = 300;

  private static final float STRIDE = 100;

  private final PhysicsSpace space;
  private final JobSlot following = new JobSlot();
  private final Vector3f middle = new Vector3f();
  private List<PhysicsRigidBody> around = List.of();
  private final JobSlot remaking = new JobSlot();
  private List<PhysicsRigidBody> land = List.of();
  private List<PhysicsRigidBody> trunks = List.of();
  private Layout layout;
  private List<Tree> trees;

  /** Makes them all at once, so that nothing of the host's falls before they are there. */
  HostCollision(PhysicsSpace space, Layout layout, List<Tree> trees, Vector3f eye) {
    middle.set(eye);
    this.space = space;
    this.layout = layout;
    this.trees = trees;
    rebuild();
  }

  /** Follows the trees in the background, and any other change at once. */
  void update(Layout newLayout, List<Tree> newTrees, Vector3f eye, Consumer<Throwable> onFailure) {
    remaking.poll();
    following.poll();
    if (!following.busy()
        && Math.max(Math.abs(eye.x - middle.x), Math.abs(eye.z - middle.z)) > STRIDE) {
      Vector3f next = middle.set(eye).clone();
      following.start(
          1, work -> around(newLayout, next, work), made -> around = swap(around, made), onFailure);
    }
    if (!newLayout.equals(layout)) {
      layout = newLayout;
      trees = newTrees;
      remaking.drop();
      rebuild();
    } else if (!remaking.busy()) {
      if (!newTrees.equals(trees)) {
        remaking.start(
            1,
            work -> StaticBodies.trunks(newTrees, newLayout.origin()),
            made -> trunks = swap(trunks, made),
            onFailure);
      }
      trees = newTrees;
    }
  }

  private void rebuild() {
    Natives.load();
    land = swap(land, land(layout));
    following.drop();
    around = swap(around, around(layout, middle, Work.unwatched()));
    trunks = swap(trunks, StaticBodies.trunks(trees, layout.origin()));
  }

  private static List<PhysicsRigidBody> land(Layout layout) {
    if (layout.underground()) {
      return CaveColliders.whole(
          WorldLandmarks.cave(layout.world()), layout.origin(), Work.unwatched());
    }
    Outdoors outdoors = layout.world().outdoors().orElseThrow();
    List<PhysicsRigidBody> bodies = new ArrayList<>();
    if (layout.ground() && !(outdoors.landscape().surface() instanceof FineGround)) {
      bodies.add(StaticBodies.ground(outdoors.landscape().ground(), layout.origin()));
    }
    WorldLandmarks.mouth(layout.world())
        .ifPresent(
            rock ->
                bodies.add(
                    StaticBodies.fixed(StaticBodies.triangles(List.of(rock)), layout.origin())));
    return bodies;
  }

  private static List<PhysicsRigidBody> around(Layout layout, Vector3f eye, Work work) {
    if (layout.underground()) {
      return List.of();
    }
    Outdoors outdoors = layout.world().outdoors().orElseThrow();
    Vector3f at = eye.subtract(layout.origin());
    Area area = new Area(at.x, at.z, at.x, at.z).grown(REACH);
    List<PhysicsRigidBody> bodies =
        new ArrayList<>(
            StaticBodies.trunks(outdoors.forest().beyondSquare(area, work), layout.origin()));
    if (layout.ground() && outdoors.landscape().surface() instanceof FineGround fine) {
      GroundPart part = GroundPart.of(fine, area);
      bodies.add(
          StaticBodies.ground(part.field(), layout.origin().add(part.east(), 0, part.south())));
    }
    return bodies;
  }

  private List<PhysicsRigidBody> swap(List<PhysicsRigidBody> old, List<PhysicsRigidBody> fresh) {
    // The host may have destroyed its space already, which takes all bodies out.
    old.stream().filter(PhysicsRigidBody::isInWorld).forEach(space::removeCollisionObject);
    fresh.forEach(space::addCollisionObject);
    return fresh;
  }

  void remove() {
    remaking.drop();
    land = swap(land, List.of());
    following.drop();
    around = swap(around, List.of());
    trunks = swap(trunks, List.of());
  }
}
