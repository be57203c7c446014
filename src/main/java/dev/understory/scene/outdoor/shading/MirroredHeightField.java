package dev.understory.scene.outdoor.shading;

import com.jme3.math.Vector3f;
import dev.understory.terrain.HeightField;

/** A height field without an edge: past each side it goes on as its own mirror image. */
public record MirroredHeightField(HeightField field) {
  public float at(int column, int row) {
    return field.at(fold(column, field.width() - 1), fold(row, field.height() - 1));
  }

  /** The height under a spot. Past the edge it is only near that of the drawn triangles. */
  public float heightAt(float x, float z) {
    return field.heightAt(fold(x, field.area().width()), fold(z, field.area().depth()));
  }

  /** The normal at a point, from its four neighbours. */
  public Vector3f normal(int column, int row, Vector3f store) {
    return store
        .set(
            at(column - 1, row) - at(column + 1, row),
            2 * field.cellSize(),
            at(column, row - 1) - at(column, row + 1))
        .normalizeLocal();
  }

  private static int fold(int index, int last) {
    return last - Math.abs(Math.floorMod(index, 2 * last) - last);
  }

  private static double fold(double metres, double size) {
    double phase = metres / size + 0.5;
    return size * (0.5 - Math.abs(phase - 2 * Math.floor(phase / 2) - 1));
  }
}
