package dev.understory.scene.diorama;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.core.Rng;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.render.InstanceBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Copies of one figurine on a slab. */
final class Crowd {
  /** Past so many trees or seeds, an even share of them is shown: they are under a pixel each. */
  private static final int MOST = 120_000;

  private static final int SEED_COLOUR = 0xFFE9A8;
  private static final float SEED_SIZE = 0.016f;

  final TriangleMesh shape;

  /**
   * For each copy: its foot and height; where it stands in the paint, its radius, and a random
   * share.
   */
  final float[] numbers;

  private int count;

  private Crowd(TriangleMesh shape, int size) {
    this.shape = shape;
    numbers = new float[InstanceBatch.NUMBERS * size];
  }

  /** A crowd for each form among a stand's trees. */
  static List<Crowd> ofTrees(Stand stand, Slab slab) {
    SortedMap<String, List<Tree>> byForm = new TreeMap<>();
    List<Tree> all = stand.trees();
    for (int i = 0; i < all.size(); i += stride(all.size())) {
      byForm.computeIfAbsent(all.get(i).grammar(), form -> new ArrayList<>()).add(all.get(i));
    }
    List<Crowd> crowds = new ArrayList<>();
    byForm.forEach(
        (form, trees) -> {
          Appearance.Foliage foliage = Grammars.open(form).appearance().foliage();
          Figurine figurine =
              trees.get(0).species().equals(Tree.SNAG) ? Figurine.SNAG : Figurine.of(foliage);
          Crowd crowd = new Crowd(figurine.mesh(foliage.color()), trees.size());
          for (Tree tree : trees) {
            crowd.add(
                slab.place(tree.x(), tree.y(), tree.z()),
                slab.uv(tree.x(), tree.z()),
                slab.length(tree.height()),
                slab.length(tree.crownRadius()),
                tree.id());
          }
          crowds.add(crowd);
        });
    return crowds;
  }

  /** Seeds in flight, far larger than life. */
  static Crowd ofSeeds(SeedSnapshot seeds, Slab slab) {
    int stride = stride(seeds.count());
    Crowd crowd = new Crowd(Figurine.SEED.mesh(SEED_COLOUR), (seeds.count() + stride - 1) / stride);
    float[] at = seeds.positions();
    for (int i = 0; i < at.length; i += 3 * stride) {
      crowd.add(
          slab.place(at[i], at[i + 1], at[i + 2]),
          slab.uv(at[i], at[i + 2]),
          SEED_SIZE,
          SEED_SIZE / 2.5f,
          i);
    }
    return crowd;
  }

  private static int stride(int size) {
    return size / MOST + 1;
  }

  private void add(Vector3f foot, Vector2f uv, float height, float radius, int id) {
    float luck = (float) Rng.unit(Rng.hash(0, id, 0));
    float[] copy = {foot.x, foot.y, foot.z, height, uv.x, uv.y, radius, luck};
    System.arraycopy(copy, 0, numbers, copy.length * count++, copy.length);
  }
}
