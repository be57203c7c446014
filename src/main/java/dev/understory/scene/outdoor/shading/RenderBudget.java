package dev.understory.scene.outdoor.shading;

import dev.understory.mesh.TreeDetail;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.trees.SpeciesRenderer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a quality spends its triangles and pixels on. Ranges are in metres.
 *
 * @param grade 0 to 2, by which the shaders choose their effort
 * @param bands the mesh levels of a tall tree, nearest first; impostors follow the last
 * @param caster the mesh level that casts the nearest shadows; null leaves them to impostors
 * @param beyondEdgeRange up to which trees are drawn past the edge of the map; then the ground
 *     stands in
 * @param treeRange up to which the trees of a forest that covers its map are drawn; then the ground
 *     is painted as their canopy
 * @param shadowRange half the width of the nearest shadow cascade
 * @param patchCells cells along a side of a patch of ground
 * @param mirrorShrink how many times coarser than the view the picture in the water is
 */
public record RenderBudget(
    int grade,
    List<Band> bands,
    @Nullable TreeDetail caster,
    float beyondEdgeRange,
    float treeRange,
    int shadowPixels,
    float shadowRange,
    int patchCells,
    Cover cover,
    int mirrorShrink,
    float mirrorRange) {
  /** A mesh level, and the range up to which it is drawn. */
  public record Band(TreeDetail detail, float range) {
    /** The share of pixels that it takes at a distance, as it dissolves into the next. */
    public float share(float distance) {
      return Math.min(1, (1 - distance / range) / SpeciesRenderer.OVERLAP);
    }
  }

  /**
   * The undergrowth: all tufts are drawn within {@code thick}, and nothing beyond {@code range}.
   */
  public record Cover(float thick, float range, int triangles) {}

  public static RenderBudget of(Quality quality) {
    return switch (quality) {
      case LOW ->
          new RenderBudget(
              0,
              List.of(new Band(TreeDetail.NEAR, 19), new Band(TreeDetail.MIDDLE, 37)),
              null,
              450,
              750,
              1024,
              22,
              16,
              new Cover(8, 32, 45_000),
              4,
              400);
      case MEDIUM ->
          new RenderBudget(
              1,
              List.of(
                  new Band(TreeDetail.FULL, 34),
                  new Band(TreeDetail.NEAR, 60),
                  new Band(TreeDetail.MIDDLE, 115)),
              TreeDetail.FAR,
              1500,
              1700,
              2048,
              32,
              32,
              new Cover(13, 70, 300_000),
              2,
              3000);
      case HIGH ->
          new RenderBudget(
              2,
              List.of(
                  new Band(TreeDetail.FULL, 60),
                  new Band(TreeDetail.NEAR, 130),
                  new Band(TreeDetail.MIDDLE, 240)),
              TreeDetail.MIDDLE,
              3200,
              2800,
              2560,
              45,
              64,
              new Cover(24, 110, 1_500_000),
              1,
              30_000);
    };
  }

  /** The mesh levels that are drawn. */
  public List<TreeDetail> details() {
    return Stream.concat(bands.stream().map(Band::detail), Stream.ofNullable(caster))
        .distinct()
        .toList();
  }

  public float meshRange() {
    return bands.get(bands.size() - 1).range();
  }

  /** Texels along a side of each of the land's maps that follow the eye. */
  public int windowTexels() {
    return 256 + 128 * grade;
  }
}
