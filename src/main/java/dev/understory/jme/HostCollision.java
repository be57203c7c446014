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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The fixed bodies of a world in one physics space of the host's. */
final class HostCollision {
  /** What the bodies are made for. */
  record Layout(World world, boolean underground, boolean ground, Vector3f origin) {}

  private final PhysicsSpace space;
  private final JobSlot remaking = new JobSlot();
  private List<PhysicsRigidBody> land = List.of();
  private List<PhysicsRigidBody> trunks = List.of();
  private Layout layout;
  private List<Tree> trees;

  /** Makes them all at once, so that nothing of the host's falls before they are there. */
  HostCollision(PhysicsSpace space, Layout layout, List<Tree> trees) {
    this.space = space;
    this.layout = layout;
    this.trees = trees;
    rebuild();
  }

  /** Follows the trees in the background, and any other change at once. */
  void update(Layout newLayout, List<Tree> newTrees, Consumer<Throwable> onFailure) {
    remaking.poll();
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
    trunks = swap(trunks, StaticBodies.trunks(trees, layout.origin()));
  }

  private static List<PhysicsRigidBody> land(Layout layout) {
    if (layout.underground()) {
      return CaveColliders.whole(
          WorldLandmarks.cave(layout.world()), layout.origin(), Work.unwatched());
    }
    Outdoors outdoors = layout.world().outdoors().orElseThrow();
    List<PhysicsRigidBody> bodies = new ArrayList<>();
    if (layout.ground()) {
      bodies.add(StaticBodies.ground(outdoors.landscape().ground(), layout.origin()));
    }
    WorldLandmarks.mouth(outdoors)
        .ifPresent(
            rock ->
                bodies.add(
                    StaticBodies.fixed(StaticBodies.triangles(List.of(rock)), layout.origin())));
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
    trunks = swap(trunks, List.of());
  }
}
