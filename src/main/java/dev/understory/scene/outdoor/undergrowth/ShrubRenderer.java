package dev.understory.scene.outdoor.undergrowth;

import com.jme3.math.FastMath;
import com.jme3.renderer.RenderManager;
import dev.understory.core.Work;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.trees.TreeInstances;
import dev.understory.scene.outdoor.trees.TreeMaterials;
import dev.understory.scene.outdoor.trees.TreeParts;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.RenderPass;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;

/** The plants of the undergrowth that a grammar grows, such as ferns and junipers, as meshes. */
final class ShrubRenderer implements UndergrowthRenderer.Form {
  private static final double[] AGES = {0.35, 0.7, 1};

  /** A plant of this height in metres is seen to the end of the floor's range. */
  private static final float TALL = 1.6f;

  /** The shares of a plant's range in which it has the finer mesh, and in which it dissolves. */
  private static final float NEAR = 0.3f;

  private static final float FADE = 0.15f;

  private final String grammar;
  private final float range;
  private final TreeMaterials materials;
  private final TreeParts[] models = new TreeParts[2 * AGES.length];
  private final InstanceBatch[] batches = new InstanceBatch[models.length];
  private final float[] plant = new float[InstanceBatch.NUMBERS];

  ShrubRenderer(String grammar, ForestMaterials shared, Work work) {
    this.grammar = grammar;
    range = shared.budget.cover().range();
    Grammar rules = Grammars.open(grammar);
    materials = new TreeMaterials(rules.appearance(), true, shared, work);
    int grade = shared.budget.grade();
    work.forEach(
        AGES.length,
        age -> {
          Skeleton skeleton = rules.grow(age, AGES[age]);
          models[age] = finestWithin(skeleton, 600 << grade);
          models[AGES.length + age] = finestWithin(skeleton, 120 << grade);
        });
    Arrays.setAll(batches, i -> new InstanceBatch());
  }

  private static TreeParts finestWithin(Skeleton skeleton, int triangles) {
    for (TreeDetail detail : EnumSet.range(TreeDetail.FULL, TreeDetail.MIDDLE)) {
      TreeMesh mesh = TreeMesh.of(skeleton, detail);
      if (mesh.triangleCount() <= triangles) {
        return TreeParts.of(mesh);
      }
    }
    return TreeParts.of(TreeMesh.of(skeleton, TreeDetail.FAR));
  }

  @Override
  public int draw(
      RenderManager renderer, RenderPass pass, List<PlantInstances> squares, int triangles) {
    boolean shadow = pass.purpose() != RenderPass.Purpose.VIEW;
    for (InstanceBatch batch : batches) {
      batch.clear();
    }
    int spent = 0;
    for (int i = 0; i < squares.size() && spent < triangles; i++) {
      float[] plants = squares.get(i).plants(grammar);
      for (int at = 0; at < plants.length; at += InstanceBatch.NUMBERS) {
        System.arraycopy(plants, at, plant, 0, InstanceBatch.NUMBERS);
        spent += place(pass, shadow);
      }
    }
    for (int i = 0; i < models.length; i++) {
      materials.draw(renderer, batches[i], models[i], shadow);
    }
    return spent;
  }

  /** Adds the present plant to its batch if it is in sight, and returns its triangles. */
  private int place(RenderPass pass, boolean shadow) {
    float height = plant[PlantInstances.HEIGHT];
    float out =
        pass.rangeTo(plant[0], plant[1], plant[2], 0, 0)
            / range
            / FastMath.clamp(height / TALL, 0.4f, 1);
    if (out >= 1 || !pass.sees(plant[0], plant[1], plant[2], 1.5f * height, height)) {
      return 0;
    }
    int model =
        (int) (plant[PlantInstances.LUCK] * AGES.length) % AGES.length
            + (shadow || out > NEAR ? AGES.length : 0);
    plant[TreeInstances.SPARE] = Math.min(1, (1 - out) / FADE);
    batches[model].add(plant, 0);
    return models[model].wood().getTriangleCount() + models[model].foliage().getTriangleCount();
  }

  @Override
  public void dispose() {
    Arrays.stream(batches).forEach(InstanceBatch::dispose);
    Arrays.stream(models).forEach(TreeParts::dispose);
  }
}
