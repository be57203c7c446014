package dev.understory.level;

import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveOpening;
import java.util.Optional;

/** A world's cave that is walked into from its land, with where it opens. */
public record OpenCave(Cave cave, CaveOpening opening) {
  /** That of a world, if its cave is such a one. The first call may furnish the cave. */
  public static Optional<OpenCave> of(World world) {
    return world
        .underground()
        .filter(Underground::isOpen)
        .map(Underground::furnish)
        .map(cave -> new OpenCave(cave, cave.opening().orElseThrow()));
  }
}
