package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import dev.understory.forest.Forest;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.mesh.GroundMesher;
import dev.understory.mesh.TriangleMesh;
import dev.understory.terrain.Area;
import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The outdoors to the touch: tiles of ground and trunks near the walker, and walls round the map.
 * Places in its physics space count from an anchor, which keeps them exact far from the origin.
 */
public final class GroundColliders implements Colliders {
  /** Bodies are gathered anew when the walker has moved this far, in metres. */
  private static final float STRIDE = 4;

  private static final float REACH = 2 * STRIDE;
  private static final int TILE_CELLS = 16;

  /** No tree reaches so many metres over the ground near it. */
  private static final float ABOVE_TREES = 100;

  /** The anchor is a multiple of this, in metres, and at most this far from the walker. */
  private static final float ANCHOR_STEP = 2048;

  private final Landscape landscape;
  private final List<PhysicsRigidBody> walls = new ArrayList<>();
  private final Map<Long, PhysicsRigidBody> tiles = new TreeMap<>();
  private final Map<Integer, PhysicsRigidBody> trunks = new TreeMap<>();
  private final StaticBodies shapes = new StaticBodies();
  private final NearTrees trees;
  private final Vector3f anchor = new Vector3f();
  private float gatheredX = Float.NaN;
  private float gatheredZ;
  private boolean anchorMoved;

  public GroundColliders(Landscape landscape, Stand stand) {
    this(landscape, new Forest(stand));
  }

  public GroundColliders(Landscape landscape, Forest forest) {
    this.landscape = landscape;
    trees = new NearTrees(forest, REACH);
  }

  /** The place in the world that is the origin of its physics space. It is not to be changed. */
  public Vector3f anchor() {
    return anchor;
  }

  /**
   * Moves the anchor to near a place in the world, if it is far from it, and tells whether it did.
   */
  public boolean anchorNear(float x, float z) {
    boolean far = Math.max(Math.abs(x - anchor.x), Math.abs(z - anchor.z)) > ANCHOR_STEP;
    if (far) {
      anchor.set(
          ANCHOR_STEP * Math.round(x / ANCHOR_STEP), 0, ANCHOR_STEP * Math.round(z / ANCHOR_STEP));
      anchorMoved = true;
    }
    return far;
  }

  /** Swaps the trees, as when the forest is growing. */
  public void showTrees(Stand stand) {
    trees.showSquare(stand);
    gatheredX = Float.NaN;
  }

  @Override
  public boolean gather(PhysicsSpace space, Vector3f feet) {
    float x = feet.x + anchor.x;
    float z = feet.z + anchor.z;
    if (anchorMoved) {
      anchorMoved = false;
      release(space);
    }
    boolean otherTrees = trees.follow(x, z);
    if (!otherTrees && Math.abs(x - gatheredX) < STRIDE && Math.abs(z - gatheredZ) < STRIDE) {
      return true;
    }
    if (!trees.knows(x, z) && feet.y < landscape.ground().heightAt(x, z) + ABOVE_TREES) {
      return false;
    }
    gatheredX = x;
    gatheredZ = z;
    if (walls.isEmpty()) {
      buildWalls(space);
    }
    gatherTiles(space);
    gatherTrunks(space);
    return true;
  }

  private void buildWalls(PhysicsSpace space) {
    Area map = landscape.surface().area();
    for (Plane inwards :
        List.of(
            new Plane(new Vector3f(1, 0, 0), map.west() - anchor.x),
            new Plane(new Vector3f(-1, 0, 0), anchor.x - map.east()),
            new Plane(new Vector3f(0, 0, 1), map.north() - anchor.z),
            new Plane(new Vector3f(0, 0, -1), anchor.z - map.south()))) {
      walls.add(place(space, new PlaneCollisionShape(inwards), anchor));
    }
  }

  private void gatherTiles(PhysicsSpace space) {
    GroundGrid ground = landscape.surface();
    Set<Long> near = new TreeSet<>();
    for (int row = ground.row(gatheredZ - REACH) / TILE_CELLS;
        row <= ground.row(gatheredZ + REACH) / TILE_CELLS;
        row++) {
      for (int column = ground.column(gatheredX - REACH) / TILE_CELLS;
          column <= ground.column(gatheredX + REACH) / TILE_CELLS;
          column++) {
        near.add(TILE_CELLS * ((long) row * ground.width() + column));
      }
    }
    keepOnly(near, tiles, space);
    near.forEach(corner -> tiles.computeIfAbsent(corner, point -> tile(space, point)));
  }

  private PhysicsRigidBody tile(PhysicsSpace space, long corner) {
    GroundGrid ground = landscape.surface();
    int column = (int) (corner % ground.width());
    int row = (int) (corner / ground.width());
    TriangleMesh mesh = GroundMesher.tile(ground, column, row, TILE_CELLS);
    return place(
        space,
        StaticBodies.triangles(List.of(mesh)),
        new Vector3f(ground.x(column), ground.at(column, row), ground.z(row)));
  }

  private void gatherTrunks(PhysicsSpace space) {
    keepOnly(Set.of(), trunks, space);
    for (Tree tree : trees.near(gatheredX, gatheredZ)) {
      if (StaticBodies.isSolid(tree)) {
        trunks.put(tree.id(), place(space, shapes.trunk(tree), StaticBodies.middleOf(tree)));
      }
    }
  }

  private PhysicsRigidBody place(PhysicsSpace space, CollisionShape shape, Vector3f where) {
    PhysicsRigidBody body = StaticBodies.fixed(shape, where.subtract(anchor));
    space.addCollisionObject(body);
    return body;
  }

  private static <K> void keepOnly(
      Set<K> keys, Map<K, PhysicsRigidBody> bodies, PhysicsSpace space) {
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
    return landscape.water().surfaceAt((double) x + anchor.x, (double) z + anchor.z);
  }

  @Override
  public void release(PhysicsSpace space) {
    keepOnly(Set.of(), tiles, space);
    keepOnly(Set.of(), trunks, space);
    walls.forEach(space::removeCollisionObject);
    walls.clear();
    trees.cancel();
    gatheredX = Float.NaN;
  }
}
