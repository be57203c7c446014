package dev.understory.scene.outdoor.trees;

import com.jme3.material.Material;
import com.jme3.texture.Texture2D;
import dev.understory.core.Work;
import dev.understory.lsystem.Appearance;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeVariants;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.TreeAssetCache;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** One species ready to draw: several derivations at each age, as meshes and as impostors. */
final class TreeModels {
  private record Model(Map<TreeDetail, TreeParts> levels, float width) {}

  final TreeMaterials materials;
  final Material impostor;
  final Material mirroredImpostor;
  final Material impostorShadow;
  private final Model[] models = new Model[TreeVariants.COUNT];

  TreeModels(String name, ForestMaterials shared, Work work) {
    TreeAssetCache.SpeciesAssets grown = TreeAssetCache.trees(name, shared.season, work);
    work.forEach(
        models.length,
        form -> {
          TreeAssetCache.Model model = grown.models().get(form);
          Map<TreeDetail, TreeParts> levels = new EnumMap<>(TreeDetail.class);
          shared
              .budget
              .details()
              .forEach(detail -> levels.put(detail, TreeParts.of(model.mesh(detail))));
          models[form] = new Model(levels, model.width);
        });
    Appearance looks = grown.appearance();
    materials = new TreeMaterials(looks, false, shared, work);
    Texture2D colors = shared.clamped(grown.colors());
    Texture2D shapes = shared.clamped(grown.shapes());
    impostor =
        impostor(shared.foliage("Impostor", looks), colors, shapes, shared.budget.meshRange());
    mirroredImpostor =
        impostor(shared.foliage("Impostor", looks), colors, shapes, Float.MIN_NORMAL);
    impostorShadow = impostor(shared.material("ImpostorDepth"), colors, shapes, 0);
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

  private static Material impostor(
      Material material, Texture2D colors, Texture2D shapes, float meshRange) {
    material.setTexture("ColorMap", colors);
    material.setTexture("SecondMap", shapes);
    material.setFloat("MeshRange", meshRange);
    material.setFloat("AtlasRows", TreeVariants.COUNT);
    material.setFloat("Tall", SpeciesRenderer.TALL);
    material.setFloat("Overlap", SpeciesRenderer.OVERLAP);
    return material;
  }
}
