package dev.understory.cave.network;

/**
 * The shape of a passage at a station, in metres.
 *
 * @param down how far the floor lies below the station
 * @param keyhole from 0 for an oval to 1 for a tube with a slot cut in its floor
 */
public record CrossSection(float width, float height, float down, float keyhole) {
  /** An oval whose station lies on its floor. */
  public static CrossSection oval(double width, double height) {
    return new CrossSection((float) width, (float) height, 0, 0);
  }

  /** A share of the way from this shape to another. */
  public CrossSection towards(CrossSection other, float share) {
    return new CrossSection(
        width + share * (other.width - width),
        height + share * (other.height - height),
        down + share * (other.down - down),
        keyhole + share * (other.keyhole - keyhole));
  }
}
