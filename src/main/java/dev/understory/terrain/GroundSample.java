package dev.understory.terrain;

/** The ground and the water at one spot, in metres. One is filled again and again. */
public final class GroundSample {
  public double height;

  /** The water table, which lies under dry ground. */
  public double water;

  /** Metres to the shore of a stream whose valley this is, and the width of that stream. */
  public double toStream = Double.POSITIVE_INFINITY;

  public double streamWidth;

  /** Room for the coarse heights round the spot. */
  final float[] around = new float[16];
}
