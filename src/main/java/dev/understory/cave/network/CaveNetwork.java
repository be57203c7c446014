package dev.understory.cave.network;

import dev.understory.cave.DisjointSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A cave's centre line: stations, and the straight legs between them. It is immutable. */
public final class CaveNetwork {
  /** Two stations by their indices, the lower one first. */
  public record Leg(int from, int to) {
    /** The end that is not {@code station}. */
    public int other(int station) {
      return station == from ? to : from;
    }
  }

  /** Collects legs. Stations at one place are one, and a leg counts once and must have a length. */
  public static final class Builder {
    private final Map<Station, Integer> indices = new HashMap<>();
    private final List<Station> stations = new ArrayList<>();
    private final Set<Leg> legs = new LinkedHashSet<>();

    public void add(Station from, Station to) {
      if (!from.equals(to)) {
        int a = index(from);
        int b = index(to);
        legs.add(new Leg(Math.min(a, b), Math.max(a, b)));
      }
    }

    private int index(Station station) {
      return indices.computeIfAbsent(
          station,
          fresh -> {
            stations.add(fresh);
            return stations.size() - 1;
          });
    }

    public CaveNetwork build() {
      return new CaveNetwork(List.copyOf(stations), List.copyOf(legs));
    }
  }

  private final List<Station> stations;
  private final List<Leg> legs;

  // The legs at station i are those from firstAt[i] up to firstAt[i + 1] in legsByStation.
  private final int[] firstAt;
  private final int[] legsByStation;

  private CaveNetwork(List<Station> stations, List<Leg> legs) {
    this.stations = stations;
    this.legs = legs;
    firstAt = new int[stations.size() + 1];
    for (Leg leg : legs) {
      firstAt[leg.from()]++;
      firstAt[leg.to()]++;
    }
    for (int i = 1; i < firstAt.length; i++) {
      firstAt[i] += firstAt[i - 1];
    }
    legsByStation = new int[2 * legs.size()];
    for (int i = legs.size() - 1; i >= 0; i--) {
      legsByStation[--firstAt[legs.get(i).from()]] = i;
      legsByStation[--firstAt[legs.get(i).to()]] = i;
    }
  }

  public List<Station> stations() {
    return stations;
  }

  public List<Leg> legs() {
    return legs;
  }

  /** How many legs meet at a station. */
  public int degree(int station) {
    return firstAt[station + 1] - firstAt[station];
  }

  /** One of the legs that meet at a station, counted from 0. */
  public Leg legAt(int station, int which) {
    return legs.get(legsByStation[firstAt[station] + which]);
  }

  /** In metres. */
  public double length(Leg leg) {
    return stations.get(leg.from()).distanceTo(stations.get(leg.to()));
  }

  /** The stations, grouped by which of them are joined. */
  DisjointSets parts() {
    DisjointSets parts = new DisjointSets(stations.size());
    legs.forEach(leg -> parts.join(leg.from(), leg.to()));
    return parts;
  }
}
