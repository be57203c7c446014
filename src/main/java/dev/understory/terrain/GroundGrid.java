package dev.understory.terrain;

/**
 * The triangles that are drawn, walked and planted on. They are those of a {@link HeightField}, or
 * of a {@link FineGround} that has too many points to store. Cells are split alike in both.
 */
public interface GroundGrid {
  /** Points in a row. */
  int width();

  /** Points in a column. */
  int height();

  /** Metres between neighbouring points. */
  float cellSize();

  Area area();

  /** The height of a point; past the edge, that of the nearest point. */
  float at(int column, int row);

  float x(int column);

  float z(int row);

  /** The western column of the cell that holds {@code x}, or of the nearest cell. */
  int column(double x);

  /** The northern row of the cell that holds {@code z}, or of the nearest cell. */
  int row(double z);

  /** The height of the triangle under a spot; past the edge, that of the nearest spot. */
  float heightAt(double x, double z);

  /** The steepness of the triangle under a spot, as rise over run. */
  double slopeAt(double x, double z);

  /** Whether its area is only the limit of a generated land that has no edge in sight. */
  default boolean isEndless() {
    return false;
  }
}
