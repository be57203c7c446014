package dev.understory.terrain;

/**
 * Land on a grid that is too coarse to stand on, for {@link FineGround} to add to. Point (0, 0)
 * lies at the north-west corner of its area.
 */
interface CoarseLand {
  Area area();

  float cellSize();

  /** The level below which all is flooded. */
  float seaLevel();

  /** Stores the heights of the 4 x 4 points round a cell, row by row. */
  void heightsAround(int column, int row, float[] heights);

  /** Whether a lake may cover any of those points. */
  boolean isNearLake(int column, int row);

  /** The level of the lake over a point; NaN if there is none. */
  float lakeLevel(int column, int row);

  /** The streams that may shape the ground at a spot. */
  StreamNetwork streamsAt(double x, double z);

  /** The height at a spot, without what is finer than a cell. */
  float heightAt(double x, double z);
}
