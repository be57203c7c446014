package dev.understory.scene;

import com.jme3.asset.AssetManager;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.understory.core.BadInputException;
import dev.understory.core.Work;
import dev.understory.export.WorldModel;
import dev.understory.forest.Tree;
import dev.understory.level.World;
import dev.understory.mesh.Model;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.physics.StaticBodies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A world for a jME game of your own: a node that your lights, shadows and filters act on, and
 * static bodies for your physics space. Making one takes some seconds and touches nothing of the
 * game's, so it may be done on a background thread. It expects gamma correction, jME's default.
 */
public final class WorldScene {
  /** The side of a square of trees that is drawn as one. In metres. */
  private static final float PLOT = 64;

  private final WorldModel model;

  private final Node node;
  private final List<PhysicsRigidBody> bodies = new ArrayList<>();

  /** Meshes a world on all cores. */
  public WorldScene(World world, AssetManager assets) {
    this(world, assets, Work.unwatched());
  }

  /**
   * Meshes a world, with progress and cancelling.
   *
   * @throws BadInputException if its cave is too large to be meshed whole
   */
  public WorldScene(World world, AssetManager assets, Work work) {
    model = new WorldModel(world, work);
    Map<Long, List<Tree>> byPlot = new TreeMap<>();
    for (Tree tree : model.stand().trees()) {
      long plot = ((long) Math.floor(tree.z() / PLOT) << 32) + (long) Math.floor(tree.x() / PLOT);
      byPlot.computeIfAbsent(plot, key -> new ArrayList<>()).add(tree);
    }
    ModelSpatials spatials = new ModelSpatials(assets);
    node = spatials.node(model.withTrees(List.of()));
    Node trees = new Node("trees");
    byPlot
        .values()
        .forEach(plot -> trees.attachChild(TreeLodControl.node(plot, model.shapes(), spatials)));
    node.attachChild(trees);
  }

  /** All that is seen. Trees near the camera are meshes, and the others crossed cards. */
  public Node node() {
    return node;
  }

  /** A new vector with the place where a walk begins, on the ground, in metres. */
  public Vector3f start() {
    return model.start();
  }

  /**
   * Adds static bodies for the ground, the trunks and the rock. They lie where {@link #node} does
   * at the origin, and do not follow it. They can be in one space at a time.
   */
  public void addTo(PhysicsSpace space) {
    if (bodies.isEmpty()) {
      model.solids().forEach(solid -> bodies.add(body(solid)));
      bodies.addAll(StaticBodies.trunks(model.stand().trees(), Vector3f.ZERO));
    }
    bodies.forEach(space::addCollisionObject);
  }

  /** Undoes {@link #addTo}. */
  public void removeFrom(PhysicsSpace space) {
    bodies.forEach(space::removeCollisionObject);
  }

  private static PhysicsRigidBody body(Placement solid) {
    List<TriangleMesh> meshes = solid.shape().parts().stream().map(Model.Part::mesh).toList();
    return StaticBodies.fixed(StaticBodies.triangles(meshes), solid.at());
  }
}
