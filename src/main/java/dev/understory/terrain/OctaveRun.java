package dev.understory.terrain;

import dev.understory.core.Run;
import dev.understory.core.Work;
import java.util.List;
import java.util.function.Supplier;

/** Sums layers of noise into a field: one layer a step, or all that are left in one sweep. */
final class OctaveRun implements Run<HeightField> {
  /**
   * Computes one octave row by row, from north to south. It keeps what neighbouring rows share, so
   * it serves one thread. Rows are arrays of their own because the JIT vectorises only loops with
   * one index for all.
   */
  interface Sweep {
    /** Adds the octave's metres to a row. */
    void addTo(float[] line, int row);
  }

  /** More bands spread better over threads, but each has to find its first lattice rows. */
  private static final int BANDS = 8;

  private static final int MOST_BAND_POINTS = 1 << 20;

  private final Extent extent;
  private final List<Supplier<Sweep>> layers;
  private final Work work;
  private final float[] heights;
  private final HeightRange range = new HeightRange();
  private int added;

  OctaveRun(Extent extent, List<Supplier<Sweep>> layers, Work work) {
    this.extent = extent;
    this.layers = layers;
    this.work = work;
    heights = new float[extent.width() * extent.height()];
  }

  @Override
  public boolean done() {
    return added == layers.size();
  }

  @Override
  public void step() {
    addUpTo(added + 1);
  }

  @Override
  public HeightField finish(String stage, Work watcher) {
    if (!done()) {
      watcher.report(stage, progress());
      addUpTo(layers.size());
    }
    return snapshot();
  }

  private void addUpTo(int end) {
    int width = extent.width();
    int depth = Math.min(MOST_BAND_POINTS / width, extent.height() / BANDS + 1);
    work.forEach(
        (extent.height() + depth - 1) / depth,
        band -> {
          Sweep[] sweeps =
              layers.subList(added, end).stream().map(Supplier::get).toArray(Sweep[]::new);
          float[] line = new float[width];
          HeightRange.Columns seen = new HeightRange.Columns(width);
          for (int row = band * depth; row < Math.min(extent.height(), (band + 1) * depth); row++) {
            System.arraycopy(heights, row * width, line, 0, width);
            for (Sweep sweep : sweeps) {
              sweep.addTo(line, row);
            }
            System.arraycopy(line, 0, heights, row * width, width);
            seen.include(line);
          }
          if (end == layers.size()) {
            range.include(seen);
          }
        });
    added = end;
  }

  @Override
  public double progress() {
    return (double) added / layers.size();
  }

  @Override
  public HeightField snapshot() {
    return done() ? extent.fill(heights, range) : extent.fill(heights.clone());
  }
}
