package dev.understory.scene.outdoor.trees;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeVariants;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.shading.RenderBudget.Band;
import dev.understory.scene.outdoor.trees.TreeInstances.Chunk;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws the trees of one species. Each chunk keeps a mesh of impostors, of which the shader drops
 * the near ones; those are gathered for each pass into a batch for each model and mesh level.
 */
public final class SpeciesRenderer implements RenderLayer {
  /** Trees lower than this, in metres, change their detail level nearer to the eye. */
  static final float TALL = 18;

  /** The last share of a level's range, over which it dissolves into the next. */
  public static final float OVERLAP = 0.1f;

  /** Past the map's edge, trees cast shadows and are reflected up to this range, in metres. */
  private static final float BEYOND_EDGE_DETAIL = 170;

  /**
   * Of the range of the trees, the share in which they are reflected, and in which the dead are
   * seen.
   */
  private static final float MIRRORED_SHARE = 0.6f;

  private static final float DEAD_SHARE = 0.3f;

  final TreeModels models;

  private final RenderBudget budget;
  private final ForestMaterials shared;
  private final List<MirroredMapTile> mapTiles;

  /** The meshes of the stand's chunks, which are filled again for each new stand. */
  private final List<ImpostorMesh> standImpostors = new ArrayList<>();

  /** The chunks of the stand, and after them those of the blocks; and the impostors of each. */
  private final List<Chunk> chunks = new ArrayList<>();

  private final List<ImpostorMesh> impostors = new ArrayList<>();
  private int standChunks;
  private float rangeShare = 1;
  private final InstanceBatch[] meshes;
  private final float[] tree = new float[InstanceBatch.NUMBERS];

  /** Each seen chunk's range above its index, for drawing the nearest first. */
  private long[] order = {};

  SpeciesRenderer(TreeModels models, ForestMaterials shared, List<MirroredMapTile> mapTiles) {
    this.models = models;
    this.mapTiles = mapTiles;
    budget = shared.budget;
    this.shared = shared;
    meshes = new InstanceBatch[budget.bands().size() * TreeVariants.COUNT];
    Arrays.setAll(meshes, i -> new InstanceBatch());
  }

  /** Shows these trees in place of the last stand's. */
  void show(TreeInstances sorted) {
    chunks.subList(0, standChunks).clear();
    impostors.subList(0, standChunks).clear();
    standChunks = sorted.chunks().size();
    for (int i = 0; i < standChunks; i++) {
      if (i == standImpostors.size()) {
        standImpostors.add(new ImpostorMesh());
      }
      standImpostors.get(i).fill(sorted.chunks().get(i).trees);
    }
    chunks.addAll(0, sorted.chunks());
    impostors.addAll(0, standImpostors.subList(0, standChunks));
    order = new long[chunks.size()];
  }

  /** Shows a chunk besides the stand. Its impostors stay the caller's to free. */
  void add(Chunk chunk, ImpostorMesh mesh) {
    chunks.add(chunk);
    impostors.add(mesh);
    order = new long[chunks.size()];
  }

  /** Takes these for dead trees, which are too thin to be worth a draw call far off. */
  void markDead() {
    rangeShare = DEAD_SHARE;
  }

  void remove(Chunk chunk) {
    int index = chunks.lastIndexOf(chunk);
    chunks.remove(index);
    impostors.remove(index);
  }

  /** How many trees lie within the budget's mesh range of an eye, all round it. */
  int countNear(Vector3f eye) {
    int count = 0;
    for (int i = 0; i < tileCount() * chunks.size(); i++) {
      MirroredMapTile mapTile = mapTiles.get(i / chunks.size());
      // A mirror image of the mirror image is the place itself.
      count +=
          chunks
              .get(i % chunks.size())
              .countNear(mapTile.x(eye.x), eye.y, mapTile.z(eye.z), budget.meshRange());
    }
    return count;
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    switch (pass.purpose()) {
      case NEAR_SHADOW, FAR_SHADOW -> {
        if (pass.purpose() == RenderPass.Purpose.NEAR_SHADOW && budget.caster() != null) {
          drawMeshes(renderer, pass, budget.caster());
        } else {
          drawImpostors(renderer, pass, models.impostorShadow, Float.MAX_VALUE, BEYOND_EDGE_DETAIL);
        }
      }
      case MIRROR ->
          drawImpostors(
              renderer,
              pass,
              models.mirroredImpostor,
              Math.min(budget.mirrorRange(), MIRRORED_SHARE * shared.uniforms.treeRange()),
              Math.max(BEYOND_EDGE_DETAIL, budget.beyondEdgeRange() / 3));
      case VIEW -> {
        drawMeshes(renderer, pass, null);
        drawImpostors(renderer, pass, models.impostor, Float.MAX_VALUE, budget.beyondEdgeRange());
      }
    }
  }

  @Override
  public void dispose() {
    standImpostors.forEach(ImpostorMesh::dispose);
    Arrays.stream(meshes).forEach(InstanceBatch::dispose);
    models.dispose();
  }

  private int tileCount() {
    return shared.beyondEdge ? mapTiles.size() : 1;
  }

  private void drawImpostors(
      RenderManager renderer,
      RenderPass pass,
      Material material,
      float range,
      float beyondEdgeRange) {
    for (int at = 0; at < tileCount(); at++) {
      MirroredMapTile mapTile = mapTiles.get(at);
      int seen = 0;
      for (int i = 0; i < chunks.size(); i++) {
        float away = chunks.get(i).rangeIn(pass, mapTile);
        if (away
            < Math.min(
                rangeShare * shared.uniforms.treeRange(),
                mapTile.isMap() ? range : beyondEdgeRange)) {
          order[seen++] = (long) away << Integer.SIZE | i;
        }
      }
      Arrays.sort(order, 0, seen);
      shared.uniforms.tileOffset.set(mapTile.east(), mapTile.south());
      shared.uniforms.tileFlip.set(mapTile.flipX(), mapTile.flipZ());
      for (int i = 0; i < seen; i++) {
        impostors.get((int) order[i]).draw(renderer, material);
      }
    }
  }

  /**
   * Draws the trees near the eye, or with a {@code caster} level the shadows of all in the pass.
   */
  private void drawMeshes(RenderManager renderer, RenderPass pass, @Nullable TreeDetail caster) {
    boolean shadow = caster != null;
    for (InstanceBatch batch : meshes) {
      batch.clear();
    }
    for (int i = 0; i < tileCount() * chunks.size(); i++) {
      MirroredMapTile mapTile = mapTiles.get(i / chunks.size());
      Chunk chunk = chunks.get(i % chunks.size());
      if (chunk.rangeIn(pass, mapTile) < (shadow ? Float.MAX_VALUE : budget.meshRange())) {
        gather(chunk.trees, mapTile, pass, shadow);
      }
    }
    for (int i = 0; i < meshes.length; i++) {
      TreeDetail detail =
          caster != null ? caster : budget.bands().get(i / TreeVariants.COUNT).detail();
      models.materials.draw(
          renderer, meshes[i], models.parts(i % TreeVariants.COUNT, detail), shadow);
    }
  }

  private void gather(float[] trees, MirroredMapTile mapTile, RenderPass pass, boolean shadow) {
    for (int at = 0; at < trees.length; at += InstanceBatch.NUMBERS) {
      System.arraycopy(trees, at, tree, 0, InstanceBatch.NUMBERS);
      tree[0] = mapTile.x(tree[0]);
      tree[2] = mapTile.z(tree[2]);
      float range = TreeInstances.range(tree, pass) / shared.uniforms.meshRangeShare();
      if ((shadow || range < budget.meshRange()) && TreeInstances.seen(tree, pass)) {
        place(shadow ? 0 : range);
      }
    }
  }

  private void place(float range) {
    List<Band> bands = budget.bands();
    int band = 0;
    while (range >= bands.get(band).range()) {
      band++;
    }
    float share = bands.get(band).share(range);
    add(band, share);
    if (share < 1 && band + 1 < bands.size()) {
      add(band + 1, share - 1);
    }
  }

  private void add(int band, float share) {
    tree[TreeInstances.SPARE] = share;
    meshes[band * TreeVariants.COUNT + (int) tree[TreeInstances.MODEL]].add(tree, 0);
  }
}
