package dev.understory.cave.network;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.RockNoise;
import dev.understory.core.Rng;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns paths through {@link KarstRock} into passages. They meander, and take the shape that water
 * gives them: round tubes below the water table, and canyons, keyholes and crawls above it.
 */
final class KarstPassages {
  /** The share of the depth that lies above the water table. */
  private static final float DRAINED = 0.68f;

  private static final float LEG = 3;
  private static final CrossSection GREAT_HALL = CrossSection.oval(36, 21);

  /** A hall's floor has sunk so many metres, which leaves room for a pool. */
  private static final float SAG = 0.9f;

  private final KarstRock rock;
  private final List<Integer> places;
  private final RockNoise noise;
  private final Set<CaveNetwork.Leg> edges = new LinkedHashSet<>();
  private final CaveNetwork.Builder network = new CaveNetwork.Builder();
  private final Map<Station, CrossSection> sections = new HashMap<>();

  /** The first two places are the entrance and the spring. */
  KarstPassages(KarstRock rock, List<Integer> places, Rng rng) {
    this.rock = rock;
    this.places = places;
    noise = new RockNoise(rng);
  }

  void add(List<Integer> path) {
    for (int i = 1; i < path.size(); i++) {
      edges.add(
          new CaveNetwork.Leg(
              Math.min(path.get(i - 1), path.get(i)), Math.max(path.get(i - 1), path.get(i))));
    }
  }

  CaveSurvey survey() {
    Set<Integer> atShafts = new HashSet<>();
    for (CaveNetwork.Leg edge : edges) {
      if (isShaft(rock.place(edge.from()), rock.place(edge.to()))) {
        atShafts.addAll(List.of(edge.from(), edge.to()));
      }
    }
    for (CaveNetwork.Leg edge : edges) {
      wind(
          place(edge.from()),
          place(edge.to()),
          hall(edge.from(), atShafts),
          hall(edge.to(), atShafts));
    }
    Vector3f top = place(places.get(0));
    Vector3f entrance = top.add(0, 5, 22);
    wind(entrance, top, CrossSection.oval(12, 7), null);
    Vector3f spring = place(places.get(1));
    Vector3f shore = spring.add(0, -5, -22);
    wind(spring, shore, null, null);
    Vector3f shallows = shore.add(0, -2.1f, -17);
    wind(shore, shallows, null, GREAT_HALL);
    wind(shallows, shallows.add(0, -0.1f, -2), GREAT_HALL, GREAT_HALL);
    return new CaveSurvey(network.build(), sections, Set.of(station(entrance)));
  }

  private boolean isHall(int point) {
    return places.indexOf(point) > 1 && noise.lattice(point, 0, -1) > -0.3f;
  }

  private Vector3f place(int point) {
    return rock.place(point).subtractLocal(0, isHall(point) ? SAG : 0, 0);
  }

  /** The chamber at a point, if the roof has fallen in there or a shaft has widened it. */
  private @Nullable CrossSection hall(int point, Set<Integer> atShafts) {
    float size = noise.lattice(point, 0, -2);
    if (isHall(point)) {
      return CrossSection.oval(16 + 4 * size, 9.5 + 2.5 * size);
    }
    return atShafts.contains(point) ? CrossSection.oval(6.5 + 1.5 * size, 5.5) : null;
  }

  private static boolean isShaft(Vector3f from, Vector3f to) {
    return Math.abs(to.y - from.y) > 0.8f * from.distance(to);
  }

  /** Adds the legs of one edge, which swings to each side once and swells to its ends' halls. */
  private void wind(
      Vector3f from, Vector3f to, @Nullable CrossSection first, @Nullable CrossSection last) {
    float length = from.distance(to);
    int legs = Math.max(1, Math.round(length / LEG));
    boolean shaft = isShaft(from, to);
    Vector3f aside = new Vector3f(from.z - to.z, 0, to.x - from.x);
    float bow = shaft ? 0 : 0.9f * noise.at(from.x + to.x, from.y, from.z + to.z);
    float swing = shaft ? 0 : 2.1f * noise.at(from.z + to.z, to.y, from.x + to.x);
    Station before = station(from);
    for (int i = 0; i <= legs; i++) {
      float t = (float) i / legs;
      Vector3f at =
          FastMath.interpolateLinear(t, from, to)
              .addLocal(aside.mult(t * (1 - t) * (bow + swing * (1 - 2 * t))));
      CrossSection section = shaft ? CrossSection.oval(6, 5) : passage(at);
      section = first == null ? section : section.towards(first, nearness(t * length, first));
      section = last == null ? section : section.towards(last, nearness((1 - t) * length, last));
      Station here = station(at);
      sections.merge(here, section, (one, other) -> one.width() > other.width() ? one : other);
      network.add(before, here);
      before = here;
    }
  }

  private static float nearness(float metres, CrossSection hall) {
    return FastMath.saturate(1 - metres / (0.45f * hall.width()));
  }

  private CrossSection passage(Vector3f at) {
    float kind = noise.at(at.x / 45, at.y / 14, at.z / 45);
    float size = 1 + 0.3f * noise.at(at.x / 13 + 40, at.y / 9, at.z / 13);
    if (-at.y > DRAINED * rock.depth()) {
      return CrossSection.oval(5.6 * size, 4.6 * size);
    }
    CrossSection keyhole = new CrossSection(5.6f * size, 6.2f * size, 0, 1);
    return kind > 0
        ? keyhole.towards(
            CrossSection.oval(3.2 * size, 9.5 * size), FastMath.saturate(6 * kind - 0.5f))
        : keyhole.towards(CrossSection.oval(6 * size, 1.7), FastMath.saturate(-7 * kind - 2.4f));
  }

  private static Station station(Vector3f at) {
    return Station.at(at.x, -at.z, at.y);
  }
}
