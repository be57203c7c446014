package dev.understory.level;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.grid.GridFile;
import java.util.List;

/** Takes a cave's grid from a file. */
final class GridCave implements CaveGenerator {
  static final Param.File FILE =
      new Param.File("file", "A map as text, from Tiled, or as a picture with white floor");

  @Override
  public String name() {
    return "grid";
  }

  @Override
  public String help() {
    return "Floor and walls from a file";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(FILE);
  }

  @Override
  public Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    if (settings.get(FILE).isEmpty()) {
      throw new BadInputException("the grid generator needs a file; set cave.file");
    }
    work.report("Reading the grid", 0);
    return Run.finished(GridFile.read(Input.path(settings.get(FILE)), work::note));
  }
}
