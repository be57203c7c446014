package dev.understory.scene.forest;

import dev.understory.mesh.TreeDetail;
import dev.understory.scene.Quality;
import java.util.List;

/**
 * What a quality spends its triangles and pixels on. Ranges are in metres.
 *
 * @param grade 0 to 2, by which the shaders choose their effort
 * @param bands the mesh levels of a tall tree, nearest first; impostors follow the last
 * @param caster the mesh level that casts the nearest shadows
 * @param shadowRange half the width of the nearest shadow cascade
 * @param patchCells cells along a side of a patch of ground
 * @param tufts low plants on a square metre, within {@code thickCover} of the eye
 * @param mirrorShrink how many times coarser than the view the picture in the water is
 */
record Budget(
    int grade,
    List<Band> bands,
    TreeDetail caster,
    int impostorPixels,
    int shadowPixels,
    float shadowRange,
    int patchCells,
    float tufts,
    float thickCover,
    float coverRange,
    int mirrorShrink,
    float mirrorRange) {
  /** A mesh level, and the range up to which it is drawn. */
  record Band(TreeDetail detail, float range) {}

  static Budget of(Quality quality) {
    return switch (quality) {
      case LOW ->
          new Budget(
              0,
              List.of(new Band(TreeDetail.NEAR, 22), new Band(TreeDetail.FAR, 60)),
              TreeDetail.FAR,
              128,
              1024,
              22,
              16,
              3,
              7,
              30,
              4,
              500);
      case MEDIUM ->
          new Budget(
              1,
              List.of(
                  new Band(TreeDetail.FULL, 30),
                  new Band(TreeDetail.NEAR, 60),
                  new Band(TreeDetail.MIDDLE, 115)),
              TreeDetail.MIDDLE,
              256,
              2048,
              32,
              32,
              8,
              12,
              65,
              2,
              3000);
      case HIGH ->
          new Budget(
              2,
              List.of(
                  new Band(TreeDetail.FULL, 60),
                  new Band(TreeDetail.NEAR, 130),
                  new Band(TreeDetail.MIDDLE, 240)),
              TreeDetail.NEAR,
              256,
              2560,
              45,
              64,
              11,
              18,
              95,
              1,
              30_000);
    };
  }

  float meshRange() {
    return bands.get(bands.size() - 1).range();
  }
}
