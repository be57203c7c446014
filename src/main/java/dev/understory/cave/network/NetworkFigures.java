package dev.understory.cave.network;

import dev.understory.cave.DisjointSets;
import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * The figures by which cave networks are compared. Lengths are in metres.
 *
 * @param depth from the highest station to the lowest
 * @param loops legs - stations + parts
 * @param junctions stations with three legs or more
 * @param deadEnds stations with one leg
 * @param branches chains of legs between stations that have other than two; a bare ring is one
 * @param tortuosity the mean of a branch's length over the straight distance between its ends,
 *     among those that do not end where they begin; 1 if there is none
 */
public record NetworkFigures(
    int stations,
    int legs,
    double length,
    double depth,
    int parts,
    int loops,
    int junctions,
    int deadEnds,
    int branches,
    double meanBranch,
    double tortuosity) {

  /** Measures a network. */
  public static NetworkFigures of(CaveNetwork network) {
    int stations = network.stations().size();
    int junctions = 0;
    int deadEnds = 0;
    int branchEnds = 0;
    int openEnds = 0;
    double ratios = 0;
    DisjointSets parts = network.parts();
    int[] partsWithEnds = new int[stations];
    for (int station = 0; station < stations; station++) {
      int degree = network.degree(station);
      junctions += degree > 2 ? 1 : 0;
      deadEnds += degree == 1 ? 1 : 0;
      // Each branch is followed from both its ends, which leaves the mean as it is.
      for (int i = 0; degree != 2 && i < degree; i++) {
        partsWithEnds[parts.find(station)] = 1;
        branchEnds++;
        double ratio = tortuosity(network, station, network.legAt(station, i));
        if (Double.isFinite(ratio)) {
          openEnds++;
          ratios += ratio;
        }
      }
    }
    int branches = branchEnds / 2 + parts.count() - Arrays.stream(partsWithEnds).sum();
    double length = network.legs().stream().mapToDouble(network::length).sum();
    IntSummaryStatistics heights =
        network.stations().stream().mapToInt(Station::up).summaryStatistics();
    return new NetworkFigures(
        stations,
        network.legs().size(),
        length,
        stations == 0 ? 0 : ((double) heights.getMax() - heights.getMin()) / 100,
        parts.count(),
        network.legs().size() - stations + parts.count(),
        junctions,
        deadEnds,
        branches,
        length / Math.max(1, branches),
        openEnds == 0 ? 1 : ratios / openEnds);
  }

  /** Of the branch that leaves a station by a leg; infinite if it ends there too. */
  private static double tortuosity(CaveNetwork network, int start, CaveNetwork.Leg first) {
    CaveNetwork.Leg leg = first;
    double length = network.length(leg);
    int at = leg.other(start);
    while (network.degree(at) == 2) {
      leg = network.legAt(at, network.legAt(at, 0).equals(leg) ? 1 : 0);
      length += network.length(leg);
      at = leg.other(at);
    }
    return length / network.stations().get(start).distanceTo(network.stations().get(at));
  }
}
