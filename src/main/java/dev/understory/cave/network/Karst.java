package dev.understory.cave.network;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cave that water has dissolved, after Paris and others, "Synthesizing geologically coherent cave
 * networks" (2021). It joins sinks, waypoints and a spring by the cheapest paths through the rock,
 * and leaves out each path for which a detour by a third place is nearly as good.
 */
public final class Karst implements NetworkGenerator {
  static final Param.Real SIZE = Param.real("size", "m", 80, 600, 220, "Side of the block of rock");
  static final Param.Real DEPTH =
      Param.real("depth", "m", 20, 200, 72, "From the sinks down to the spring");
  static final Param.Whole WAYPOINTS =
      Param.whole("waypoints", "", 2, 60, 14, "Places that passages must reach");
  static final Param.Real GAMMA =
      Param.real("gamma", "", 1.1, 3, 1.9, "Near 1 gives a maze, and from 2 nearly a tree");
  static final Param.Real BEDDING =
      Param.real(
          "bedding",
          "",
          0,
          1,
          0.7,
          "How much passages keep to bedding planes and old water tables");
  static final Param.Real FRACTURES =
      Param.real("fractures", "", 0, 1, 0.5, "How much passages follow two sets of joints");

  /** The settings of a cave whose block of rock is so many times as wide, as far as it may be. */
  public static Settings grown(Settings settings, double factor) {
    return settings
        .with(SIZE, Math.min(SIZE.max(), Math.rint(factor * settings.get(SIZE))))
        .with(WAYPOINTS, Math.min(WAYPOINTS.max(), (int) (factor * settings.get(WAYPOINTS))));
  }

  @Override
  public String name() {
    return "karst";
  }

  @Override
  public String help() {
    return "Tubes, canyons, shafts and halls, along the bedding planes and fractures of limestone";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(SIZE, DEPTH, WAYPOINTS, GAMMA, BEDDING, FRACTURES);
  }

  @Override
  public Run<CaveSurvey> trace(Settings settings, Rng rng, Work work) {
    return new Tracing(settings, rng, work);
  }

  /** Each step adds one path, the cheapest first. */
  private static final class Tracing implements Run<CaveSurvey> {
    private final KarstRock rock;
    private final List<Integer> places;
    private final List<float[]> costs = new ArrayList<>();
    private final List<CaveNetwork.Leg> pairs = new ArrayList<>();
    private final List<List<Integer>> carved = new ArrayList<>();
    private final Rng rng;

    Tracing(Settings settings, Rng rng, Work work) {
      this.rng = rng;
      rock = new KarstRock(settings, rng.fork("rock"));
      places = rock.places(settings.get(WAYPOINTS), rng.fork("places"));
      for (int place : places) {
        work.report("Dissolving the rock", (double) costs.size() / places.size());
        costs.add(rock.costsFrom(place));
      }
      double gamma = settings.get(GAMMA);
      for (int i = 0; i < places.size(); i++) {
        for (int j = i + 1; j < places.size(); j++) {
          if (!hasDetour(i, j, gamma)) {
            pairs.add(new CaveNetwork.Leg(i, j));
          }
        }
      }
      pairs.sort(Comparator.comparingDouble(pair -> cost(pair.from(), pair.to(), 1)));
      step();
    }

    private boolean hasDetour(int i, int j, double gamma) {
      return IntStream.range(0, places.size())
          .anyMatch(
              k -> k != i && k != j && cost(i, k, gamma) + cost(k, j, gamma) < cost(i, j, gamma));
    }

    private double cost(int from, int to, double gamma) {
      return StrictMath.pow(costs.get(from)[places.get(to)], gamma);
    }

    @Override
    public boolean done() {
      return carved.size() >= pairs.size();
    }

    @Override
    public void step() {
      CaveNetwork.Leg pair = pairs.get(carved.size());
      carved.add(rock.carve(places.get(pair.from()), places.get(pair.to())));
    }

    @Override
    public double progress() {
      return (double) carved.size() / pairs.size();
    }

    @Override
    public CaveSurvey snapshot() {
      KarstPassages passages = new KarstPassages(rock, places, rng.fork("passages"));
      carved.forEach(passages::add);
      return passages.survey();
    }
  }
}
