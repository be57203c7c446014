package dev.understory.scene.forest;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.mesh.TreeForms;
import dev.understory.terrain.Area;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The trees of one species, sorted into square chunks as the numbers that the shaders read. */
record Planting(List<Chunk> chunks) {
  static final int HEIGHT = 3;
  static final int HEADING = 4;
  static final int MODEL = 5;

  /** An impostor's width, or for a mesh the share of pixels that its detail level takes. */
  static final int SPARE = 7;

  /** A chunk is a draw call in each pass, so a rare species gets few and large ones. */
  private static final double TREES_A_CHUNK = 1600;

  private static final int MOST_ACROSS = 12;

  /** The most that {@code girth} in Tree.glsllib widens a tree by. */
  private static final float WIDEST = 1.15f;

  /** {@link Batch#NUMBERS} numbers for each tree, and an upright box that holds them all. */
  static final class Chunk {
    final float[] trees;
    final Vector3f middle;
    final float halfWidth;
    final float halfHeight;

    private Chunk(List<Tree> members, TreeModels models) {
      trees = new float[members.size() * Batch.NUMBERS];
      Vector3f low = new Vector3f(Vector3f.POSITIVE_INFINITY);
      Vector3f high = new Vector3f(Vector3f.NEGATIVE_INFINITY);
      Vector3f corner = new Vector3f();
      FloatBuffer out = FloatBuffer.wrap(trees);
      for (Tree tree : members) {
        int model = TreeForms.of(tree);
        out.put(numbers(tree, model, models.width(model)));
        float reach = tree.height() * (WIDEST * models.width(model) / 2 + 0.05f);
        low.minLocal(corner.set(tree.x() - reach, tree.y() - 1, tree.z() - reach));
        high.maxLocal(corner.set(tree.x() + reach, tree.y() + tree.height(), tree.z() + reach));
      }
      middle = low.add(high).divideLocal(2);
      halfWidth = Math.max(high.x - low.x, high.z - low.z) / 2;
      halfHeight = (high.y - low.y) / 2;
    }

    boolean seenIn(Pass pass, float range) {
      return pass.sees(middle.x, middle.y, middle.z, halfWidth, halfHeight)
          && pass.rangeTo(middle.x, middle.y, middle.z, halfWidth, halfHeight) < range;
    }
  }

  /** The numbers of a tree whose model is {@code width} heights wide. */
  static float[] numbers(Tree tree, int model, float width) {
    float heading = TreeForms.yaw(tree);
    return new float[] {
      tree.x(), tree.y(), tree.z(), tree.height(), heading, model, luck(tree), width
    };
  }

  /** Whether a pass may see the tree whose numbers start at {@code at}. */
  static boolean seen(float[] trees, int at, Pass pass) {
    float height = trees[at + HEIGHT];
    float reach = height * (WIDEST * trees[at + SPARE] / 2 + 0.03f);
    return pass.sees(trees[at], trees[at + 1] + height / 2, trees[at + 2], reach, height / 2);
  }

  /** That tree's distance from the eye; a small tree counts as farther off. */
  static float range(float[] trees, int at, Pass pass) {
    float height = trees[at + HEIGHT];
    return pass.rangeTo(trees[at], trees[at + 1] + height / 2, trees[at + 2], 0, 0)
        / FastMath.clamp(height / Wood.TALL, 0.5f, 1);
  }

  private static float luck(Tree tree) {
    return (float) Rng.unit(Rng.hash(2, tree.id(), 1));
  }

  static Planting of(Area area, List<Tree> trees, TreeModels models) {
    long across =
        Math.max(1, Math.min(MOST_ACROSS, Math.round(Math.sqrt(trees.size() / TREES_A_CHUNK))));
    float side = Math.max(area.width(), area.depth()) / across;
    Map<Integer, List<Tree>> squares = new TreeMap<>();
    for (Tree tree : trees) {
      int column = (int) ((tree.x() - area.west()) / side);
      int row = (int) ((tree.z() - area.north()) / side);
      squares.computeIfAbsent(row * (MOST_ACROSS + 1) + column, key -> new ArrayList<>()).add(tree);
    }
    return new Planting(squares.values().stream().map(some -> new Chunk(some, models)).toList());
  }
}
