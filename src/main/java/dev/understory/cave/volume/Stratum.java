package dev.understory.cave.volume;

import com.google.common.collect.ImmutableList;
import com.jme3.math.ColorRGBA;
import dev.understory.cave.Storey;

/**
 * The beds of rock that a cave goes down through, each as thick as a storey; below the last they
 * begin again. Rock.frag has their colours, in the same order.
 */
public enum Stratum {
  /** Grey, with blue and green crystals and glow-worms. */
  LIMESTONE(1, 1, 1, 0.08f, 0.42f, 1),
  /** Red and dry, with golden crystals. */
  SANDSTONE(0.25f, 0.7f, 0.25f, 1, 0.6f, 0.24f),
  /** White, and thick with dripstone. */
  MARBLE(2, 0.8f, 1.5f, 0.12f, 0.62f, 0.5f),
  /** Black and jagged, with violet crystals. */
  SHALE(0.5f, 1.5f, 0.8f, 0.42f, 0.16f, 1),
  /** Blue-green, with crystals like ice. */
  DOLOMITE(1.3f, 1, 1.2f, 0.2f, 0.55f, 1);

  private static final ImmutableList<Stratum> ALL = ImmutableList.copyOf(values());

  private final float dripstone;
  private final float roughness;
  private final float pools;
  private final float red;
  private final float green;
  private final float blue;

  Stratum(float dripstone, float roughness, float pools, float red, float green, float blue) {
    this.dripstone = dripstone;
    this.roughness = roughness;
    this.pools = pools;
    this.red = red;
    this.green = green;
    this.blue = blue;
  }

  /** The bed at a height in the cave. */
  public static Stratum at(float y) {
    return ALL.get(Math.max(0, CaveRock.storeyAt(y)) % ALL.size());
  }

  /** How much dripstone it has, as a factor. */
  public float dripstone() {
    return dripstone;
  }

  /** The traits of a storey in it. */
  Storey.Traits alter(Storey.Traits usual) {
    return new Storey.Traits(
        usual.vault(),
        Math.min(2, usual.roughness() * roughness),
        Math.min(1, usual.dripstone() * dripstone),
        Math.min(1, usual.pools() * pools),
        usual.crystals());
  }

  /** The colour of a cluster in it, in linear light, for a hue from about -1 to 1. */
  ColorRGBA glow(float hue) {
    if (this != LIMESTONE) {
      return new ColorRGBA(red * (1 + 0.2f * hue), green * (1 - 0.25f * hue), blue, 1);
    }
    if (hue > 0.55f) {
      return new ColorRGBA(0.33f, 0.17f, 0.9f, 1);
    }
    return hue > -0.1f ? new ColorRGBA(red, green, blue, 1) : new ColorRGBA(0.05f, 0.58f, 0.62f, 1);
  }
}
