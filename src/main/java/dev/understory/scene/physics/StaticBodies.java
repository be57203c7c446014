package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.util.BufferUtils;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.TriangleMesh;
import dev.understory.terrain.HeightField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes the shapes and static bodies of ground, rock and trunks. */
public final class StaticBodies {
  /** Lower trees bend aside. In metres. */
  private static final float SOLID_HEIGHT = 2;

  /** A trunk starts so far under the ground, so that nothing slips beneath it on a slope. */
  private static final float ROOT_DEPTH = 0.5f;

  /** The side of a square of trunks that is one body. */
  private static final float PLOT = 64;

  private final Map<String, Grammar> grammars = new HashMap<>();

  public static boolean isSolid(Tree tree) {
    return tree.height() >= SOLID_HEIGHT;
  }

  /** A cylinder, whose middle belongs at {@link #middleOf}. */
  public CollisionShape trunk(Tree tree) {
    Grammar grammar = grammars.computeIfAbsent(tree.grammar(), Grammars::open);
    return new CylinderCollisionShape(
        grammar.trunkRadius(tree.height()), tree.height(), PhysicsSpace.AXIS_Y);
  }

  public static Vector3f middleOf(Tree tree) {
    return new Vector3f(tree.x(), tree.y() + tree.height() / 2 - ROOT_DEPTH, tree.z());
  }

  /** One body for all the solid trunks on each plot of ground. */
  public static List<PhysicsRigidBody> trunks(List<Tree> trees, Vector3f origin) {
    StaticBodies shapes = new StaticBodies();
    Map<Long, CompoundCollisionShape> plots = new TreeMap<>();
    for (Tree tree : trees) {
      if (isSolid(tree)) {
        long plot = ((long) Math.floor(tree.z() / PLOT) << 32) + (long) Math.floor(tree.x() / PLOT);
        plots
            .computeIfAbsent(plot, key -> new CompoundCollisionShape())
            .addChildShape(shapes.trunk(tree), middleOf(tree));
      }
    }
    return plots.values().stream().map(plot -> fixed(plot, origin)).toList();
  }

  /** A whole height field, with the triangles that are drawn. */
  public static PhysicsRigidBody ground(HeightField field, Vector3f origin) {
    Vector3f scale = new Vector3f(field.cellSize(), 1, field.cellSize());
    CollisionShape shape =
        new HeightfieldCollisionShape(
            field.height(),
            field.width(),
            field.toArray(),
            scale,
            PhysicsSpace.AXIS_Y,
            false,
            false,
            false,
            false);
    // Minie's filter has let bodies fall through level ground.
    shape.setContactFilterEnabled(false);
    return fixed(shape, origin);
  }

  public static CollisionShape triangles(List<TriangleMesh> meshes) {
    return new MeshCollisionShape(
        true,
        meshes.stream()
            .map(
                mesh ->
                    new IndexedMesh(
                        BufferUtils.createFloatBuffer(mesh.positions()),
                        BufferUtils.createIntBuffer(mesh.indices())))
            .toArray(IndexedMesh[]::new));
  }

  public static PhysicsRigidBody fixed(CollisionShape shape, Vector3f where) {
    PhysicsRigidBody body = new PhysicsRigidBody(shape, PhysicsBody.massForStatic);
    body.setPhysicsLocation(where);
    return body;
  }
}
