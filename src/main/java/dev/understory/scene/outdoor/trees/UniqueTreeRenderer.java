package dev.understory.scene.outdoor.trees;

import com.jme3.renderer.RenderManager;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TreeVariants;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.RenderBudget.Band;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Trees that share no mesh: each is derived on its own and drawn on its own. They have no
 * impostors, since those would take more memory than the meshes.
 */
public final class UniqueTreeRenderer implements RenderLayer {
  /** One tree, with its numbers as in a {@link TreeInstances}. */
  static final class UniqueTree {
    final float[] numbers;

    /** Nearest first; the last serves to the horizon. */
    private final List<TreeParts> levels;

    private final TreeMaterials materials;

    UniqueTree(float[] numbers, List<TreeParts> levels, TreeMaterials materials) {
      this.numbers = numbers;
      this.levels = levels;
      this.materials = materials;
    }
  }

  private record Form(Grammar grammar, TreeMaterials materials) {}

  private final List<UniqueTree> trees;
  private final ForestMaterials shared;
  private final InstanceBatch batch = new InstanceBatch();
  private final float[] copy = new float[InstanceBatch.NUMBERS];

  UniqueTreeRenderer(List<UniqueTree> trees, ForestMaterials shared) {
    this.trees = trees;
    this.shared = shared;
  }

  /** Derives each tree at its exact age, with a seed from where it stands. */
  static UniqueTreeRenderer grow(List<Tree> trees, ForestMaterials shared, Work work) {
    Map<String, Form> forms = new TreeMap<>();
    for (Tree tree : trees) {
      forms.computeIfAbsent(
          tree.grammar(),
          name -> {
            Grammar grammar = Grammars.open(name);
            return new Form(grammar, new TreeMaterials(grammar.appearance(), false, shared, work));
          });
    }
    List<TreeDetail> details =
        Stream.concat(shared.budget.bands().stream().map(Band::detail), Stream.of(TreeDetail.FAR))
            .distinct()
            .toList();
    UniqueTree[] grown = new UniqueTree[trees.size()];
    AtomicInteger done = new AtomicInteger();
    work.forEach(
        grown.length,
        i -> {
          Tree tree = trees.get(i);
          Form form = Objects.requireNonNull(forms.get(tree.grammar()));
          Skeleton skeleton = derive(form.grammar(), tree);
          List<TreeMesh> meshes =
              details.stream().map(detail -> TreeMesh.of(skeleton, detail)).toList();
          float[] numbers = TreeInstances.numbers(tree, 0, 2 * meshes.get(0).reach());
          grown[i] =
              new UniqueTree(
                  numbers, meshes.stream().map(TreeParts::of).toList(), form.materials());
          work.report("Deriving every tree", (double) done.incrementAndGet() / grown.length);
        });
    return new UniqueTreeRenderer(Arrays.asList(grown), shared);
  }

  static Skeleton derive(Grammar grammar, Tree tree) {
    long seed = Rng.hash(tree.id(), Float.floatToIntBits(tree.x()), Float.floatToIntBits(tree.z()));
    return grammar.grow(seed, TreeVariants.maturity(tree));
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    List<Band> bands = shared.budget.bands();
    for (int i = 0; i < trees.size(); i++) {
      UniqueTree tree = trees.get(i);
      if (!TreeInstances.seen(tree.numbers, pass)) {
        continue;
      }
      int last = tree.levels.size() - 1;
      float range = TreeInstances.range(tree.numbers, pass) / shared.uniforms.meshRangeShare();
      int level = pass.purpose() == RenderPass.Purpose.VIEW ? 0 : last;
      while (level < last && range >= bands.get(level).range()) {
        level++;
      }
      float share = level == last ? 1 : bands.get(level).share(range);
      draw(renderer, pass, tree, level, share);
      if (share < 1) {
        draw(renderer, pass, tree, level + 1, share - 1);
      }
    }
  }

  private void draw(
      RenderManager renderer, RenderPass pass, UniqueTree tree, int level, float share) {
    System.arraycopy(tree.numbers, 0, copy, 0, InstanceBatch.NUMBERS);
    copy[TreeInstances.SPARE] = share;
    batch.clear();
    batch.add(copy, 0);
    boolean shadow =
        pass.purpose() == RenderPass.Purpose.NEAR_SHADOW
            || pass.purpose() == RenderPass.Purpose.FAR_SHADOW;
    tree.materials.draw(renderer, batch, tree.levels.get(level), shadow);
  }

  @Override
  public void dispose() {
    batch.dispose();
    trees.forEach(tree -> tree.levels.forEach(TreeParts::dispose));
  }
}
