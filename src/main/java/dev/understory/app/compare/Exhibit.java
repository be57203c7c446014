package dev.understory.app.compare;

import dev.understory.cave.Cave;
import dev.understory.cave.CaveGrid;
import dev.understory.core.Work;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.CaveDiorama;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.LandDiorama;
import dev.understory.study.Specimen;

/** A level as the comparison shows it: built, measured and modelled. */
public record Exhibit(Specimen specimen, String checksum, Diorama diorama) {
  /** Builds a level, and models the part of it that a section makes, in so much detail. */
  static Exhibit of(Level level, Section<?> subject, int detail, Work work) {
    Specimen specimen = Specimen.of(level, work);
    World world = specimen.world();
    work.report("Making the model", 0);
    Diorama diorama =
        subject.equals(Section.CAVE)
            ? cave(world, world.underground().orElseThrow().grid(), detail)
            : forest(world, world.outdoors().orElseThrow().stand(), detail);
    return new Exhibit(specimen, world.checksum(), diorama);
  }

  public World world() {
    return specimen.world();
  }

  /** A grid in a world's style. */
  static Diorama cave(World world, CaveGrid grid, int detail) {
    return CaveDiorama.of(grid, world.level().settings(Section.CAVE).get(Cave.STYLE), detail);
  }

  /** A stand on a world's land, under the wind that a walk there begins in. */
  static Diorama forest(World world, Stand stand, int detail) {
    Site site = world.outdoors().orElseThrow().site();
    WindSnapshot wind = site.newWind(world.level().stream("breeze")).snapshot();
    return LandDiorama.of(site.landscape(), stand, SeedSnapshot.NONE, wind, detail);
  }
}
