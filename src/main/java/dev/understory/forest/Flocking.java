package dev.understory.forest;

import dev.understory.core.Settings;
import dev.understory.terrain.Area;
import java.util.Arrays;

/** Reynolds's cohesion, separation and alignment (1987), among seeds sorted into a grid. */
final class Flocking {
  private final float cohesion;
  private final float separation;
  private final float alignment;
  private final float radiusSquared;
  private final Cells cells;

  /** After sorting, the seeds of cell c lie from start[c] up to start[c + 1]. */
  private final int[] start;

  Flocking(Area area, Settings settings) {
    cohesion = settings.get(SeedAgents.COHESION).floatValue();
    separation = settings.get(SeedAgents.SEPARATION).floatValue();
    alignment = settings.get(SeedAgents.ALIGNMENT).floatValue();
    float radius = settings.get(SeedAgents.NEIGHBOUR_RADIUS).floatValue();
    radiusSquared = radius * radius;
    cells = new Cells(area, radius, 2 * settings.get(SeedAgents.MAX_SEEDS));
    start = new int[cells.count() + 2];
  }

  /** Copies {@code seeds} into {@code sorted}, cell by cell. */
  void sort(Seeds seeds, Seeds sorted) {
    sorted.reserve(seeds.count);
    Arrays.fill(start, 0);
    for (int i = 0; i < seeds.count; i++) {
      start[cells.of(seeds.x[i], seeds.z[i]) + 2]++;
    }
    for (int cell = 2; cell < start.length; cell++) {
      start[cell] += start[cell - 1];
    }
    for (int i = 0; i < seeds.count; i++) {
      seeds.copy(i, sorted, start[cells.of(seeds.x[i], seeds.z[i]) + 1]++);
    }
    sorted.count = seeds.count;
  }

  /** Sets the velocity of seed {@code i} in {@code out} to what its neighbours make it do. */
  void steer(Seeds sorted, int i, Seeds out) {
    out.east[i] = 0;
    out.south[i] = 0;
    if (cohesion == 0 && separation == 0 && alignment == 0) {
      return;
    }
    float centreEast = 0;
    float centreSouth = 0;
    float awayEast = 0;
    float awaySouth = 0;
    float courseEast = 0;
    float courseSouth = 0;
    int column = cells.column(sorted.x[i]);
    int middle = cells.row(sorted.z[i]);
    for (int row = Math.max(0, middle - 1); row <= Math.min(cells.lastRow(), middle + 1); row++) {
      int end = start[cells.at(column + 1, row) + 1];
      for (int j = start[cells.at(column - 1, row)]; j < end; j++) {
        float east = sorted.x[j] - sorted.x[i];
        float up = sorted.y[j] - sorted.y[i];
        float south = sorted.z[j] - sorted.z[i];
        float squared = east * east + up * up + south * south;
        if (squared <= radiusSquared && squared > 0) {
          centreEast += east;
          centreSouth += south;
          awayEast -= east / squared;
          awaySouth -= south / squared;
          courseEast += sorted.east[j];
          courseSouth += sorted.south[j];
        }
      }
    }
    push(out, i, centreEast, centreSouth, cohesion);
    push(out, i, awayEast, awaySouth, separation);
    push(out, i, courseEast, courseSouth, alignment);
  }

  private static void push(Seeds out, int i, float east, float south, float speed) {
    if (speed > 0 && (east != 0 || south != 0)) {
      double scale = speed / Math.sqrt((double) east * east + (double) south * south);
      out.east[i] += (float) (east * scale);
      out.south[i] += (float) (south * scale);
    }
  }
}
