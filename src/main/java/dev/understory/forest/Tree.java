package dev.understory.forest;

/**
 * One tree, with the foot of its trunk on the ground at (x, y, z). Lengths are in metres.
 *
 * @param id stays the same while the tree lives, and is never given to another
 * @param age simulated seconds since it germinated
 * @param growth its share of its full size, above 0 and up to 1
 * @param height its present height
 * @param crownRadius the present reach of its crown
 */
public record Tree(
    int id,
    String species,
    float x,
    float y,
    float z,
    float age,
    float growth,
    float height,
    float crownRadius) {}
