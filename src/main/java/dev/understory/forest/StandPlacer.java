package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.terrain.Landscape;
import java.util.List;

/** Sets the trees of a mapped stand on the ground, each where the file says. */
public final class StandPlacer implements Placer {
  /** Where on the map a file's positions are counted from. */
  public enum Origin {
    /** The stand's middle is put at the start. */
    START,
    /** From the map's south-west corner, as in {@code trees.csv}. */
    CORNER
  }

  public static final Param.File FILE =
      new Param.File(
          "file", "A CSV file with columns x and y, and optionally species and height_m");
  static final Param.Choice<Origin> ORIGIN =
      Param.choice(
          "origin",
          Origin.START,
          "Centre the stand on the start, or count from the south-west corner");

  @Override
  public String name() {
    return "stand";
  }

  @Override
  public String help() {
    return "Positions from a file";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(FILE, ORIGIN);
  }

  @Override
  public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
    List<MappedTree> mapped = site.inputs().mapped();
    if (mapped.isEmpty()) {
      throw new BadInputException("the placer stand needs a file; set its section's key file");
    }
    Landscape land = site.landscape();
    ObservationWindow window = ObservationWindow.around(mapped);
    boolean centred = settings.get(ORIGIN) == Origin.START;
    double west =
        centred
            ? land.start().x() - (window.xMin() + window.xMax()) / 2
            : land.ground().area().west();
    double south =
        centred
            ? land.start().z() + (window.yMin() + window.yMax()) / 2
            : land.ground().area().south();
    StandBuilder builder =
        new StandBuilder(site, Settings.DEFAULTS.with(StandBuilder.YOUNG, 0.0), rng);
    int planted = 0;
    for (MappedTree tree : mapped) {
      float x = (float) (west + tree.x());
      float z = (float) (south - tree.y());
      // The file outranks clearings and tolerances, but nothing can stand in water or off the site.
      if (site.area().contains(x, z) && land.water().depthAt(x, z) <= 0) {
        builder.plant(seedling(tree, site, builder, x, z), x, z);
        planted++;
      }
    }
    if (planted < mapped.size()) {
      work.note(
          Words.format(
              "%d of the file's %d trees lie in water or outside the forest's area, and are left"
                  + " out.",
              mapped.size() - planted, mapped.size()));
    }
    return Run.finished(builder.stand());
  }

  private static StandBuilder.Seedling seedling(
      MappedTree tree, Site site, StandBuilder builder, float x, float z) {
    SiteSpecies kind =
        site.kinds().stream()
            .filter(known -> known.species.name().equalsIgnoreCase(tree.species()))
            .findFirst()
            .orElseGet(() -> builder.kindFor(x, z));
    StandBuilder.Seedling raised = builder.raise(kind);
    double size = tree.height() > 0 ? tree.height() / kind.height : raised.size();
    return new StandBuilder.Seedling(kind, raised.grammar(), Math.min(1, size), size);
  }
}
