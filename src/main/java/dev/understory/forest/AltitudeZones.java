package dev.understory.forest;

/**
 * The heights in metres at which a map's cover changes.
 *
 * @param treeLine where the forest has thinned to half
 * @param snowLine from where snow lasts through the summer
 */
public record AltitudeZones(float treeLine, float snowLine) {
  /** Where plants begin to give way to bare rock. */
  public float rockFrom() {
    return snowLine - 550;
  }

  /** Where none is left. */
  public float rockTo() {
    return snowLine - 200;
  }
}
