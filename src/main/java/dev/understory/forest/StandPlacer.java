package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.terrain.Landscape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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
          "file", "A table or GeoJSON of positions, and optionally species and height_m");
  private static final int MOST_NAMED = 8;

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
        centred ? land.start().x() - (window.xMin() + window.xMax()) / 2 : land.corner().west();
    double south =
        centred ? land.start().z() + (window.yMin() + window.yMax()) / 2 : land.corner().south();
    StandBuilder builder =
        new StandBuilder(site, Settings.DEFAULTS.with(StandBuilder.YOUNG, 0.0), rng);
    Map<String, Optional<SiteSpecies>> kinds = new HashMap<>();
    Map<String, Integer> named = new LinkedHashMap<>();
    Set<List<Double>> spots = new HashSet<>();
    int planted = 0;
    for (MappedTree tree : mapped) {
      float x = (float) (west + tree.x());
      float z = (float) (south - tree.y());
      // The file outranks clearings and tolerances, but nothing can stand in water or off the site.
      if (site.area().contains(x, z) && land.water().depthAt(x, z) <= 0) {
        SiteSpecies kind =
            kinds
                .computeIfAbsent(tree.species(), name -> kindNamed(name, site))
                .orElseGet(() -> builder.kindFor(x, z));
        builder.plant(seedling(tree, kind, builder), x, z);
        named.merge(tree.species(), 1, Integer::sum);
        spots.add(List.of(tree.x(), tree.y()));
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
    if (spots.size() < planted) {
      work.note(
          Words.format(
              "%d of the file's trees repeat the position of another, as the stems of one tree do,"
                  + " and are planted on the same spot.",
              planted - spots.size()));
    }
    noteReplaced(named, site, work);
    return Run.finished(builder.stand());
  }

  /** The site's species of this name, or else the shipped one that it means or is kin to. */
  private static Optional<SiteSpecies> kindNamed(String name, Site site) {
    return listed(name, site)
        .or(() -> SpeciesNames.nearest(name).flatMap(shipped -> listed(shipped, site)));
  }

  private static Optional<SiteSpecies> listed(String name, Site site) {
    String plain = SpeciesNames.plain(name);
    return site.kinds().stream()
        .filter(kind -> kind.species.name().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                site.kinds().stream()
                    .filter(
                        kind ->
                            !plain.isEmpty()
                                && SpeciesNames.plain(kind.species.name()).equals(plain))
                    .findFirst());
  }

  private static void noteReplaced(Map<String, Integer> named, Site site, Work work) {
    List<String> replaced =
        named.keySet().stream()
            .filter(name -> !name.isEmpty() && listed(name, site).isEmpty())
            .filter(name -> SpeciesNames.same(name).flatMap(same -> listed(same, site)).isEmpty())
            .toList();
    if (replaced.isEmpty()) {
      return;
    }
    work.note(
        replaced.stream()
            .limit(MOST_NAMED)
            .map(
                name ->
                    Words.format(
                        "%s (%d) by %s",
                        Words.shortened(name, 40),
                        named.getOrDefault(name, 0),
                        kindNamed(name, site)
                            .map(kind -> kind.species.name())
                            .orElse("what suits the spot")))
            .collect(
                Collectors.joining(
                    ", ",
                    "Species of the stand that the level does not list are replaced: ",
                    (replaced.size() > MOST_NAMED
                            ? ", and " + (replaced.size() - MOST_NAMED) + " more"
                            : "")
                        + ". To keep one, add it to the key species.")));
  }

  private static StandBuilder.Seedling seedling(
      MappedTree tree, SiteSpecies kind, StandBuilder builder) {
    StandBuilder.Seedling raised = builder.raise(kind);
    double size = tree.height() > 0 ? tree.height() / kind.height : raised.size();
    return new StandBuilder.Seedling(kind, raised.grammar(), Math.min(1, size), size);
  }
}
