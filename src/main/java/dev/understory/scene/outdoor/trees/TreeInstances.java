package dev.understory.scene.outdoor.trees;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.mesh.TreeVariants;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.Area;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The trees of one species, sorted into square chunks as the numbers that the shaders read. */
public record TreeInstances(List<Chunk> chunks) {
  static final int HEIGHT = 3;
  public static final int HEADING = 4;
  static final int MODEL = 5;

  /** An impostor's width, or for a mesh the share of pixels that its detail level takes. */
  public static final int SPARE = 7;

  /** A chunk is a draw call in each pass, so a rare species gets few and large ones. */
  private static final double TREES_A_CHUNK = 1600;

  private static final int MOST_ACROSS = 12;

  /** The most that {@code girth} in Tree.glsllib widens a tree by. */
  private static final float WIDEST = 1.15f;

  /**
   * {@link InstanceBatch#NUMBERS} numbers for each tree, and an upright box that holds them all.
   */
  static final class Chunk {
    final float[] trees;
    final Vector3f middle;
    final float halfWidth;
    final float halfHeight;

    Chunk(List<Tree> members, TreeModels models) {
      trees = new float[members.size() * InstanceBatch.NUMBERS];
      Vector3f low = new Vector3f(Vector3f.POSITIVE_INFINITY);
      Vector3f high = new Vector3f(Vector3f.NEGATIVE_INFINITY);
      Vector3f corner = new Vector3f();
      FloatBuffer out = FloatBuffer.wrap(trees);
      for (Tree tree : members) {
        int model = TreeVariants.of(tree);
        out.put(numbers(tree, model, models.width(model)));
        float reach = tree.height() * (WIDEST * models.width(model) / 2 + 0.05f);
        low.minLocal(corner.set(tree.x() - reach, tree.y() - 1, tree.z() - reach));
        high.maxLocal(corner.set(tree.x() + reach, tree.y() + tree.height(), tree.z() + reach));
      }
      middle = low.add(high).divideLocal(2);
      halfWidth = Math.max(high.x - low.x, high.z - low.z) / 2;
      halfHeight = (high.y - low.y) / 2;
    }

    /** How far its image is from the eye; infinitely if the pass does not see that. */
    float rangeIn(RenderPass pass, MirroredMapTile mapTile) {
      float x = mapTile.x(middle.x);
      float z = mapTile.z(middle.z);
      return pass.sees(x, middle.y, z, halfWidth, halfHeight)
          ? pass.rangeTo(x, middle.y, z, halfWidth, halfHeight)
          : Float.POSITIVE_INFINITY;
    }

    /** How many of its trees stand within a range of a point. */
    int countNear(float x, float y, float z, float range) {
      int count = 0;
      boolean near = Math.max(Math.abs(middle.x - x), Math.abs(middle.z - z)) < halfWidth + range;
      for (int at = 0; near && at < trees.length; at += InstanceBatch.NUMBERS) {
        float east = trees[at] - x;
        float up = trees[at + 1] - y;
        float south = trees[at + 2] - z;
        count += east * east + up * up + south * south < range * range ? 1 : 0;
      }
      return count;
    }
  }

  /** The numbers of a tree whose model is {@code width} heights wide. */
  static float[] numbers(Tree tree, int model, float width) {
    float heading = TreeVariants.yaw(tree);
    return new float[] {
      tree.x(), tree.y(), tree.z(), tree.height(), heading, model, luck(tree), width
    };
  }

  /** Whether a pass may see the tree that has these numbers. */
  static boolean seen(float[] tree, RenderPass pass) {
    float height = tree[HEIGHT];
    float reach = height * (WIDEST * tree[SPARE] / 2 + 0.03f);
    return pass.sees(tree[0], tree[1] + height / 2, tree[2], reach, height / 2);
  }

  /** That tree's distance from the eye; a small tree counts as farther off. */
  static float range(float[] tree, RenderPass pass) {
    float height = tree[HEIGHT];
    return pass.rangeTo(tree[0], tree[1] + height / 2, tree[2], 0, 0)
        / FastMath.clamp(height / SpeciesRenderer.TALL, 0.5f, 1);
  }

  private static float luck(Tree tree) {
    return (float) Rng.unit(Rng.hash(2, tree.id(), 1));
  }

  static TreeInstances of(Area area, List<Tree> trees, TreeModels models) {
    long across =
        Math.max(1, Math.min(MOST_ACROSS, Math.round(Math.sqrt(trees.size() / TREES_A_CHUNK))));
    float side = Math.max(area.width(), area.depth()) / across;
    Map<Integer, List<Tree>> squares = new TreeMap<>();
    for (Tree tree : trees) {
      int column = (int) ((tree.x() - area.west()) / side);
      int row = (int) ((tree.z() - area.north()) / side);
      squares.computeIfAbsent(row * (MOST_ACROSS + 1) + column, key -> new ArrayList<>()).add(tree);
    }
    return new TreeInstances(
        squares.values().stream().map(some -> new Chunk(some, models)).toList());
  }
}
