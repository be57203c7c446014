package dev.understory.scene.cave;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.Solids;
import org.jspecify.annotations.Nullable;

/** Other solids, and with them the rock around a cave's mouth. */
public final class MouthSolids implements Solids {
  private final Solids others;
  private final TriangleMesh rock;
  private @Nullable PhysicsRigidBody body;

  public MouthSolids(Solids others, TriangleMesh rock) {
    this.others = others;
    this.rock = rock;
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    if (body == null) {
      body = CaveSolids.body(rock);
      space.addCollisionObject(body);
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
    }
    others.release(space);
  }
}
