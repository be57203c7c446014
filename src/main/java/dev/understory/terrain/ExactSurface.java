package dev.understory.terrain;

/** Ground that is drawn by someone else, whose triangles a {@link HeightField} only samples. */
public interface ExactSurface {
  /** The height of the triangle under a spot; past the edge, that of the nearest spot. */
  float heightAt(double x, double z);
}
