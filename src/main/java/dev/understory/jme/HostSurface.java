package dev.understory.jme;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainGrid;
import com.jme3.terrain.geomipmap.TerrainPatch;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.terrain.heightmap.HeightMap;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.terrain.HeightField;
import java.util.Arrays;
import java.util.List;

/**
 * The triangles of a host's terrain at full detail, centred on the origin. They differ from those
 * of a {@link HeightField} in two ways: cells may be oblong, and jME splits the first and the last
 * cell of each patch along the other diagonal.
 *
 * <pre>
 *   \ / / /
 *   / / / /    a patch of 4 x 4 cells, north up
 *   / / / /
 *   / / / \
 * </pre>
 */
final class HostSurface {
  private static final int NO_PATCHES = 0;

  private final int side;
  private final int patchCells;
  private final float[] heights;
  private final float cellX;
  private final float cellZ;

  /** Takes over {@code heights}, and scales them. */
  private HostSurface(int side, int patchCells, float[] heights, Vector3f scale) {
    if (!(Vector3f.isValidVector(scale) && scale.x > 0 && scale.y > 0 && scale.z > 0)) {
      throw new BadInputException("the terrain's scale must be positive on each axis: " + scale);
    }
    this.side = side;
    this.patchCells = patchCells;
    this.heights = heights;
    cellX = scale.x;
    cellZ = scale.z;
    for (int point = 0; point < heights.length; point++) {
      heights[point] *= scale.y;
      if (!Float.isFinite(heights[point])) {
        throw new BadInputException(
            Words.format(
                "the terrain has no finite height at column %d, row %d",
                point % side, point / side));
      }
    }
  }

  static HostSurface of(HeightMap map, Vector3f scale) {
    if (map.getHeightMap() == null && (!map.load() || map.getHeightMap() == null)) {
      throw new BadInputException("the height map could not be loaded");
    }
    int side = map.getSize();
    Limits.checkHeightmap(side, side);
    float[] heights = map.getScaledHeightMap().clone();
    if (heights.length != side * side) {
      throw new BadInputException(
          Words.format("a height map of size %d cannot have %d heights", side, heights.length));
    }
    return new HostSurface(side, NO_PATCHES, heights, scale);
  }

  /** Reads the patches, since {@code getHeightMap} can fail where a host has attached models. */
  static HostSurface of(TerrainQuad terrain) {
    List<TerrainPatch> patches = terrain.descendantMatches(TerrainPatch.class);
    if (terrain instanceof TerrainGrid || patches.isEmpty()) {
      throw new BadInputException(
          "the terrain is empty or paged; give one TerrainQuad that holds its heights");
    }
    Vector3f turnedEast = terrain.getWorldRotation().mult(Vector3f.UNIT_X);
    Vector3f turnedUp = terrain.getWorldRotation().mult(Vector3f.UNIT_Y);
    if (turnedEast.distance(Vector3f.UNIT_X) + turnedUp.distance(Vector3f.UNIT_Y) > 1e-6) {
      throw new BadInputException(
          "the terrain is rotated, and a forest cannot be; it may only be scaled and moved");
    }
    int side = terrain.getTerrainSize();
    Limits.checkHeightmap(side, side);
    float[] heights = new float[side * side];
    Arrays.fill(heights, Float.NaN);
    int patchSide = patches.get(0).getSize();
    Vector3f step = patches.get(0).getStepScale();
    for (TerrainPatch patch : patches) {
      Vector3f corner = new Vector3f();
      for (Spatial part = patch; !part.equals(terrain); part = part.getParent()) {
        corner.addLocal(part.getLocalTranslation());
      }
      int west = Math.round(corner.x / step.x) + side / 2;
      int north = Math.round(corner.z / step.z) + side / 2;
      for (int row = 0; row < patchSide; row++) {
        System.arraycopy(
            patch.getHeightMap(), row * patchSide, heights, (north + row) * side + west, patchSide);
      }
    }
    return new HostSurface(side, patchSide - 1, heights, step.mult(terrain.getWorldScale()));
  }

  /** A field of square cells that lies within this surface, and gives its exact heights. */
  HeightField field() {
    if (cellX == cellZ) {
      return new HeightField(side, side, cellX, heights).over(this::heightAt);
    }
    double width = (side - 1.0) * cellX;
    double depth = (side - 1.0) * cellZ;
    float finestAllowed = (float) (Math.sqrt(width * depth) / (Limits.HEIGHTMAP_SIDE / 2.0));
    float cell = Math.max(Math.min(cellX, cellZ), finestAllowed);
    int columns = 1 + (int) (width / cell);
    int rows = 1 + (int) (depth / cell);
    Limits.checkHeightmap(columns, rows);
    float[] samples = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        samples[row * columns + column] =
            heightAt((column - (columns - 1) / 2.0) * cell, (row - (rows - 1) / 2.0) * cell);
      }
    }
    return new HeightField(columns, rows, cell, samples).over(this::heightAt);
  }

  private float heightAt(double x, double z) {
    double across = Math.max(0, Math.min(side - 1, x / cellX + (side - 1) / 2.0));
    double down = Math.max(0, Math.min(side - 1, z / cellZ + (side - 1) / 2.0));
    int column = Math.min(side - 2, (int) across);
    int row = Math.min(side - 2, (int) down);
    float east = (float) (across - column);
    float south = (float) (down - row);
    int point = row * side + column;
    float northWest = heights[point];
    float northEast = heights[point + 1];
    float southWest = heights[point + side];
    float southEast = heights[point + side + 1];
    if (isFlipped(column, row)) {
      return east < south
          ? northWest + east * (southEast - southWest) + south * (southWest - northWest)
          : northWest + east * (northEast - northWest) + south * (southEast - northEast);
    }
    return east + south <= 1
        ? northWest + east * (northEast - northWest) + south * (southWest - northWest)
        : southEast + (1 - east) * (southWest - southEast) + (1 - south) * (northEast - southEast);
  }

  private boolean isFlipped(int column, int row) {
    if (patchCells == NO_PATCHES) {
      return false;
    }
    int inPatch = column % patchCells;
    return inPatch == row % patchCells && (inPatch == 0 || inPatch == patchCells - 1);
  }
}
