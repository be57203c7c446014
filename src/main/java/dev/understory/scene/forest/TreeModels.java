package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.scene.Mesh;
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
import dev.understory.scene.Meshes;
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

  /** A tree's wood and foliage at one detail level. */
  record Parts(Mesh wood, Mesh foliage) {}

  private record Model(Map<TreeDetail, Parts> levels, float width) {}

  final Material bark;
  final Material foliage;
  final Material impostor;
  final Material mirroredImpostor;
  final Material woodShadow;
  final Material foliageShadow;
  final Material impostorShadow;
  private final Model[] models = new Model[COUNT];

  TreeModels(Grammar grammar, Palette palette, Work work) {
    Budget budget = palette.budget;
    TreeTextures textures = TreeTextures.paint(grammar.appearance());
    ImpostorSheet sheet = new ImpostorSheet(textures, COUNT, budget.impostorPixels());
    work.forEach(COUNT, row -> models[row] = grow(grammar, row, budget, sheet));

    Texture2D spray = palette.cutOut(textures.spray());
    bark = palette.material("Bark");
    bark.setTexture("ColorMap", palette.tiled(textures.bark()));
    bark.setTexture("SecondMap", palette.tiled(textures.upperBark()));
    foliage = palette.material("Foliage");
    foliage.setTexture("ColorMap", spray);
    woodShadow = palette.material("TreeDepth");
    foliageShadow = palette.material("TreeDepth");
    foliageShadow.setTexture("ColorMap", spray);
    foliageShadow.setBoolean("CutOut", true);

    Texture2D colors = palette.cutOut(sheet.colors());
    Texture2D shapes = palette.clamped(sheet.shapes());
    impostor = impostor(palette.material("Impostor"), colors, shapes, budget.meshRange());
    mirroredImpostor = impostor(palette.material("Impostor"), colors, shapes, Float.MIN_NORMAL);
    impostorShadow = impostor(palette.material("ImpostorDepth"), colors, shapes, 0);
    impostorShadow.setBoolean("CutOut", true);
  }

  /** The model that shows a tree. Trees of one size differ in how old they look. */
  static int modelOf(Tree tree) {
    long luck = Rng.hash(1, tree.id(), 0);
    double maturity = tree.growth() * (0.72 + 0.5 * Rng.unit(luck));
    int age = maturity < 0.3 ? 0 : maturity < 0.62 ? 1 : maturity < 0.9 ? 2 : 3;
    return age * DERIVATIONS + Math.floorMod(luck, DERIVATIONS);
  }

  Parts parts(int model, TreeDetail detail) {
    return Objects.requireNonNull(models[model].levels().get(detail));
  }

  /** The width of a model's impostor, as a share of its height. */
  float width(int model) {
    return models[model].width();
  }

  void dispose() {
    for (Model model : models) {
      for (Parts parts : model.levels().values()) {
        Meshes.free(parts.wood());
        Meshes.free(parts.foliage());
      }
    }
  }

  private static Model grow(Grammar grammar, int row, Budget budget, ImpostorSheet sheet) {
    Skeleton skeleton = grammar.grow(row, AGES[row / DERIVATIONS]);
    Map<TreeDetail, Parts> levels = new EnumMap<>(TreeDetail.class);
    Stream.concat(budget.bands().stream().map(Band::detail), Stream.ofNullable(budget.caster()))
        .distinct()
        .forEach(
            detail -> {
              TreeMesh mesh = TreeMesh.of(skeleton, detail);
              levels.put(detail, new Parts(Meshes.of(mesh.wood()), Meshes.of(mesh.foliage())));
            });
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
