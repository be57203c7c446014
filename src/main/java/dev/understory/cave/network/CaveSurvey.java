package dev.understory.cave.network;

import dev.understory.cave.DisjointSets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A centre line with what else is known of its cave.
 *
 * @param sections the passage's shape at some or all of the stations
 * @param entrances stations that open to the sky
 */
public record CaveSurvey(
    CaveNetwork network, Map<Station, CrossSection> sections, Set<Station> entrances) {
  /** The same cave without the parts that are not joined to its largest. */
  public CaveSurvey largestPart() {
    DisjointSets parts = network.parts();
    if (parts.count() <= 1) {
      return this;
    }
    double[] lengths = new double[network.stations().size()];
    int largest = 0;
    for (CaveNetwork.Leg leg : network.legs()) {
      int part = parts.find(leg.from());
      lengths[part] += network.length(leg);
      largest = lengths[part] > lengths[largest] ? part : largest;
    }
    CaveNetwork.Builder kept = new CaveNetwork.Builder();
    for (CaveNetwork.Leg leg : network.legs()) {
      if (parts.find(leg.from()) == largest) {
        kept.add(network.stations().get(leg.from()), network.stations().get(leg.to()));
      }
    }
    return new CaveSurvey(kept.build(), sections, entrances);
  }

  /** The index of the highest entrance or, if none is marked, of the highest station. */
  public int entrance() {
    List<Station> stations = network.stations();
    return IntStream.range(0, stations.size())
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(i -> entrances.contains(stations.get(i)))
                .thenComparingInt(i -> stations.get(i).up()))
        .orElseThrow();
  }
}
