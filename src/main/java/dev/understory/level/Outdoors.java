package dev.understory.level;

import dev.understory.core.Checksum;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a world that lies above ground: its land, the forest on it, and the way down. */
public record Outdoors(Site site, Stand stand, Undergrowth undergrowth, Optional<CaveMouth> mouth) {
  /** The land that the forest stands on. */
  public Landscape landscape() {
    return site.landscape();
  }

  /** Adds all that makes it this place and no other. */
  void addTo(Checksum sum) {
    HeightField ground = landscape().ground();
    sum.add(ground.width());
    sum.addExact(ground.cellSize());
    for (int point = 0; point < ground.width() * ground.height(); point++) {
      sum.addExact(ground.at(point));
    }
    sum.addExact(landscape().water().level());
    // One tile stands for all of the undergrowth, which is made only on demand.
    for (Tree tree :
        Stream.concat(stand.trees().stream(), undergrowth.tileAt(landscape().start()).stream())
            .toList()) {
      sum.add(tree.species().hashCode());
      sum.addExact(tree.x());
      sum.addExact(tree.z());
      sum.addExact(tree.height());
    }
  }
}
