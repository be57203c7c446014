package dev.understory.scene.outdoor.trees;

import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.scene.render.SceneContent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trees that are on show beside the stand, as in the workshop. */
public final class ExhibitRenderer implements RenderLayer {
  /** The luck with which the shaders leave a tree its own shape and colour. */
  private static final float PLAIN = 0.5f;

  private final ForestMaterials shared;
  private final ShadowCascades shadows;
  private SceneContent.@Nullable Exhibition shown;
  private @Nullable TreeMaterials materials;
  private List<UniqueTreeRenderer.UniqueTree> row = List.of();
  private UniqueTreeRenderer trees;

  public ExhibitRenderer(ForestMaterials shared, ShadowCascades shadows) {
    this.shared = shared;
    this.shadows = shadows;
    trees = new UniqueTreeRenderer(row, shared);
  }

  /** Shows these trees, each turned by so many radians. */
  public void show(SceneContent.@Nullable Exhibition exhibition, float turn) {
    if (exhibition != null && !exhibition.equals(shown)) {
      replace(exhibition);
    }
    for (int i = 0; i < row.size(); i++) {
      float[] numbers = row.get(i).numbers;
      if (numbers[TreeInstances.HEADING] != turn) {
        numbers[TreeInstances.HEADING] = turn;
        shadows.renew();
      }
    }
  }

  private void replace(SceneContent.Exhibition next) {
    if (materials == null || shown == null || !next.textures().equals(shown.textures())) {
      if (materials != null) {
        materials.dispose();
      }
      materials = new TreeMaterials(next.textures(), shared);
    }
    shown = next;
    trees.dispose();
    row = new ArrayList<>();
    for (SceneContent.Exhibit tree : next.trees()) {
      Vector3f foot = tree.foot();
      float[] numbers = {
        foot.x, foot.y, foot.z, tree.height(), 0, 0, PLAIN, 2 * tree.mesh().reach()
      };
      row.add(
          new UniqueTreeRenderer.UniqueTree(
              numbers, List.of(TreeParts.of(tree.mesh())), materials));
    }
    trees = new UniqueTreeRenderer(row, shared);
    shared.publish();
    shadows.renew();
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    trees.draw(renderer, pass);
  }

  @Override
  public void dispose() {
    trees.dispose();
  }
}
