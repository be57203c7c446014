package dev.understory.app.workshop;

import dev.understory.app.workshop.TreeTurntable.Exhibit;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Work;
import dev.understory.io.Output;
import dev.understory.io.model.Glb;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.SliderSetting;
import dev.understory.lsystem.Word;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TreeSurfaces;
import dev.understory.mesh.texture.TreeTextures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The trees that some parameters give, ready for the turntable.
 *
 * @param settings each one as the file has it
 * @param first the tree of the parameters' own seed
 * @param iterations after which that tree is grown
 * @param width of the row, in metres; that and {@code height} hold the grown trees, so that a view
 *     stays put while they grow
 * @param notes on the grammar as it is written
 */
public record GrownTrees(
    TreeParameters parameters,
    Map<SliderSetting, Param.Real> settings,
    Appearance appearance,
    TreeTextures textures,
    List<Exhibit> row,
    Derived first,
    int iterations,
    float width,
    float height,
    List<String> notes) {
  /**
   * A grammar's unit is taken for a metre, but a plant is shown at a size that suits the meadow.
   */
  private static final double LOWEST = 5;

  private static final double TALLEST = 22;

  /** A tree, and the length of its word. */
  record Derived(int symbols, Skeleton skeleton) {}

  /** Derives and meshes the trees. The last trees lend their textures, if they are the same. */
  static GrownTrees grow(TreeParameters parameters, @Nullable GrownTrees last, Work work) {
    Grammar written = parameters.asWritten().grammar();
    Grammar grammar = parameters.grammar();
    // Skipped rewrites only delay a grammar that ends by itself, so the count is the file's own.
    int iterations = written.iterations(parameters.seed(), parameters.age());
    List<Derived> trees = new ArrayList<>();
    List<Skeleton> grown = new ArrayList<>();
    for (int i = 0; i < parameters.variants(); i++) {
      work.checkCancelled();
      long seed = parameters.seed() + i;
      Derived whole =
          derive(
              grammar,
              seed,
              parameters.age(),
              i == 0 ? iterations : written.iterations(seed, parameters.age()));
      grown.add(whole.skeleton());
      trees.add(
          parameters.iteration() == TreeParameters.GROWN
              ? whole
              : derive(grammar, seed, parameters.age(), parameters.iteration()));
    }
    List<TreeMesh> meshes =
        trees.stream().map(tree -> TreeMesh.of(tree.skeleton(), parameters.detail())).toList();
    double tallest = 0;
    double widest = 0;
    for (int i = 0; i < trees.size(); i++) {
      Skeleton larger =
          trees.get(i).skeleton().height() > grown.get(i).height()
              ? trees.get(i).skeleton()
              : grown.get(i);
      tallest = Math.max(tallest, larger.height());
      widest = Math.max(widest, 2 * larger.height() * TreeMesh.of(larger, TreeDetail.FAR).reach());
    }
    double scale = Math.max(LOWEST, Math.min(TALLEST, tallest)) / tallest;
    // Crowns are not round, so neighbours may stand a little nearer than their reach.
    double spacing = scale * Math.max(0.72 * widest, 0.25 * tallest);
    List<Exhibit> row = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      row.add(
          new Exhibit(
              meshes.get(i),
              (float) (scale * trees.get(i).skeleton().height()),
              (float) (spacing * (i - (trees.size() - 1) / 2.0))));
    }
    Appearance appearance = grammar.appearance();
    return new GrownTrees(
        parameters,
        Arrays.stream(SliderSetting.values())
            .collect(Collectors.toMap(setting -> setting, setting -> setting.in(written))),
        appearance,
        last != null && last.appearance.equals(appearance)
            ? last.textures
            : TreeTextures.paint(appearance),
        row,
        trees.get(0),
        iterations,
        (float) (spacing * (trees.size() - 1) + scale * widest),
        (float) (scale * tallest),
        last != null && last.parameters.grammarText().equals(parameters.grammarText())
            ? last.notes
            : written.notes());
  }

  private static Derived derive(Grammar grammar, long seed, double age, int iterations) {
    Word word = grammar.derive(seed, age, iterations);
    return new Derived(word.length(), grammar.interpret(word, seed, age));
  }

  Param.Real setting(SliderSetting setting) {
    return Objects.requireNonNull(settings.get(setting));
  }

  /** The first tree in binary glTF, with a metre for the grammar's unit. */
  Output.Content glb() {
    Exhibit tree = row.get(0);
    if (tree.mesh().triangleCount() == 0) {
      throw new BadInputException("This iteration draws nothing yet; grow the tree further.");
    }
    return Glb.of(
        TreeSurfaces.alone(parameters.grammar(), tree.mesh(), (float) first.skeleton().height()));
  }
}
