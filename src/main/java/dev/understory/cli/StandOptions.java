package dev.understory.cli;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import dev.understory.forest.StandStatistics;
import dev.understory.io.stand.StandFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that measure a mapped stand. */
final class StandOptions {
  private static final Param.Real BOUND = Param.real("a bound of --window", "m", -1e8, 1e8, 0, "");

  @Option(
      names = "--window",
      paramLabel = "XMIN,XMAX,YMIN,YMAX",
      description = "The plot in which the stand was mapped (default: the box around its trees).")
  private @Nullable String window;

  boolean given() {
    return window != null;
  }

  /** Reads and measures a stand, and says what it assumed or left out. */
  StandStatistics measure(Path file, Terminal terminal) {
    StandFile stand = StandFile.read(file, terminal::say);
    List<MappedTree> trees = onePerSpot(stand.trees(), terminal);
    ObservationWindow plot =
        window == null ? ObservationWindow.around(trees) : stand.inMetres(parse(window));
    long inside = trees.stream().filter(tree -> plot.contains(tree.x(), tree.y())).count();
    if (inside < 2 || plot.width() < 1e-3 || plot.height() < 1e-3) {
      throw new BadInputException(
          file
              + ": the statistics need two trees or more, in a window with an area; check the file"
              + " and --window");
    }
    if (window == null) {
      terminal.say(
          "No --window given: taking the box around the trees, which overstates their density a"
              + " little.");
    } else if (inside < trees.size()) {
      terminal.say(
          Words.format(
              "%d of %d trees lie outside the window, and are left out.",
              trees.size() - inside, trees.size()));
    }
    return new StandStatistics(trees, plot);
  }

  /** Stems that share a position would each have a neighbour at no distance. */
  private static List<MappedTree> onePerSpot(List<MappedTree> stems, Terminal terminal) {
    Set<List<Double>> spots = new HashSet<>();
    List<MappedTree> trees =
        stems.stream().filter(stem -> spots.add(List.of(stem.x(), stem.y()))).toList();
    if (trees.size() < stems.size()) {
      terminal.say(
          Words.format(
              "%d of %d rows repeat the position of another, as the stems of one tree do. Stems on"
                  + " one spot are merged, which leaves %d trees.",
              stems.size() - trees.size(), stems.size(), trees.size()));
    }
    return trees;
  }

  private static ObservationWindow parse(String text) {
    double[] bounds = Arrays.stream(text.split(",", -1)).mapToDouble(BOUND::parse).toArray();
    if (bounds.length != 4 || bounds[0] >= bounds[1] || bounds[2] >= bounds[3]) {
      throw new BadInputException(
          "--window " + text + " is not a rectangle; write XMIN,XMAX,YMIN,YMAX, as in 0,56,0,38");
    }
    return new ObservationWindow(bounds[0], bounds[1], bounds[2], bounds[3]);
  }
}
