package dev.understory.scene.diorama;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/** Bakes a low western sun, its shadows and the shade of hollows into a slab's colours. */
final class Sunlight {
  /** Towards the sun. */
  private static final Vector3f SUN = new Vector3f(-0.76f, 0.62f, -0.2f).normalize();

  /** How fast a shadow's edge sinks, as fall over run. */
  private static final float SHADOW_SLOPE = 0.7f;

  private Sunlight() {}

  static Raster bake(Slab slab) {
    float[] shadows = shadowHeights(slab);
    int reach = Math.max(1, Math.max(slab.columns, slab.rows) / 80);
    float[] around = blur(blur(slab.tops, slab.columns, reach), slab.rows, reach);
    return new Raster(
        slab.columns,
        slab.rows,
        (column, row) -> {
          int at = row * slab.columns + column;
          float height = slab.surface[at];
          float lit = 1 - FastMath.saturate((shadows[at] - height) / (1.5f * slab.spacing));
          float sun = lit * facing(slab, column, row);
          float open =
              1 - 0.45f * FastMath.saturate((around[at] - height) / (reach * slab.spacing));
          int colour = slab.colours[at];
          return channel(colour >> 16, open * (0.44f + 0.92f * sun)) << 16
              | channel(colour >> 8, open * (0.50f + 0.78f * sun)) << 8
              | channel(colour, open * (0.62f + 0.48f * sun));
        });
  }

  private static int channel(int bits, float light) {
    return Math.min(0xFF, (int) ((bits & 0xFF) * light));
  }

  private static float facing(Slab slab, int column, int row) {
    int at = row * slab.columns + column;
    float[] heights = slab.surface;
    float east =
        heights[column < slab.columns - 1 ? at + 1 : at] - heights[column > 0 ? at - 1 : at];
    float south =
        heights[row < slab.rows - 1 ? at + slab.columns : at]
            - heights[row > 0 ? at - slab.columns : at];
    float up = 2 * slab.spacing;
    return Math.max(0, up * SUN.y - east * SUN.x - south * SUN.z)
        / FastMath.sqrt(east * east + up * up + south * south);
  }

  /** Below which height each sample is in shadow: one sweep from the west, which softens edges. */
  private static float[] shadowHeights(Slab slab) {
    float[] shadows = slab.tops.clone();
    for (int column = 1; column < slab.columns; column++) {
      for (int row = 0; row < slab.rows; row++) {
        int at = row * slab.columns + column;
        float cast =
            0.75f * shadows[at - 1] + 0.25f * shadows[row > 0 ? at - 1 - slab.columns : at - 1];
        shadows[at] = Math.max(shadows[at], cast - SHADOW_SLOPE * slab.spacing);
      }
    }
    return shadows;
  }

  /** A box blur along the rows of a grid, transposed, so that doing it twice blurs both ways. */
  private static float[] blur(float[] values, int length, int reach) {
    int lines = values.length / length;
    float[] blurred = new float[values.length];
    for (int line = 0; line < lines; line++) {
      int first = line * length;
      double sum = 0;
      for (int i = -reach; i <= reach; i++) {
        sum += values[first + Math.max(0, Math.min(length - 1, i))];
      }
      for (int i = 0; i < length; i++) {
        blurred[i * lines + line] = (float) (sum / (2 * reach + 1));
        sum +=
            values[first + Math.min(length - 1, i + reach + 1)]
                - values[first + Math.max(0, i - reach)];
      }
    }
    return blurred;
  }
}
