package dev.understory.scene.outdoor.undergrowth;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.texture.Texture;
import dev.understory.core.Work;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.CoverTexture;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.shading.TreeAssetCache;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderPass;
import java.util.Arrays;
import java.util.List;

/** Heather, blueberry and grass, as crossed cards. They thin out with distance, by rank. */
final class TuftRenderer implements UndergrowthRenderer.Form {
  /** In the order of {@link CoverTexture}. */
  private static final List<String> FORMS = List.of("grass", "heather", "blueberry");

  private final RenderBudget.Cover budget;
  private final Mesh mesh;
  private final Material[] materials = new Material[FORMS.size()];
  private final InstanceBatch[] batches = new InstanceBatch[FORMS.size()];

  TuftRenderer(ForestMaterials shared, Work work) {
    budget = shared.budget.cover();
    mesh = Meshes.of(tuft(shared.budget.grade() == 0 ? 3 : 5));
    Texture atlas = shared.clamped(TreeAssetCache.cover(work));
    for (int form = 0; form < materials.length; form++) {
      batches[form] = new InstanceBatch();
      materials[form] = shared.material("Cover");
      materials[form].setTexture("ColorMap", atlas);
      materials[form].setFloat("ThickRange", budget.thick());
      materials[form].setFloat("Range", budget.range());
      materials[form].setFloat("Plant", form);
    }
  }

  @Override
  public int draw(
      RenderManager renderer, RenderPass pass, List<PlantInstances> squares, int triangles) {
    for (InstanceBatch batch : batches) {
      batch.clear();
    }
    int spent = 0;
    for (int i = 0; i < squares.size() && spent < triangles; i++) {
      // The same thinning as in Cover.vert, for the square's nearest point.
      double share = Math.pow(budget.thick() / squares.get(i).range, 1.5);
      for (int form = 0; form < batches.length; form++) {
        float[] plants = squares.get(i).plants(FORMS.get(form));
        int end = 0;
        while (end < plants.length && plants[end + PlantInstances.RANK] < share) {
          end += InstanceBatch.NUMBERS;
        }
        batches[form].add(plants, 0, end / InstanceBatch.NUMBERS);
        spent += end / InstanceBatch.NUMBERS * mesh.getTriangleCount();
      }
    }
    for (int form = 0; form < batches.length; form++) {
      batches[form].draw(renderer, mesh, materials[form]);
    }
    return spent;
  }

  @Override
  public void dispose() {
    Arrays.stream(batches).forEach(InstanceBatch::dispose);
    Meshes.free(mesh);
  }

  /** Cards that cross at the root and lean out, so that a tuft has body from above too. */
  private static TriangleMesh tuft(int cards) {
    MeshBuilder mesh = new MeshBuilder();
    for (int card = 0; card < cards; card++) {
      float cos = FastMath.cos(FastMath.TWO_PI * card / cards);
      float sin = FastMath.sin(FastMath.TWO_PI * card / cards);
      mesh.normal(-sin, 0, cos);
      int[] corners = new int[4];
      for (int i = 0; i < corners.length; i++) {
        float across = i == 1 || i == 2 ? 0.5f : -0.5f;
        float up = i < 2 ? 0 : 1 - 0.2f * (card % 2);
        float out = i < 2 ? 0.02f : 0.3f + 0.14f * (card % 2);
        mesh.uv(across + 0.5f, i < 2 ? 0 : 1);
        corners[i] = mesh.vertex(across * cos - out * sin, up, across * sin + out * cos);
      }
      mesh.quad(corners[0], corners[1], corners[2], corners[3]);
    }
    return mesh.build();
  }
}
