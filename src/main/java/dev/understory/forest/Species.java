package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Settings;
import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of plant: its forms, how it spreads, and where it thrives. The keys of a species file are
 * declared here.
 *
 * @param prototypes its forms, at least one; each plant takes one at random
 * @param snag the grammar of its standing dead, or empty if they fall at once
 */
public record Species(String name, List<Prototype> prototypes, String snag, Settings traits) {
  /**
   * One form of a species.
   *
   * @param grammar a shipped form's name, or the path of a grammar file
   * @param scale its size over the species' own
   * @param variation the share by which a plant's size differs from that, either way
   */
  public record Prototype(String grammar, double scale, double variation) {
    public static final Param.Real SCALE =
        Param.real("scale", "", 0.01, 10, 1, "Size of this form over the species' own");
    public static final Param.Real VARIATION =
        Param.real(
            "variation", "", 0, 0.9, 0.18, "Share by which a plant's size varies either way");
  }

  public static final Param.Real HEIGHT =
      Param.real("height", "m", 0.02, 100, 21, "Mean height when grown");
  static final Param.Real CROWN_RADIUS =
      Param.real(
          "crown_radius", "m", 0.01, 30, 3, "Reach of a grown crown, which shades smaller ones");
  static final Param.Real SEEDS =
      Param.real("seeds", "", 0.01, 100, 1, "Number of seeds, over a Scots pine's");
  static final Param.Real FALL =
      Param.real("fall", "", 0.05, 20, 1, "Fall speed of its seeds, over a Scots pine's");
  static final Param.Real LIFETIME =
      Param.real("lifetime", "", 0.05, 20, 1, "Lifetime, over a Scots pine's");
  static final Param.Real COLLIDER_RADIUS =
      Param.real(
          "collider_radius", "m", 0.05, 30, 1.9, "Room that it keeps to itself when scattered");
  static final Param.Real SCATTER_RADIUS =
      Param.real("scatter_radius", "m", 0.05, 200, 14, "How far it throws seeds when scattered");
  static final Param.Whole SPAWNS_PER_STEP =
      Param.whole(
          "spawns_per_step", "", 0, 64, 4, "Seeds that an open plant throws when scattered");
  static final Param.Real MOISTURE_MIN =
      Param.real("moisture_min", "", 0, 1, 0, "Driest soil that it likes; 0 is the map's driest");
  static final Param.Real MOISTURE_MAX =
      Param.real("moisture_max", "", 0, 1, 1, "Wettest soil that it likes; 1 is the map's wettest");
  static final Param.Real SLOPE_MIN =
      Param.real("slope_min", "degrees", 0, 90, 0, "Gentlest ground that it likes");
  static final Param.Real SLOPE_MAX =
      Param.real("slope_max", "degrees", 0, 90, 90, "Steepest ground that it likes");
  static final Param.Real ALTITUDE_MIN =
      Param.real(
          "altitude_min",
          "",
          0,
          1,
          0,
          "Lowest ground that it likes; 0 is the forest area's lowest");
  static final Param.Real ALTITUDE_MAX =
      Param.real(
          "altitude_max", "", 0, 1, 1, "Highest ground that it likes; 1 is the area's highest");
  static final Param.Real SHADE_MIN =
      Param.real("shade_min", "", 0, 1, 0, "Least shade that it likes; 0 is open sky");
  static final Param.Real SHADE_MAX =
      Param.real("shade_max", "", 0, 1, 1, "Deepest shade that it likes; 1 is a closed canopy");

  /** The numbers of a species file. */
  public static final List<Param<?>> TRAITS =
      List.of(
          HEIGHT,
          CROWN_RADIUS,
          SEEDS,
          FALL,
          LIFETIME,
          COLLIDER_RADIUS,
          SCATTER_RADIUS,
          SPAWNS_PER_STEP,
          MOISTURE_MIN,
          MOISTURE_MAX,
          SLOPE_MIN,
          SLOPE_MAX,
          ALTITUDE_MIN,
          ALTITUDE_MAX,
          SHADE_MIN,
          SHADE_MAX);

  /** Forms that are no grammars but tufts and stones, which only the undergrowth can draw. */
  public static final List<String> COVER_FORMS =
      List.of("heather", "blueberry", "grass", "boulder");

  /** The published tree: a pine that grows anywhere. */
  static final Species INDIFFERENT =
      new Species(
          "scots-pine",
          List.of(new Prototype("scots-pine", 1, Prototype.VARIATION.fallback())),
          "",
          Settings.DEFAULTS);

  public Species {
    prototypes = List.copyOf(prototypes);
    traits.checkOrder(name, MOISTURE_MIN, MOISTURE_MAX);
    traits.checkOrder(name, SLOPE_MIN, SLOPE_MAX);
    traits.checkOrder(name, ALTITUDE_MIN, ALTITUDE_MAX);
    traits.checkOrder(name, SHADE_MIN, SHADE_MAX);
  }

  /** The grammars of all its forms, living and dead. */
  public List<String> grammars() {
    return Stream.concat(prototypes().stream().map(Prototype::grammar), Stream.of(snag()))
        .filter(grammar -> !grammar.isEmpty())
        .toList();
  }
}
