package dev.understory.forest;

/**
 * One tree or smaller plant, with its foot on the ground at (x, y, z). Lengths are in metres.
 *
 * @param id stays the same while it stands, and is never given to another of its stand
 * @param species its species' name, or {@link #SNAG}
 * @param grammar its form: a shipped form's name, or the path of a grammar file
 * @param age simulated seconds since it germinated
 * @param growth its share of its full size, above 0 and up to 1
 * @param height its present height
 * @param crownRadius the present reach of its crown
 */
public record Tree(
    int id,
    String species,
    String grammar,
    float x,
    float y,
    float z,
    float age,
    float growth,
    float height,
    float crownRadius) {
  /** What a dead tree that still stands is counted as. */
  public static final String SNAG = "snag";

  /** A tree whose grammar has its species' name. */
  public Tree(
      int id,
      String species,
      float x,
      float y,
      float z,
      float age,
      float growth,
      float height,
      float crownRadius) {
    this(id, species, species, x, y, z, age, growth, height, crownRadius);
  }

  /** The shade of a crown at a distance from its trunk: 1 there, and none at twice its radius. */
  static double shade(double crownRadius, double distance) {
    return distance >= 2 * crownRadius ? 0 : 1 - distance / (2 * crownRadius);
  }
}
