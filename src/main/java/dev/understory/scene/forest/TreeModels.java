package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.texture.Texture2D;
import dev.understory.core.Work;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeForms;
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
  private record Model(Map<TreeDetail, TreeParts> levels, float width) {}

  final TreeMaterials materials;
  final Material impostor;
  final Material mirroredImpostor;
  final Material impostorShadow;
  private final Model[] models = new Model[TreeForms.COUNT];

  TreeModels(Grammar grammar, Palette palette, Work work) {
    Budget budget = palette.budget;
    TreeTextures textures = TreeTextures.paint(grammar.appearance());
    ImpostorSheet sheet = new ImpostorSheet(textures, TreeForms.COUNT, budget.impostorPixels());
    work.forEach(TreeForms.COUNT, row -> models[row] = grow(grammar, row, budget, sheet));

    materials = new TreeMaterials(textures, palette);
    Texture2D colors = palette.cutOut(sheet.colors());
    Texture2D shapes = palette.clamped(sheet.shapes());
    impostor = impostor(palette.material("Impostor"), colors, shapes, budget.meshRange());
    mirroredImpostor = impostor(palette.material("Impostor"), colors, shapes, Float.MIN_NORMAL);
    impostorShadow = impostor(palette.material("ImpostorDepth"), colors, shapes, 0);
    impostorShadow.setBoolean("CutOut", true);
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
    Skeleton skeleton = TreeForms.grow(grammar, row);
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
    material.setVector4("Sheet", new Vector4f(meshRange, TreeForms.COUNT, Wood.TALL, Wood.OVERLAP));
    return material;
  }
}
