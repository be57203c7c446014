package dev.understory.bench;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.Plot;
import dev.understory.forest.Stand;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Perlin;
import dev.understory.terrain.TerrainGenerator;

/** What the stages are given to work on, at any size and otherwise with the defaults. */
final class Inputs {
  private Inputs() {}

  static HeightField terrain(TerrainGenerator generator, int side, Work work) {
    Settings size = Settings.DEFAULTS.with(Extent.WIDTH, side).with(Extent.HEIGHT, side);
    return generator.start(size, new Rng(1), work).finish("", work);
  }

  static HeightField hills(int side) {
    return terrain(new Perlin(), side, Work.unwatched());
  }

  /** A forest that fills a map of so many metres a side, the same way at any size. */
  static Level forest(int metres) {
    int points = metres / 2 + 1;
    return Plot.level(
        "terrain.width=" + points,
        "terrain.height=" + points,
        "terrain.frequency=5",
        "terrain.amplitude=15",
        "forest.placer=dart-throwing",
        "forest.size=" + metres);
  }

  static Stand stand(int metres) {
    return World.of(forest(metres)).outdoors().orElseThrow().stand();
  }

  static Settings caveSize(int side) {
    return Settings.DEFAULTS.with(CaveGenerator.WIDTH, side).with(CaveGenerator.HEIGHT, side);
  }

  /** As the automaton leaves it, in many regions. */
  static CaveGrid caverns(int side) {
    Work work = Work.unwatched();
    return Caves.CELLULAR.start(caveSize(side), new Rng(1), work).finish("", work);
  }

  static Cave cave(int side) {
    Settings size = caveSize(side);
    return Cave.of(Caves.dig(Caves.CELLULAR, size, new Rng(1), Work.unwatched()), size, new Rng(2));
  }
}
