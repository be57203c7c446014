package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.mesh.TriangleMesh;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ground, and with it the rock around a cave's mouth. */
public final class MouthColliders implements Colliders {
  private final GroundColliders others;
  private final Vector3f anchoredAt = new Vector3f();
  private final TriangleMesh rock;
  private @Nullable PhysicsRigidBody body;

  public MouthColliders(GroundColliders others, TriangleMesh rock) {
    this.others = others;
    this.rock = rock;
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    if (body == null) {
      body = StaticBodies.fixed(StaticBodies.triangles(List.of(rock)), Vector3f.ZERO);
      space.addCollisionObject(body);
    }
    if (!anchoredAt.equals(others.anchor())) {
      body.setPhysicsLocation(anchoredAt.set(others.anchor()).negate());
    }
    return others.gather(space, feet);
  }

  @Override
  public float waterLevel(float x, float z) {
    return others.waterLevel(x, z);
  }

  @Override
  public void release(PhysicsSpace space) {
    if (body != null) {
      space.removeCollisionObject(body);
      body = null;
      anchoredAt.zero();
    }
    others.release(space);
  }
}
