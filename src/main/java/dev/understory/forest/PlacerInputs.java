package dev.understory.forest;

import dev.understory.core.Param;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a level's files give to a placer.
 *
 * @param mask where plants may stand: white yes, black no, grey on that share of the ground
 * @param density for dithering: the darker, the denser
 * @param mapped for the placer {@code stand}
 */
public record PlacerInputs(
    List<Species> species,
    @Nullable GreyMap mask,
    @Nullable GreyMap density,
    List<MappedTree> mapped) {
  public static final Param.File MASK =
      new Param.File(
          "mask", "A grey image over the whole map: plants stand on white and not on black");
  public static final Param.Real ECOLOGY =
      Param.real(
          "ecology", "", 0, 1, 1, "How much the species' tolerances count; at 0 all grow anywhere");
  public static final Param.Real SCALE =
      Param.real("scale", "", 0.01, 5, 1, "Size of all plants, over their species' own");
  static final Param.Real CROWN_SCALE =
      Param.real(
          "crown_scale",
          "",
          0.1,
          10,
          1,
          "Further factor on the crowns, for shade and canopy cover");

  /** Some species, and no files. */
  static PlacerInputs of(Species... species) {
    return new PlacerInputs(List.of(species), null, null, List.of());
  }
}
