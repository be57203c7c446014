package dev.understory.scene.forest;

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
import dev.understory.scene.forest.Budget.Band;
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
final class Specimens implements Layer {
  /** One tree, with its numbers as in a {@link Planting}. */
  static final class Specimen {
    final float[] numbers;

    /** Nearest first; the last serves to the horizon. */
    private final List<TreeParts> levels;

    private final TreeMaterials materials;

    Specimen(float[] numbers, List<TreeParts> levels, TreeMaterials materials) {
      this.numbers = numbers;
      this.levels = levels;
      this.materials = materials;
    }
  }

  private record Form(Grammar grammar, TreeMaterials materials) {}

  private final List<Specimen> trees;
  private final Palette palette;
  private final Batch batch = new Batch();
  private final float[] copy = new float[Batch.NUMBERS];

  Specimens(List<Specimen> trees, Palette palette) {
    this.trees = trees;
    this.palette = palette;
  }

  /** Derives each tree at its exact age, with a seed from where it stands. */
  static Specimens grow(List<Tree> trees, Palette palette, Work work) {
    Map<String, Form> forms = new TreeMap<>();
    for (Tree tree : trees) {
      forms.computeIfAbsent(
          tree.grammar(),
          name -> {
            Grammar grammar = Grammars.open(name);
            return new Form(grammar, new TreeMaterials(grammar.appearance(), false, palette, work));
          });
    }
    List<TreeDetail> details =
        Stream.concat(palette.budget.bands().stream().map(Band::detail), Stream.of(TreeDetail.FAR))
            .distinct()
            .toList();
    Specimen[] grown = new Specimen[trees.size()];
    AtomicInteger done = new AtomicInteger();
    work.forEach(
        grown.length,
        i -> {
          Tree tree = trees.get(i);
          Form form = Objects.requireNonNull(forms.get(tree.grammar()));
          Skeleton skeleton = derive(form.grammar(), tree);
          List<TreeMesh> meshes =
              details.stream().map(detail -> TreeMesh.of(skeleton, detail)).toList();
          float[] numbers = Planting.numbers(tree, 0, 2 * meshes.get(0).reach());
          grown[i] =
              new Specimen(numbers, meshes.stream().map(TreeParts::of).toList(), form.materials());
          work.report("Deriving every tree", (double) done.incrementAndGet() / grown.length);
        });
    return new Specimens(Arrays.asList(grown), palette);
  }

  static Skeleton derive(Grammar grammar, Tree tree) {
    long seed = Rng.hash(tree.id(), Float.floatToIntBits(tree.x()), Float.floatToIntBits(tree.z()));
    return grammar.grow(seed, TreeVariants.maturity(tree));
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    List<Band> bands = palette.budget.bands();
    for (int i = 0; i < trees.size(); i++) {
      Specimen tree = trees.get(i);
      if (!Planting.seen(tree.numbers, pass)) {
        continue;
      }
      int last = tree.levels.size() - 1;
      float range = Planting.range(tree.numbers, pass) / palette.reach.x;
      int level = pass.purpose() == Pass.Purpose.VIEW ? 0 : last;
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

  private void draw(RenderManager renderer, Pass pass, Specimen tree, int level, float share) {
    System.arraycopy(tree.numbers, 0, copy, 0, Batch.NUMBERS);
    copy[Planting.SPARE] = share;
    batch.clear();
    batch.add(copy, 0);
    boolean shadow =
        pass.purpose() == Pass.Purpose.NEAR_SHADOW || pass.purpose() == Pass.Purpose.FAR_SHADOW;
    tree.materials.draw(renderer, batch, tree.levels.get(level), shadow);
  }

  @Override
  public void dispose() {
    batch.dispose();
    trees.forEach(tree -> tree.levels.forEach(TreeParts::dispose));
  }
}
