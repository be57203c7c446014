package dev.understory.scene.outdoor.terrain;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Texture;
import dev.understory.core.Job;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.GroundGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The land and its water, out to the far plane. It is a quadtree of patches that doubles its
 * spacing with distance, so its cost hardly depends on the size of the map. Patches that the eye
 * leaves behind are laid again elsewhere, in the background, so no buffer is allocated once there
 * are enough.
 */
public final class GroundRenderer implements RenderLayer {
  /**
   * The ground as it is seen, as the water reflects it, and its water alone, at the depth of its
   * surface.
   */
  public record Materials(Material seen, Material mirrored, Material water) {
    /** All three, on these ground textures. */
    public static Materials of(ForestMaterials shared, Texture tiles) {
      Materials made =
          new Materials(
              shared.material("Ground"), shared.material("Ground"), shared.material("Ground"));
      Stream.of(made.seen, made.mirrored, made.water)
          .forEach(material -> material.setTexture("Tiles", tiles));
      made.mirrored.setBoolean("Mirrored", true);
      made.mirrored.setInt("Quality", 0);
      made.water.setBoolean("WaterOnly", true);
      return made;
    }
  }

  /**
   * The leaves of the quadtree, and for each the sum of its sides that have a coarser neighbour.
   */
  private record Layout(List<GroundPatch> patches, List<Integer> seams) {}

  /** Cells by which the eye moves before the patches are laid anew. */
  private static final int STRIDE = 3;

  private final MirroredHeightField terrain;
  private final RenderBudget budget;
  private final int cells;
  private final int rootStride;
  private final float far;
  private final VertexBuffer[] seams;
  private List<GroundPatch> patches = List.of();
  private @Nullable Job<Layout> laying;
  private final Deque<GroundPatch> spare = new ConcurrentLinkedDeque<>();
  private final Materials materials;
  private boolean visible = true;
  private final Vector3f laidFor = new Vector3f(Float.NaN, 0, 0);

  /**
   * The eye that is being laid for, in cells: its column, its height over the ground, and its row.
   */
  private final Vector3f eye = new Vector3f();

  public GroundRenderer(
      MirroredHeightField terrain, RenderBudget budget, float far, Materials materials) {
    this.terrain = terrain;
    this.budget = budget;
    this.far = far;
    this.materials = materials;
    cells = budget.patchCells();
    seams = PatchSeams.of(cells + 1);
    rootStride = 2 * Integer.highestOneBit((int) (far / terrain.field().cellSize() / cells) + 1);
  }

  /** Lays the patches for an eye, here and now. */
  public void expect(Vector3f from) {
    show(lay(laidFor.set(from).clone()));
  }

  /** Takes up what has been laid, and has the patches laid again if the eye has moved. */
  public void follow(Vector3f from) {
    if (laying != null && laying.done()) {
      Job<Layout> finished = laying;
      laying = null;
      show(finished.result());
    }
    if (laying == null && !(laidFor.distance(from) < STRIDE * terrain.field().cellSize())) {
      Vector3f next = laidFor.set(from).clone();
      laying = Job.start(1, work -> lay(next));
    }
  }

  /** Whether the patches are those of the present eye. */
  public boolean settled() {
    return laying == null;
  }

  /** It fills only spare patches, and changes none that is being drawn. */
  private Layout lay(Vector3f from) {
    GroundGrid field = terrain.field();
    eye.set(
            from.x - field.x(0),
            Math.abs(from.y - terrain.heightAt(from.x, from.z)),
            from.z - field.z(0))
        .divideLocal(field.cellSize());
    Layout layout = new Layout(new ArrayList<>(), new ArrayList<>());
    int span = rootStride * cells;
    for (int root = 0; root < 9; root++) {
      cover(
          (Math.floorDiv((int) eye.x, span) + root % 3 - 1) * span,
          (Math.floorDiv((int) eye.z, span) + root / 3 - 1) * span,
          rootStride,
          layout);
    }
    return layout;
  }

  private void show(Layout layout) {
    Set<GroundPatch> kept = new HashSet<>(layout.patches);
    patches.stream().filter(patch -> !kept.contains(patch)).forEach(spare::push);
    patches = layout.patches;
    for (int i = 0; i < patches.size(); i++) {
      patches.get(i).geometry.setLodLevel(layout.seams.get(i));
    }
  }

  List<GroundPatch> patches() {
    return patches;
  }

  /** Ground that is left out of the view is still reflected. */
  public void setVisible(boolean ground, boolean water) {
    visible = ground;
    materials.seen().setBoolean("Dry", !water);
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (pass.purpose() == RenderPass.Purpose.MIRROR) {
      draw(
          renderer,
          pass,
          materials.mirrored(),
          Math.min(far, 4 * budget.mirrorRange()),
          pass.eye.y);
    } else if (pass.purpose() == RenderPass.Purpose.VIEW && visible) {
      draw(renderer, pass, materials.seen(), far, Float.NEGATIVE_INFINITY);
    }
  }

  /**
   * Draws the water by itself, so that it hides what stands in it. The ground draws it at the depth
   * of its bed, because a shader that sets its depth is run for hidden pixels too.
   */
  public void drawWater(RenderManager renderer, RenderPass pass) {
    draw(renderer, pass, materials.water(), far, Float.NEGATIVE_INFINITY);
  }

  private void draw(
      RenderManager renderer, RenderPass pass, Material material, float range, float above) {
    // Finest first, so that near hills hide far ones before those are shaded.
    for (int stride = 1; stride <= rootStride; stride *= 2) {
      for (int i = 0; i < patches.size(); i++) {
        GroundPatch patch = patches.get(i);
        if (patch.stride == stride && patch.seenIn(pass, range) && patch.highest() > above) {
          patch.geometry.setMaterial(material);
          renderer.renderGeometry(patch.geometry);
        }
      }
    }
  }

  @Override
  public void dispose() {
    patches.forEach(GroundPatch::dispose);
    spare.forEach(GroundPatch::dispose);
    Arrays.stream(seams).forEach(VertexBuffer::dispose);
  }

  private void cover(int column, int row, int stride, Layout layout) {
    int span = stride * cells;
    if (gap(column, row, span) * terrain.field().cellSize() > far) {
      return;
    }
    if (stride > 1 && splits(column, row, span)) {
      for (int part = 0; part < 4; part++) {
        cover(column + part % 2 * span / 2, row + part / 2 * span / 2, stride / 2, layout);
      }
      return;
    }
    layout.patches.add(patchAt(column, row, stride));
    layout.seams.add(
        stride == rootStride
            ? 0
            : coarser(column + span, row, span, PatchSeams.EAST)
                + coarser(column, row - span, span, PatchSeams.NORTH)
                + coarser(column - span, row, span, PatchSeams.WEST)
                + coarser(column, row + span, span, PatchSeams.SOUTH));
  }

  /** A square splits within its own width of the eye, so neighbours differ by a level at most. */
  private boolean splits(int column, int row, int span) {
    return Math.max(gap(column, row, span), eye.y / 2) < span;
  }

  private int coarser(int column, int row, int span, int side) {
    return parentSplits(column, row, span) ? 0 : side;
  }

  private boolean parentSplits(int column, int row, int span) {
    int parent = 2 * span;
    return splits(column & -parent, row & -parent, parent);
  }

  private float gap(int column, int row, int span) {
    float half = span / 2f;
    return Math.max(Math.abs(column + half - eye.x), Math.abs(row + half - eye.z)) - half;
  }

  private GroundPatch patchAt(int column, int row, int stride) {
    for (int i = 0; i < patches.size(); i++) {
      GroundPatch patch = patches.get(i);
      if (patch.column == column && patch.row == row && patch.stride == stride) {
        return patch;
      }
    }
    GroundPatch patch = spare.isEmpty() ? new GroundPatch(cells + 1, seams) : spare.pop();
    patch.lay(terrain, column, row, stride);
    return patch;
  }
}
