package dev.understory.scene.cave;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.level.OpenCave;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.StaticBodies;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A land with the cave that opens into it, to the touch. Past the doorway the ground gives way. */
public final class OpenCaveColliders implements Colliders {
  /** The cave has bodies for a walker outside who is within so many metres of the sill. */
  private static final float NEAR = 25;

  private final GroundColliders land;
  private final TriangleMesh knollMesh;
  private final CaveColliders cave;
  private final CaveOpening opening;
  private final Vector3f sill;
  private final Vector3f scratch = new Vector3f();
  private final Vector3f anchoredAt = new Vector3f(Vector3f.NAN);
  private @Nullable PhysicsRigidBody knoll;
  private boolean inside;

  public OpenCaveColliders(GroundColliders land, TriangleMesh knoll, OpenCave open) {
    this.land = land;
    knollMesh = knoll;
    cave = new CaveColliders(open.cave());
    opening = open.opening();
    sill = opening.sill();
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    if (knoll == null) {
      knoll = StaticBodies.fixed(StaticBodies.triangles(List.of(knollMesh)), Vector3f.ZERO);
      space.addCollisionObject(knoll);
    }
    if (!anchoredAt.equals(land.anchor())) {
      anchoredAt.set(land.anchor());
      knoll.setPhysicsLocation(anchoredAt.negate());
      cave.moveTo(opening.origin().subtract(anchoredAt));
    }
    boolean wasInside = inside;
    inside = opening.isInside(scratch.set(feet).addLocal(anchoredAt));
    if (inside && !wasInside) {
      land.release(space);
    }
    boolean caveReady = !(inside || scratch.distance(sill) < NEAR) || cave.gather(space, feet);
    return (inside || land.gather(space, feet)) && caveReady;
  }

  @Override
  public float waterLevel(float x, float z) {
    return inside ? Float.NEGATIVE_INFINITY : land.waterLevel(x, z);
  }

  @Override
  public float rope(Vector3f feet, Vector3f store) {
    return inside ? cave.rope(feet, store) : Float.POSITIVE_INFINITY;
  }

  @Override
  public boolean isOverADrop(Vector3f point) {
    return inside && cave.isOverADrop(point);
  }

  @Override
  public void release(PhysicsSpace space) {
    if (knoll != null) {
      space.removeCollisionObject(knoll);
      knoll = null;
      anchoredAt.set(Vector3f.NAN);
    }
    land.release(space);
    cave.release(space);
  }
}
