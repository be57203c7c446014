package dev.understory.app.compare.model;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.Station;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Passages;
import dev.understory.core.Run;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.Underground;
import dev.understory.level.World;
import dev.understory.scene.diorama.CaveDiorama;
import dev.understory.scene.diorama.DeepCaveDiorama;
import dev.understory.scene.diorama.Diorama;
import dev.understory.study.MeasuredWorld;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A level as the comparison shows it: built, measured and modelled. */
public record BuiltLevel(MeasuredWorld measured, Diorama diorama) {
  /** Builds a level, and models the part of it that a section makes, in so much detail. */
  static BuiltLevel of(
      Level level,
      Section<?> subject,
      int detail,
      Work work,
      BiConsumer<Site, Run<Stand>> preview) {
    MeasuredWorld measured = MeasuredWorld.of(level, work, preview);
    World world = measured.world();
    work.report("Making the model", 0);
    Diorama diorama = subject.equals(Section.CAVE) ? cave(world, detail) : forest(world, detail);
    return new BuiltLevel(measured, diorama);
  }

  /**
   * The first call takes longer than building a small level did, so keep it off the render thread.
   */
  public String checksum() {
    return world().checksum();
  }

  public World world() {
    return measured.world();
  }

  /** A grid in a world's style. */
  private static Diorama cave(World world, int detail) {
    Underground below = world.underground().orElseThrow();
    return Underground.isDeep(world.level())
        ? DeepCaveDiorama.of(below.furnish(), place -> true)
        : cave(world, below.grid(), detail);
  }

  /** The passages of a world's cave that belong to a part of its centre line. */
  static Diorama cave(World world, CaveSurvey part) {
    Cave cave = world.underground().orElseThrow().furnish();
    List<Station> all = cave.network().stations();
    Set<Station> traced = Set.copyOf(part.network().stations());
    BitSet shown = new BitSet();
    // The first nodes are the stations, and the rest follow leg by leg.
    IntStream.range(0, all.size()).filter(i -> traced.contains(all.get(i))).forEach(shown::set);
    for (Passages.Link link : cave.passages().links()) {
      if (link.to() >= all.size()) {
        shown.set(link.to(), shown.get(link.from()));
      }
    }
    return DeepCaveDiorama.of(cave, shown::get);
  }

  static Diorama cave(World world, CaveGrid grid, int detail) {
    return CaveDiorama.of(grid, world.level().settings(Section.CAVE).get(Cave.STYLE), detail);
  }

  private static Diorama forest(World world, int detail) {
    Outdoors outdoors = world.outdoors().orElseThrow();
    return ForestSnapshot.ofStand(world.level(), outdoors.site(), outdoors.stand()).diorama(detail);
  }
}
