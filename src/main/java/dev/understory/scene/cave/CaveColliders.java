package dev.understory.scene.cave;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveVolume;
import dev.understory.cave.VoxelChunk;
import dev.understory.core.Work;
import dev.understory.mesh.CaveChunkMesh;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.StaticBodies;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A cave's collision: the very triangles that are drawn, for the chunks around the walker. */
public final class CaveColliders implements Colliders {
  /** Bodies are made so many metres ahead, so that the walker seldom has to wait. */
  private static final float LOOK_AHEAD = 10;

  private static final float REACH = 1.5f;

  private final ChunkStream<List<PhysicsRigidBody>> stream;

  public CaveColliders(Cave cave) {
    CaveVolume volume = CaveVolume.whole(cave);
    stream =
        new ChunkStream<>(
            volume, LOOK_AHEAD, key -> bodies(CaveChunkMesh.of(volume, key), Vector3f.ZERO));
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

  /** Bodies for all of a cave at once. */
  public static List<PhysicsRigidBody> whole(Cave cave, Vector3f origin, Work work) {
    CaveVolume volume = CaveVolume.whole(cave);
    List<VoxelChunk.Key> keys = volume.keys();
    Queue<PhysicsRigidBody> all = new ConcurrentLinkedQueue<>();
    work.forEach(
        keys.size(), i -> all.addAll(bodies(CaveChunkMesh.of(volume, keys.get(i)), origin)));
    return List.copyOf(all);
  }

  private static List<PhysicsRigidBody> bodies(CaveChunkMesh chunk, Vector3f origin) {
    return Stream.of(chunk.rock(), chunk.clusters())
        .filter(mesh -> mesh.triangleCount() > 0)
        .map(mesh -> StaticBodies.fixed(StaticBodies.triangles(List.of(mesh)), origin))
        .toList();
  }
}
