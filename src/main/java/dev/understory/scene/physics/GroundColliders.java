package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.forest.TreeIndex;
import dev.understory.mesh.GroundMesher;
import dev.understory.mesh.TriangleMesh;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The outdoors to the touch: tiles of ground and trunks near the walker, and walls round the map.
 */
public final class GroundColliders implements Colliders {
  /** Bodies are gathered anew when the walker has moved this far, in metres. */
  private static final float STRIDE = 4;

  private static final float REACH = 2 * STRIDE;
  private static final int TILE_CELLS = 32;

  private final Landscape landscape;
  private final List<PhysicsRigidBody> walls = new ArrayList<>();
  private final Map<Integer, PhysicsRigidBody> tiles = new TreeMap<>();
  private final Map<Integer, PhysicsRigidBody> trunks = new TreeMap<>();
  private final StaticBodies shapes = new StaticBodies();
  private TreeIndex trees;
  private float gatheredX = Float.NaN;
  private float gatheredZ;

  public GroundColliders(Landscape landscape, Stand stand) {
    this.landscape = landscape;
    trees = new TreeIndex(stand, REACH);
  }

  /** Swaps the trees, as when the forest is growing. */
  public void showTrees(Stand stand) {
    trees = new TreeIndex(stand, REACH);
    gatheredX = Float.NaN;
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    if (Math.abs(feet.x - gatheredX) < STRIDE && Math.abs(feet.z - gatheredZ) < STRIDE) {
      return true;
    }
    gatheredX = feet.x;
    gatheredZ = feet.z;
    if (walls.isEmpty()) {
      buildWalls(space);
    }
    gatherTiles(space);
    gatherTrunks(space);
    return true;
  }

  private void buildWalls(PhysicsSpace space) {
    Area map = landscape.ground().area();
    for (Plane inwards :
        List.of(
            new Plane(new Vector3f(1, 0, 0), map.west()),
            new Plane(new Vector3f(-1, 0, 0), -map.east()),
            new Plane(new Vector3f(0, 0, 1), map.north()),
            new Plane(new Vector3f(0, 0, -1), -map.south()))) {
      walls.add(place(space, new PlaneCollisionShape(inwards), Vector3f.ZERO));
    }
  }

  private void gatherTiles(PhysicsSpace space) {
    HeightField ground = landscape.ground();
    Set<Integer> near = new TreeSet<>();
    for (int row = ground.row(gatheredZ - REACH) / TILE_CELLS;
        row <= ground.row(gatheredZ + REACH) / TILE_CELLS;
        row++) {
      for (int column = ground.column(gatheredX - REACH) / TILE_CELLS;
          column <= ground.column(gatheredX + REACH) / TILE_CELLS;
          column++) {
        near.add(TILE_CELLS * (row * ground.width() + column));
      }
    }
    keepOnly(near, tiles, space);
    near.forEach(corner -> tiles.computeIfAbsent(corner, point -> tile(space, point)));
  }

  private PhysicsRigidBody tile(PhysicsSpace space, int corner) {
    HeightField ground = landscape.ground();
    int column = corner % ground.width();
    int row = corner / ground.width();
    TriangleMesh mesh = GroundMesher.tile(ground, column, row, TILE_CELLS);
    return place(
        space,
        StaticBodies.triangles(List.of(mesh)),
        new Vector3f(ground.x(column), ground.at(corner), ground.z(row)));
  }

  private void gatherTrunks(PhysicsSpace space) {
    keepOnly(Set.of(), trunks, space);
    for (Tree tree : trees.near(gatheredX, gatheredZ)) {
      if (StaticBodies.isSolid(tree)) {
        trunks.put(tree.id(), place(space, shapes.trunk(tree), StaticBodies.middleOf(tree)));
      }
    }
  }

  private static PhysicsRigidBody place(PhysicsSpace space, CollisionShape shape, Vector3f where) {
    PhysicsRigidBody body = StaticBodies.fixed(shape, where);
    space.addCollisionObject(body);
    return body;
  }

  private static void keepOnly(
      Set<Integer> keys, Map<Integer, PhysicsRigidBody> bodies, PhysicsSpace space) {
    bodies.forEach(
        (key, body) -> {
          if (!keys.contains(key)) {
            space.removeCollisionObject(body);
          }
        });
    bodies.keySet().retainAll(keys);
  }

  @Override
  public float waterLevel(float x, float z) {
    return landscape.water().surfaceAt(x, z);
  }

  @Override
  public void release(PhysicsSpace space) {
    keepOnly(Set.of(), tiles, space);
    keepOnly(Set.of(), trunks, space);
    walls.forEach(space::removeCollisionObject);
    walls.clear();
    gatheredX = Float.NaN;
  }
}
