package dev.understory.lsystem;

/**
 * What a grammar's wood and leaves look like. Colours are sRGB, as 0xRRGGBB.
 *
 * @param bark on the foot of the trunk
 * @param upperBark on the upper trunk and the limbs
 */
public record Appearance(Bark bark, Bark upperBark, Foliage foliage) {
  /** The relief of a bark. */
  public enum BarkPattern {
    PLATES,
    FLAKES,
    FURROWS,
    PAPER,
    WEATHERED
  }

  /** What one leaf symbol shows: a twig with its needles or leaves. */
  public enum Spray {
    NEEDLES,
    SHORT_NEEDLES,
    PRICKLES,
    LEAVES,
    LOBED_LEAVES,
    HANGING_LEAVES,
    FROND,
    /** One whole leaf, which also covers polygons. */
    BLADE;

    /** Whether it is a broadleaf's, which falls in winter. */
    public boolean falls() {
      return this == LEAVES || this == LOBED_LEAVES || this == HANGING_LEAVES || this == BLADE;
    }
  }

  /** A bark's pattern and its mean colour. */
  public record Bark(BarkPattern pattern, int color) {}

  /** A kind of spray and its mean colour. */
  public record Foliage(Spray spray, int color) {}
}
