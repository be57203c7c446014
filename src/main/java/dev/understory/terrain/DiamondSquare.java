package dev.understory.terrain;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/** Midpoint displacement after Fournier, Fussell and Carpenter (1982), one level a step. */
public final class DiamondSquare implements TerrainGenerator {
  /** The range of the random offsets. */
  public enum Offsets {
    /** As far down as up. */
    CENTRED,
    /** Up only, as in the thesis, which raises one hill. */
    UPWARD
  }

  public static final Param.Real RANDOM_FACTOR =
      Param.real("random_factor", "m", 0, 5000, 260, "The first level's offsets span 0.65 of this");
  public static final Param.Real ROUGHNESS =
      Param.real("roughness", "", 0, 1, 0.5, "Offsets of each level over those of the one before");
  public static final Param.Whole LEVELS =
      Param.whole("levels", "", 1, 13, 13, "Levels that get offsets; later ones only average");
  public static final Param.Choice<Offsets> OFFSETS =
      Param.choice("offsets", Offsets.CENTRED, "Whether offsets go both ways or only up");

  /** The thesis's form; it sets the random factor to 60, 80 and 110 for its three sizes. */
  public static final Settings PUBLISHED =
      Settings.DEFAULTS
          .with(RANDOM_FACTOR, 60.0)
          .with(ROUGHNESS, 0.5)
          .with(LEVELS, 7)
          .with(OFFSETS, Offsets.UPWARD)
          .with(Extent.CELL_SIZE, 0.5);

  @Override
  public String name() {
    return "diamond-square";
  }

  @Override
  public String help() {
    return "Midpoints displaced by ever smaller random offsets";
  }

  @Override
  public List<Param<?>> params() {
    return Extent.after(RANDOM_FACTOR, ROUGHNESS, LEVELS, OFFSETS);
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    return new DiamondSquareRun(settings, rng.nextLong(), work);
  }
}
