package dev.understory.app.compare.model;

import dev.understory.core.Run;
import dev.understory.core.Words;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Site;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Level;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.LandDiorama;
import dev.understory.terrain.Landscape;

/** A forest part of the way through its placer's run, with any seeds and the wind over it. */
record ForestSnapshot(Landscape land, Stand stand, SeedSnapshot seeds, WindSnapshot wind) {
  /** A stand under the wind that a walk there begins in. */
  static ForestSnapshot ofStand(Level level, Site site, Stand stand) {
    return new ForestSnapshot(
        site.landscape(),
        stand,
        SeedSnapshot.NONE,
        site.newWind(level.stream("breeze")).snapshot());
  }

  /** A run as it is now. For the thread that steps it. */
  static ForestSnapshot of(Level level, Site site, Run<Stand> run) {
    return run instanceof Sowing sowing
        ? new ForestSnapshot(site.landscape(), run.snapshot(), sowing.seeds(), sowing.wind())
        : ofStand(level, site, run.snapshot());
  }

  Diorama diorama(int detail) {
    return LandDiorama.of(land, stand, seeds, wind, detail);
  }

  String caption() {
    int trees = stand.trees().size();
    return Words.format("%,d %s", trees, trees == 1 ? "tree" : "trees");
  }
}
