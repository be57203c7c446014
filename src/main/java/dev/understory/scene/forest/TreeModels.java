package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture2D;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.ImpostorSheet;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.forest.Budget.Band;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One species ready to draw: several derivations at each age, as meshes and as impostors. */
final class TreeModels {
  private static final double[] AGES = {0, 0.45, 0.8, 1};
  private static final int DERIVATIONS = 3;
  static final int COUNT = AGES.length * DERIVATIONS;

  private record Model(Map<TreeDetail, TreeParts> levels, float width) {}

  final TreeMaterials materials;
  final Material impostor;
  final Material mirroredImpostor;
  final Material impostorShadow;
  private final Model[] models = new Model[COUNT];

  TreeModels(Grammar grammar, Palette palette, Work work) {
    Budget budget = palette.budget;
    TreeTextures textures = TreeTextures.paint(grammar.appearance());
    ImpostorSheet sheet = new ImpostorSheet(textures, COUNT, budget.impostorPixels());
    work.forEach(COUNT, row -> models[row] = grow(grammar, row, budget, sheet));

    materials = new TreeMaterials(textures, palette);
    Texture2D colors = palette.cutOut(sheet.colors());
    Texture2D shapes = palette.clamped(sheet.shapes());
    impostor = impostor(palette.material("Impostor"), colors, shapes, budget.meshRange());
    mirroredImpostor = impostor(palette.material("Impostor"), colors, shapes, Float.MIN_NORMAL);
    impostorShadow = impostor(palette.material("ImpostorDepth"), colors, shapes, 0);
    impostorShadow.setBoolean("CutOut", true);
  }

  /** How old a tree looks, from 0 to 1. Trees of one size differ in that. */
  static double maturity(Tree tree) {
    return Math.min(1, tree.growth() * (0.72 + 0.5 * Rng.unit(Rng.hash(1, tree.id(), 0))));
  }

  /** The model that shows a tree. */
  static int modelOf(Tree tree) {
    double maturity = maturity(tree);
    int age = maturity < 0.3 ? 0 : maturity < 0.62 ? 1 : maturity < 0.9 ? 2 : 3;
    return age * DERIVATIONS + Math.floorMod(Rng.hash(1, tree.id(), 0), DERIVATIONS);
  }

  TreeParts parts(int model, TreeDetail detail) {
    return Objects.requireNonNull(models[model].levels().get(detail));
  }

  /** The width of a model's impostor, as a share of its height. */
  float width(int model) {
    return models[model].width();
  }

  void dispose() {
    for (Model model : models) {
      model.levels().values().forEach(TreeParts::dispose);
    }
  }

  private static Model grow(Grammar grammar, int row, Budget budget, ImpostorSheet sheet) {
    Skeleton skeleton = grammar.grow(row, AGES[row / DERIVATIONS]);
    Map<TreeDetail, TreeParts> levels = new EnumMap<>(TreeDetail.class);
    Stream.concat(budget.bands().stream().map(Band::detail), Stream.ofNullable(budget.caster()))
        .distinct()
        .forEach(detail -> levels.put(detail, TreeParts.of(TreeMesh.of(skeleton, detail))));
    return new Model(levels, sheet.draw(row, TreeMesh.of(skeleton, TreeDetail.NEAR)));
  }

  private static Material impostor(
      Material material, Texture2D colors, Texture2D shapes, float meshRange) {
    material.setTexture("ColorMap", colors);
    material.setTexture("SecondMap", shapes);
    material.setVector4("Sheet", new Vector4f(meshRange, COUNT, Wood.TALL, Wood.OVERLAP));
    return material;
  }
}
