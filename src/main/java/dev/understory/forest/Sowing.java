package dev.understory.forest;

import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.util.function.IntConsumer;

/** A forest that spreads from one tree, in fixed steps of {@link WindField#STEP_SECONDS}. */
public final class Sowing implements Run<Stand> {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final int FIRST_TREE_TRIES = 200_000;

  private final Site site;
  private final WindField wind;
  private final SeedSwarm swarm;
  private final TreeLifeCycle lifeCycle;
  private final SowingCost cost;
  private final Rng rng;
  private final int lastStep;
  private final double deadZone;
  private final double range;
  private final double seedingInterval;
  private final double releaseLow;
  private final double releaseHigh;
  private final double strays;
  private final double mostTrees;
  private int step;

  // Kept, so that a step allocates nothing.
  private final SeedSwarm.Landing landing =
      new SeedSwarm.Landing() {
        @Override
        public boolean hopeless(float x, float z) {
          // Under a bound, the first few seeds fill the gaps and the rest need no search.
          return Double.isFinite(mostTrees)
              ? lifeCycle.size() >= mostTrees
              : lifeCycle.distanceToNearest(x, z, deadZone) <= deadZone;
        }

        @Override
        public void at(float x, float z, int kind) {
          germinate(x, z, kind, step);
        }
      };
  private final IntConsumer shedding = this::shed;

  Sowing(Site site, Settings settings, WindField wind, Rng streams, Work work) {
    settings.checkOrder("forest", SeedAgents.RELEASE_LOW, SeedAgents.RELEASE_HIGH);
    this.site = site;
    lastStep = WindField.steps(settings.get(SeedAgents.DURATION));
    deadZone = settings.get(SeedAgents.DEAD_ZONE);
    range = settings.get(SeedAgents.RANGE);
    seedingInterval = settings.get(SeedAgents.SEEDING_INTERVAL);
    releaseLow = settings.get(SeedAgents.RELEASE_LOW);
    releaseHigh = settings.get(SeedAgents.RELEASE_HIGH);
    rng = streams.fork("sowing");
    this.wind = wind;
    swarm = new SeedSwarm(site, settings, wind, landing, streams.fork("swarm"), work);
    lifeCycle = new TreeLifeCycle(site, settings, Math.max(deadZone, range), streams.fork("grove"));
    cost = new SowingCost(site, settings, lifeCycle.reach());
    strays = site.kinds().size() > 1 ? settings.get(SeedAgents.STRAYS) : 0;
    double hectares = site.area().width() * site.area().depth() / 10_000.0;
    double stocking = settings.get(SeedAgents.STOCKING);
    mostTrees = stocking > 0 ? stocking * hectares : Double.POSITIVE_INFINITY;
    plantFounders(
        (long) (settings.get(SeedAgents.FOUNDERS) * hectares), settings.get(SeedAgents.LIFETIME));
    if (!site.isTile()) {
      plantFirstTree(0.5);
      plantFirstTree(0);
    }
  }

  /** At random spots, and of mixed ages so that they do not all die together. */
  private void plantFounders(long count, double lifetime) {
    Limits.checkTrees(count);
    Area area = site.area();
    for (long i = 0; i < count; i++) {
      cost.checkSearches(count - i, lifeCycle.size());
      float x = (float) rng.between(area.west(), area.east());
      float z = (float) rng.between(area.north(), area.south());
      int kind = site.isTile() ? site.likelyKind(x, z, rng) : rng.nextInt(site.kinds().size());
      germinate(x, z, kind, -WindField.steps(rng.between(0, lifetime)));
    }
  }

  /** If there is none: on the first spot that is fit enough, in a spiral out from the start. */
  private void plantFirstTree(double leastFitness) {
    Spot start = site.landscape().start();
    double spacing =
        Math.max(site.area().width(), site.area().depth()) / Math.sqrt(FIRST_TREE_TRIES);
    for (int i = 0; i < FIRST_TREE_TRIES && lifeCycle.size() == 0; i++) {
      double radius = spacing * Math.sqrt(i);
      float x = (float) (start.x() + radius * StrictMath.sin(i * GOLDEN_ANGLE));
      float z = (float) (start.z() - radius * StrictMath.cos(i * GOLDEN_ANGLE));
      int kind = i % site.kinds().size();
      double fitness = site.allows(x, z) ? site.fitness(site.kinds().get(kind), x, z) : 0;
      if (fitness > leastFitness) {
        lifeCycle.plant(x, z, kind, fitness, 0);
      }
    }
  }

  @Override
  public boolean done() {
    return step >= lastStep || (site.isTile() && lifeCycle.size() == 0 && swarm.flying() == 0);
  }

  @Override
  public void step() {
    step++;
    wind.step();
    int flying = swarm.flying();
    swarm.step();
    cost.checkSteps(lastStep - step, lifeCycle.size(), flying, flying - swarm.flying());
    lifeCycle.age(step);
    lifeCycle.pickParents(step, swarm.room(), seedingInterval, rng, shedding);
  }

  private void germinate(float x, float z, int kind, int bornAt) {
    if (lifeCycle.size() >= mostTrees) {
      return;
    }
    double distance = lifeCycle.distanceToNearest(x, z, Math.max(deadZone, range));
    if (distance > deadZone && rng.chance(distance / range) && site.allows(x, z)) {
      double fitness =
          site.usesEcology()
              ? site.fitness(site.kinds().get(kind), x, z, lifeCycle.shade(x, z, 0, step))
              : 1;
      if (fitness == 1 || rng.chance(fitness)) {
        lifeCycle.plant(x, z, kind, fitness, bornAt);
      }
    }
  }

  private void shed(int parent) {
    float x = lifeCycle.x(parent);
    float z = lifeCycle.z(parent);
    float up = (float) rng.between(releaseLow, releaseHigh);
    int kind =
        strays > 0 && rng.chance(strays)
            ? rng.nextInt(site.kinds().size())
            : lifeCycle.kind(parent);
    swarm.release(x, lifeCycle.y(parent) + up, z, kind, rng);
  }

  @Override
  public double progress() {
    return done() ? 1 : (double) step / lastStep;
  }

  @Override
  public Stand snapshot() {
    return lifeCycle.snapshot(step);
  }

  /** Simulated seconds since the first tree. */
  public double seconds() {
    return step * WindField.STEP_SECONDS;
  }

  /** The seeds now in flight. */
  public SeedSnapshot seeds() {
    return swarm.snapshot();
  }

  /** The wind that carries them. */
  public WindSnapshot wind() {
    return wind.snapshot();
  }
}
