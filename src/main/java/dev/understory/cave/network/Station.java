package dev.understory.cave.network;

/** A point of a cave's centre line, in whole centimetres, as surveys store them. */
public record Station(int east, int north, int up) {
  /** The station nearest to a point that is given in metres. */
  public static Station at(double east, double north, double up) {
    return new Station(
        (int) Math.round(100 * east), (int) Math.round(100 * north), (int) Math.round(100 * up));
  }

  /** The straight distance, in metres. */
  public double distanceTo(Station other) {
    double x = (double) east - other.east;
    double y = (double) north - other.north;
    double z = (double) up - other.up;
    return Math.sqrt(x * x + y * y + z * z) / 100;
  }
}
