package dev.understory.scene.outdoor.trees;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Texture2D;
import dev.understory.core.Work;
import dev.understory.lsystem.Appearance;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.TreeAssetCache;
import dev.understory.scene.render.InstanceBatch;
import java.util.List;

/** What the meshes of one kind of tree are drawn with, in light and as shadows. */
public final class TreeMaterials {
  private final ForestMaterials shared;
  private final List<Texture2D> textures;
  private final Material bark;
  private final Material foliage;
  private final Material woodShadow;
  private final Material foliageShadow;

  public TreeMaterials(Appearance appearance, boolean shrub, ForestMaterials shared, Work work) {
    this(
        TreeAssetCache.textures(appearance, shared.season, shrub, work),
        shared,
        shared.foliage("Foliage", appearance));
  }

  /** For a tree that is seen in summer only. */
  public TreeMaterials(TreeTextures pictures, ForestMaterials shared) {
    this(TreeAssetCache.TextureMipmaps.of(pictures), shared, shared.material("Foliage"));
  }

  private TreeMaterials(
      TreeAssetCache.TextureMipmaps pictures, ForestMaterials shared, Material foliage) {
    this.shared = shared;
    Texture2D lower = shared.tiled(pictures.bark());
    Texture2D upper = shared.tiled(pictures.upperBark());
    Texture2D spray = shared.clamped(pictures.spray());
    textures = List.of(lower, upper, spray);
    bark = shared.material("Bark");
    bark.setTexture("ColorMap", lower);
    bark.setTexture("SecondMap", upper);
    this.foliage = foliage;
    foliage.setTexture("ColorMap", spray);
    woodShadow = shared.material("TreeDepth");
    foliageShadow = shared.material("TreeDepth");
    foliageShadow.setTexture("ColorMap", spray);
    foliageShadow.setBoolean("CutOut", true);
  }

  /** Draws a tree once for each copy in the batch. */
  public void draw(RenderManager renderer, InstanceBatch copies, TreeParts tree, boolean shadow) {
    if (tree.wood().getTriangleCount() > 0) {
      copies.draw(renderer, tree.wood(), shadow ? woodShadow : bark);
    }
    if (tree.foliage().getTriangleCount() > 0) {
      copies.draw(renderer, tree.foliage(), shadow ? foliageShadow : foliage);
    }
  }

  /** Frees the textures now, where they would otherwise last as long as the materials. */
  public void dispose() {
    textures.forEach(shared::free);
  }
}
