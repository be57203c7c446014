package dev.understory.scene.outdoor.shading;

import dev.understory.terrain.Area;
import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.Ramp;

/**
 * Ground without an edge: past each side it goes on as its own mirror image. Round a large map that
 * image sinks with distance, so that its one great mountain is not seen nine times.
 */
public final class MirroredHeightField {
  /** The side in metres from which a map is large. */
  private static final float LARGE = 12_000;

  /** As in {@code Land.glsllib}: metres past the edge over which it sinks, and what is left. */
  private static final float SINKS_FROM = 3500;

  private static final float SINKS_TO = 9000;
  private static final float RELIEF_LEFT = 0.15f;

  private static final int RIM_SAMPLES = 64;

  private final GroundGrid field;
  private final Area area;
  private final boolean sinks;
  private final float rimHeight;

  public MirroredHeightField(GroundGrid field) {
    this.field = field;
    area = field.area();
    sinks = Math.max(area.width(), area.depth()) > LARGE && !field.isEndless();
    float sum = 0;
    for (int i = 0; sinks && i < RIM_SAMPLES; i++) {
      int column = (int) ((long) field.width() * i / RIM_SAMPLES);
      int row = (int) ((long) field.height() * i / RIM_SAMPLES);
      sum +=
          field.at(column, 0)
              + field.at(column, field.height())
              + field.at(0, row)
              + field.at(field.width(), row);
    }
    rimHeight = sum / (4 * RIM_SAMPLES);
  }

  public GroundGrid field() {
    return field;
  }

  /** Whether the mirror images sink. */
  public boolean sinks() {
    return sinks;
  }

  public float at(int column, int row) {
    return sunk(
        field.at(fold(column, field.width() - 1), fold(row, field.height() - 1)),
        field.x(column),
        field.z(row));
  }

  /** The height under a spot. Past the edge it is only near that of the drawn triangles. */
  public float heightAt(float x, float z) {
    return sunk(field.heightAt(foldX(x), foldZ(z)), x, z);
  }

  /** The place on the map whose image lies at {@code x}. */
  public double foldX(double x) {
    return fold(x, area.width());
  }

  public double foldZ(double z) {
    return fold(z, area.depth());
  }

  private float sunk(float height, float x, float z) {
    float east = Math.max(0, Math.abs(x) - area.east());
    float south = Math.max(0, Math.abs(z) - area.south());
    if (!sinks || east + south < SINKS_FROM) {
      return height;
    }
    double share =
        (1 - RELIEF_LEFT)
            * Ramp.between(SINKS_FROM, SINKS_TO, Math.sqrt(east * east + south * south));
    return (float) (height + share * (rimHeight - height));
  }

  private static int fold(int index, int last) {
    return last - Math.abs(Math.floorMod(index, 2 * last) - last);
  }

  private static double fold(double metres, double size) {
    if (2 * Math.abs(metres) <= size) {
      return metres;
    }
    double phase = metres / size + 0.5;
    return size * (0.5 - Math.abs(phase - 2 * Math.floor(phase / 2) - 1));
  }
}
