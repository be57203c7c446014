package dev.understory.terrain;

import dev.understory.core.Run;
import dev.understory.core.Work;
import java.util.List;

/** Sums layers of noise into a field, one layer a step. */
final class OctaveRun implements Run<HeightField> {
  /** One octave: the metres that it adds to a point. */
  interface Layer {
    double at(int column, int row);
  }

  private final Extent extent;
  private final List<Layer> layers;
  private final Work work;
  private final float[] heights;
  private int added;

  OctaveRun(Extent extent, List<Layer> layers, Work work) {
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
    Layer layer = layers.get(added++);
    int width = extent.width();
    work.forEach(
        extent.height(),
        row -> {
          for (int column = 0; column < width; column++) {
            heights[row * width + column] += (float) layer.at(column, row);
          }
        });
  }

  @Override
  public double progress() {
    return (double) added / layers.size();
  }

  @Override
  public HeightField snapshot() {
    return extent.fill(done() ? heights : heights.clone());
  }
}
