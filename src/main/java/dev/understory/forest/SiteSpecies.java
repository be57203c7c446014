package dev.understory.forest;

import dev.understory.core.Rng;
import dev.understory.core.Settings;

/** A species as it grows on one site, with its numbers read out once for the hot loops. */
final class SiteSpecies {
  /** A tolerance curve: 1 from low to high, falling to 0 over {@code fade} on either side. */
  record Tolerance(double low, double high, double fade) {
    double of(double value) {
      return Math.max(0, 1 - Math.max(0, Math.max(low - value, value - high)) / fade);
    }
  }

  final Species species;
  final double height;
  final double crownRadius;
  final double seeds;
  final float fall;
  final double lifetime;
  final double colliderRadius;
  final Tolerance moisture;

  /** In rise over run. */
  final Tolerance slope;

  final Tolerance altitude;
  final Tolerance shade;

  SiteSpecies(Species species, double scale, double crownScale) {
    this.species = species;
    Settings traits = species.traits();
    height = scale * traits.get(Species.HEIGHT);
    crownRadius = scale * crownScale * traits.get(Species.CROWN_RADIUS);
    colliderRadius = scale * traits.get(Species.COLLIDER_RADIUS);
    seeds = traits.get(Species.SEEDS);
    fall = traits.get(Species.FALL).floatValue();
    lifetime = traits.get(Species.LIFETIME);
    moisture =
        new Tolerance(traits.get(Species.MOISTURE_MIN), traits.get(Species.MOISTURE_MAX), 0.08);
    slope =
        new Tolerance(
            rise(traits.get(Species.SLOPE_MIN)), rise(traits.get(Species.SLOPE_MAX)), 0.15);
    altitude =
        new Tolerance(traits.get(Species.ALTITUDE_MIN), traits.get(Species.ALTITUDE_MAX), 0.14);
    shade = new Tolerance(traits.get(Species.SHADE_MIN), traits.get(Species.SHADE_MAX), 0.3);
  }

  private static double rise(double degrees) {
    return StrictMath.tan(Math.toRadians(degrees));
  }

  /** The form of a plant with these random bits. */
  Species.Prototype prototype(long luck) {
    return species
        .prototypes()
        .get((int) (Rng.unit(Rng.hash(luck, 0, 0)) * species.prototypes().size()));
  }

  /** The grown size of a plant with these random bits, over the species' own. */
  double size(long luck) {
    Species.Prototype form = prototype(luck);
    return form.scale() * (1 + form.variation() * (2 * Rng.unit(luck) - 1));
  }

  /** The largest that {@link #size} can be. */
  double greatestSize() {
    return species.prototypes().stream()
        .mapToDouble(form -> form.scale() * (1 + form.variation()))
        .max()
        .orElseThrow();
  }

  boolean isStone() {
    return species.prototypes().get(0).grammar().equals("boulder");
  }
}
