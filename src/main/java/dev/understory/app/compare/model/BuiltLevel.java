package dev.understory.app.compare.model;

import dev.understory.cave.Cave;
import dev.understory.cave.CaveGrid;
import dev.understory.core.Run;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.CaveDiorama;
import dev.understory.scene.diorama.Diorama;
import dev.understory.study.MeasuredWorld;
import java.util.function.BiConsumer;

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
    Diorama diorama =
        subject.equals(Section.CAVE)
            ? cave(world, world.underground().orElseThrow().grid(), detail)
            : forest(world, detail);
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
  static Diorama cave(World world, CaveGrid grid, int detail) {
    return CaveDiorama.of(grid, world.level().settings(Section.CAVE).get(Cave.STYLE), detail);
  }

  private static Diorama forest(World world, int detail) {
    Outdoors outdoors = world.outdoors().orElseThrow();
    return ForestSnapshot.ofStand(world.level(), outdoors.site(), outdoors.stand()).diorama(detail);
  }
}
