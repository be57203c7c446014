package dev.understory.forest;

/** Where the seeds in flight are at one moment, in metres, and how they move. */
public final class SeedSnapshot {
  /** No seeds. */
  public static final SeedSnapshot NONE = new SeedSnapshot(new float[0], new float[0]);

  private final float[] positions;
  private final float[] velocities;

  SeedSnapshot(float[] positions, float[] velocities) {
    this.positions = positions;
    this.velocities = velocities;
  }

  public int count() {
    return positions.length / 3;
  }

  /** x, y and z of each seed in turn. The array is shared: do not change it. */
  public float[] positions() {
    return positions;
  }

  /** The same for velocities, in metres a simulated second. */
  public float[] velocities() {
    return velocities;
  }
}
