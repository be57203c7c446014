package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Brooks, where enough land drains through a point. Each runs in a channel that is cut into the
 * ground, shallow enough to wade, down to a lake or the edge of the map.
 */
public final class Streams {
  /** No streams. */
  static final Streams NONE = new Streams(0, new float[0]);

  /** The surface lies this far under the uncut ground, and the bed as far again under that. */
  private static final float INCISION = 0.35f;

  /** Rather than cut a deeper gorge through a rise, a stream sinks, and wells up beyond it. */
  private static final float DEEPEST_CUT = 2;

  private static final float BANK_SLOPE = 0.3f;

  final int width;
  final float[] surface;

  Streams(int width, float[] surface) {
    this.width = width;
    this.surface = surface;
  }

  /** Streams, and the ground with their channels. */
  record Cut(Streams streams, HeightField ground) {}

  /** Cuts a channel wherever at least so many hectares drain. */
  static Cut cut(HeightField field, Water water, double hectares, boolean outflows, Work work) {
    BitSet standing = water.standing(work);
    Runoff runoff =
        outflows
            ? new Runoff(field, water, hectares, true, work)
            : new Runoff(field, standing, hectares, work);
    Drainage drainage = runoff.drainage;
    float[] heights = field.toArray();
    float[] levels = new float[heights.length];

    Arrays.fill(levels, Float.POSITIVE_INFINITY);
    Streams streams = new Streams(field.width(), new float[heights.length]);
    Arrays.fill(streams.surface, Float.NaN);
    Channel channel = new Channel(field, standing, heights, streams.surface);
    drainage.downstream(
        point -> {
          int receiver = drainage.receiver(point);
          if (runoff.runs(point) && runoff.still.get(point)) {
            levels[receiver] = Math.min(levels[receiver], runoff.surface.at(point));
          } else if (runoff.runs(point)) {
            levels[point] = Math.min(levels[point], field.at(point) - INCISION);
            levels[receiver] = Math.min(levels[receiver], levels[point]);
            if (field.at(point) - levels[point] <= DEEPEST_CUT) {
              channel.dig(
                  point,
                  levels[point],
                  Math.min(3.5, 1.1 * Math.sqrt(Math.sqrt(runoff.strength(point)))));
            }
          }
        });
    return new Cut(
        streams, new HeightField(field.width(), field.height(), field.cellSize(), heights));
  }

  /** Gives each point near a stream the cross-section of the stream's nearest point. */
  private static final class Channel {
    private final HeightField field;
    private final BitSet standing;
    private final float[] heights;
    private final float[] surface;
    private final float[] nearest;

    Channel(HeightField field, BitSet standing, float[] heights, float[] surface) {
      this.field = field;
      this.standing = standing;
      this.heights = heights;
      this.surface = surface;
      nearest = new float[heights.length];
      Arrays.fill(nearest, Float.POSITIVE_INFINITY);
    }

    void dig(int centre, float level, double halfWidth) {
      int width = field.width();
      double half = Math.max(halfWidth, 0.8 * field.cellSize());
      int reach = (int) Math.ceil((half + DEEPEST_CUT / BANK_SLOPE) / field.cellSize()) + 1;
      for (int row = Math.max(0, centre / width - reach);
          row <= Math.min(field.height() - 1, centre / width + reach);
          row++) {
        for (int column = Math.max(0, centre % width - reach);
            column <= Math.min(width - 1, centre % width + reach);
            column++) {
          int east = column - centre % width;
          int south = row - centre / width;
          float pastShore =
              (float) (field.cellSize() * Math.sqrt(east * east + south * south) - half);
          int point = row * width + column;
          if (pastShore < nearest[point] && !standing.get(point)) {
            nearest[point] = pastShore;
            shape(
                point,
                level,
                pastShore,
                (float) half,
                pastShore / (reach * field.cellSize() - (float) half));
          }
        }
      }
    }

    private void shape(int point, float level, float pastShore, float half, float outwards) {
      boolean bank = pastShore < 1.5f * field.cellSize();
      float section =
          level + (pastShore < 0 ? INCISION * pastShore / half : BANK_SLOPE * pastShore);
      // Low banks are raised, so that the water's edge is always hidden in the ground.
      float held = bank ? Math.max(field.at(point), level + 0.05f) : field.at(point);
      float uncut = Math.max(0, Math.min(1, outwards));
      heights[point] = Math.min(held, section + uncut * uncut * (held - section));
      surface[point] = bank ? level : Float.NaN;
    }
  }

  /** The height of the surface at a point in a channel or on its bank, and NaN anywhere else. */
  public float surface(int column, int row) {
    return width == 0 ? Float.NaN : surface[row * width + column];
  }

  /** Whether a surface spans the cell south-east of a point: it does if all corners have one. */
  public boolean spansCell(int column, int row) {
    return !Float.isNaN(surfaceIn(column, row, 0.5f, 0.5f));
  }

  /** The surface at shares of the way east and south in a cell; NaN if none spans it. */
  float surfaceIn(int column, int row, float east, float south) {
    float north = surface(column, row) * (1 - east) + surface(column + 1, row) * east;
    return Float.isNaN(north)
        ? north
        : north * (1 - south)
            + (surface(column, row + 1) * (1 - east) + surface(column + 1, row + 1) * east) * south;
  }
}
