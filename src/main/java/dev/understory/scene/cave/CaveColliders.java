package dev.understory.scene.cave;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.util.BufferUtils;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveVolume;
import dev.understory.mesh.CaveChunkMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.physics.Colliders;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.Stream;

/** A cave's collision: the very triangles that are drawn, for the chunks around the walker. */
public final class CaveColliders implements Colliders {
  /** Bodies are made so many metres ahead, so that the walker seldom has to wait. */
  private static final float LOOK_AHEAD = 10;

  private static final float REACH = 1.5f;

  private final ChunkStream<List<PhysicsRigidBody>> stream;

  public CaveColliders(Cave cave) {
    CaveVolume volume = CaveVolume.whole(cave);
    stream = new ChunkStream<>(volume, LOOK_AHEAD, key -> bodies(CaveChunkMesh.of(volume, key)));
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    stream.follow(
        feet.x,
        feet.z,
        Integer.MAX_VALUE,
        bodies -> bodies.forEach(space::addCollisionObject),
        bodies -> bodies.forEach(space::removeCollisionObject));
    return stream.covers(feet.x, feet.z, REACH);
  }

  @Override
  public void release(PhysicsSpace space) {
    stream.close(bodies -> bodies.forEach(space::removeCollisionObject));
  }

  private static List<PhysicsRigidBody> bodies(CaveChunkMesh chunk) {
    return Stream.of(chunk.rock(), chunk.clusters())
        .filter(mesh -> mesh.triangleCount() > 0)
        .map(CaveColliders::body)
        .toList();
  }

  /** A fixed body of a mesh's triangles. */
  static PhysicsRigidBody body(TriangleMesh mesh) {
    IntBuffer indices = BufferUtils.createIntBuffer(mesh.indices());
    IndexedMesh triangles =
        new IndexedMesh(BufferUtils.createFloatBuffer(mesh.positions()), indices);
    return new PhysicsRigidBody(new MeshCollisionShape(true, triangles), PhysicsBody.massForStatic);
  }
}
