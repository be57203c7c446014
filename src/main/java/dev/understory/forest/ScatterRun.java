package dev.understory.forest;

import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Plants that spread in generations: each open one throws its seeds, and is then closed. */
public final class ScatterRun implements Run<Stand> {
  /**
   * A plant with its two radii in metres.
   *
   * @param open whether it has yet to throw its seeds
   */
  public record Plant(Tree tree, float colliderRadius, float scatterRadius, boolean open) {}

  /** First seeds of a species on the ground that one of its colliders covers. */
  private static final double USUAL_STARTS = 0.002;

  private static final double STRIP_METRES = 32;

  private record Rooted(Tree tree, int kind, float colliderRadius) {
    double strip() {
      return Math.floor(tree.z() / STRIP_METRES);
    }
  }

  private final Site site;
  private final Rng rng;
  private final Work work;
  private final StandBuilder builder;
  private final OccupiedGround occupied;
  private final int steps;
  private final double[] spawns;
  private final float[] radii;
  private final List<Rooted> plants = new ArrayList<>();
  private int firstOpen;
  private int step;

  /** Bare ground, with no first seeds yet. */
  ScatterRun(Site site, Settings settings, Rng rng, Work work) {
    this(site, settings, new DiscGrid(site.area(), greatestCollider(site)), rng, work);
  }

  ScatterRun(Site site, Settings settings, OccupiedGround occupied, Rng rng, Work work) {
    this.occupied = occupied;
    this.site = site;
    this.rng = rng;
    this.work = work;
    List<SiteSpecies> kinds = site.kinds();
    steps = settings.get(Scatter.STEPS);
    builder = new StandBuilder(site, settings, rng);
    spawns = new double[kinds.size()];
    radii = new float[kinds.size()];
    for (int i = 0; i < spawns.length; i++) {
      Settings traits = kinds.get(i).species.traits();
      spawns[i] = settings.get(Scatter.SPAWNS_PER_STEP).orElse(traits.get(Species.SPAWNS_PER_STEP));
      radii[i] =
          (float) settings.get(Scatter.SCATTER_RADIUS).orElse(traits.get(Species.SCATTER_RADIUS));
    }
  }

  private static double greatestCollider(Site site) {
    return site.kinds().stream()
        .mapToDouble(kind -> kind.colliderRadius * kind.greatestSize())
        .max()
        .orElseThrow();
  }

  void sowAtRandom(OptionalDouble perHectare) {
    Area area = site.area();
    for (int i = 0; i < spawns.length; i++) {
      SiteSpecies kind = site.kinds().get(i);
      double density =
          perHectare.orElse(
              10_000 * USUAL_STARTS * kind.seeds / (kind.colliderRadius * kind.colliderRadius));
      double count = density * area.width() * area.depth() / 10_000;
      Limits.checkTrees((long) count);
      for (int seed = roundAtRandom(count); seed > 0; seed--) {
        sow(
            i,
            (float) rng.between(area.west(), area.east()),
            (float) rng.between(area.north(), area.south()),
            true);
      }
    }
  }

  /**
   * Plants a seed of one of the site's species by hand, however unsuitable the soil is. It is open,
   * and gets the full number of steps.
   *
   * @return whether it took: it needs an allowed spot and room for its collider
   */
  public boolean plant(Species species, float x, float z) {
    step = 0;
    return sow(site.inputs().species().indexOf(species), x, z, false);
  }

  private boolean sow(int kind, float x, float z, boolean usesEcology) {
    StandBuilder.Seedling seedling = builder.raise(site.kinds().get(kind));
    float radius = (float) seedling.colliderRadius();
    if (occupied.overlap(x, z, radius)
        || !site.allows(x, z)
        || (usesEcology && !rng.chance(site.fitness(seedling.kind(), x, z)))) {
      return false;
    }
    occupied.add(x, z, radius);
    plants.add(new Rooted(builder.plant(seedling, x, z), kind, radius));
    return true;
  }

  @Override
  public boolean done() {
    return step >= steps || firstOpen == plants.size();
  }

  @Override
  public void step() {
    if (step++ == 0) {
      // Offspring keep their parents' order, so all generations then stay in the cache.
      plants.subList(firstOpen, plants.size()).sort(Comparator.comparingDouble(Rooted::strip));
    }
    for (int end = plants.size(); firstOpen < end; firstOpen++) {
      work.checkCancelled();
      Rooted parent = plants.get(firstOpen);
      for (int seed = roundAtRandom(spawns[parent.kind()]); seed > 0; seed--) {
        double east;
        double south;
        do {
          east = rng.between(-1, 1);
          south = rng.between(-1, 1);
        } while (east * east + south * south > 1);
        float radius = radii[parent.kind()];
        sow(
            parent.kind(),
            (float) (parent.tree().x() + radius * east),
            (float) (parent.tree().z() + radius * south),
            true);
      }
    }
  }

  /** One of the two whole numbers around {@code mean}, with that mean. */
  private int roundAtRandom(double mean) {
    return (int) (mean + rng.nextDouble());
  }

  @Override
  public double progress() {
    return done() ? 1 : (double) step / steps;
  }

  @Override
  public Stand snapshot() {
    return builder.stand();
  }

  /** The plants so far, generation by generation. */
  public List<Plant> plants() {
    return IntStream.range(0, plants.size())
        .mapToObj(
            i ->
                new Plant(
                    plants.get(i).tree(),
                    plants.get(i).colliderRadius(),
                    radii[plants.get(i).kind()],
                    i >= firstOpen))
        .toList();
  }
}
