package dev.understory.forest;

import dev.understory.terrain.Area;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The trees of an area at one moment. */
public record Stand(Area area, List<Tree> trees) {
  public Stand {
    trees = List.copyOf(trees);
  }

  /** How many trees there are of each species, by name. */
  public SortedMap<String, Integer> speciesCounts() {
    SortedMap<String, Integer> counts = new TreeMap<>();
    trees.forEach(tree -> counts.merge(tree.species(), 1, Integer::sum));
    return counts;
  }

  /** Its trees in another area, but for those on that one's eastern and southern edges. */
  public Stand within(Area part) {
    return new Stand(part, trees.stream().filter(tree -> part.holds(tree.x(), tree.z())).toList());
  }
}
