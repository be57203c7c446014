package dev.understory.terrain;

/** A rectangle of the map, in metres: x grows to the east and z to the south. */
public record Area(float west, float north, float east, float south) {
  public float width() {
    return east - west;
  }

  public float depth() {
    return south - north;
  }

  public float centreX() {
    return (west + east) / 2;
  }

  public float centreZ() {
    return (north + south) / 2;
  }

  /** Whether a spot lies inside or on the edge. */
  public boolean contains(double x, double z) {
    return x >= west && x <= east && z >= north && z <= south;
  }

  /**
   * The same without the eastern and southern edges, so that of areas side by side one holds it.
   */
  public boolean holds(double x, double z) {
    return x >= west && x < east && z >= north && z < south;
  }

  /** A square of this area around a spot, moved and if need be cut so that it fits. */
  public Area squareAround(float x, float z, float side) {
    float left = Math.max(west, Math.min(x - side / 2, east - side));
    float top = Math.max(north, Math.min(z - side / 2, south - side));
    return new Area(left, top, Math.min(east, left + side), Math.min(south, top + side));
  }

  /** This area with a margin on every side. */
  public Area grown(float metres) {
    return new Area(west - metres, north - metres, east + metres, south + metres);
  }

  /** The part of this area that lies in another. If there is none, a line or point on its edge. */
  public Area within(Area other) {
    return new Area(
        Math.max(other.west, Math.min(other.east, west)),
        Math.max(other.north, Math.min(other.south, north)),
        Math.max(other.west, Math.min(other.east, east)),
        Math.max(other.north, Math.min(other.south, south)));
  }
}
