package dev.understory.scene.cave;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import dev.understory.cave.Vertical;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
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

  private static final float REACH = 2.5f;

  private final Cave cave;
  private final Vector3f origin = new Vector3f();
  private final Vector3f local = new Vector3f();
  private final ChunkStream<List<PhysicsRigidBody>> stream;

  public CaveColliders(Cave cave) {
    this.cave = cave;
    CaveVolume volume = CaveVolume.whole(cave);
    stream =
        new ChunkStream<>(
            volume, LOOK_AHEAD, key -> bodies(CaveChunkMesh.of(volume, key), Vector3f.ZERO));
  }

  /** Moves the cave, so that its origin lies at a place of the physics space. */
  void moveTo(Vector3f place) {
    origin.set(place);
    stream.chunks().forEach(bodies -> bodies.forEach(body -> body.setPhysicsLocation(origin)));
  }

  private Vector3f inCave(Vector3f place) {
    return local.set(place).subtractLocal(origin);
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    stream.follow(
        inCave(feet),
        Integer.MAX_VALUE,
        bodies ->
            bodies.forEach(
                body -> {
                  body.setPhysicsLocation(origin);
                  space.addCollisionObject(body);
                }),
        bodies -> bodies.forEach(space::removeCollisionObject));
    return stream.covers(local, REACH);
  }

  @Override
  public float rope(Vector3f feet, Vector3f store) {
    float distance = cave.ropes().nearest(inCave(feet), store);
    store.addLocal(origin);
    return distance;
  }

  @Override
  public boolean isOverADrop(Vector3f point) {
    return cave.rock().density(point.x - origin.x, point.y - origin.y, point.z - origin.z)
        > -Vertical.VOXEL;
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
