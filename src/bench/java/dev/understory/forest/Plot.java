package dev.understory.forest;

import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import java.util.List;

/** The site that the forest's benchmarks plant: the default hills and the default species. */
public final class Plot {
  private Plot() {}

  /** A level with nothing set but some keys. */
  public static Level level(String... keys) {
    return new Level("bench", 7).with(List.of("terrain.generator=perlin")).with(List.of(keys));
  }

  public static Site site(Level level) {
    Work work = Work.unwatched();
    return Pipeline.site(level, Pipeline.startTerrain(level, work).finish("", work), work);
  }
}
