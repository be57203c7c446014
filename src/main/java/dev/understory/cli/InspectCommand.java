package dev.understory.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Regions;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.export.WorldReport;
import dev.understory.forest.ObservationWindow;
import dev.understory.forest.StandStatistics;
import dev.understory.io.Input;
import dev.understory.io.Json;
import dev.understory.io.grid.GridFile;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.heightmap.StoredHeights;
import dev.understory.io.kind.FileKind;
import dev.understory.io.survey.SurvexReader;
import dev.understory.level.HeightmapTerrain;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Says how a heightmap, a cave map or survey, a stand or a grammar is read.")
final class InspectCommand implements Callable<Integer> {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "FILE", description = "The file to read.")
  private String file = "";

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      description = "How a picture holds heights: grey, mapbox or terrarium (default: found out).")
  private @Nullable String encoding;

  @Option(
      names = "--set",
      paramLabel = "terrain.KEY=VALUE",
      description = "Give a heightmap's width, height, sample, nodata or crop, as in a level.")
  private final List<String> assignments = new ArrayList<>();

  @Mixin private final StandOptions stand = new StandOptions();

  @Option(
      names = "--radii",
      paramLabel = "R,...",
      description = "Where to give a stand's L(r), in metres (default: five radii).")
  private @Nullable String radii;

  @Override
  public Integer call() {
    ObjectNode facts = inspect(Input.path(file));
    terminal.print(json ? Json.text(facts) : table(facts));
    return Main.DONE;
  }

  private ObjectNode inspect(Path path) {
    FileKind kind = FileKind.of(path);
    if (stand.given() || radii != null) {
      return stand(stand.measure(path, terminal));
    }
    boolean toldOfHeights = encoding != null || !assignments.isEmpty();
    return switch (kind) {
      case STAND -> stand(stand.measure(path, terminal));
      case GRID -> toldOfHeights ? heightmap(path) : grid(GridFile.read(path, terminal::say));
      case SURVEY ->
          WorldReport.network(
              Json.object().put("kind", "survey"),
              SurvexReader.read(path, terminal::say).network());
      case HEIGHTMAP -> heightmap(path);
      case GRAMMAR -> grammar(Grammars.open(path.toString()));
      default ->
          throw kind.refusal(
              path, "inspect takes a heightmap, a cave map or survey, a stand or a grammar");
    };
  }

  private ObjectNode stand(StandStatistics measured) {
    ObservationWindow window = measured.window();
    ObjectNode facts =
        Json.object()
            .put("kind", "stand")
            .put("trees", measured.trees())
            .put("mean_nearest", Json.rounded(measured.meanNearest(), 7))
            .put("clark_evans", Json.rounded(measured.clarkEvans(), 7))
            .put("clark_evans_donnelly", Json.rounded(measured.clarkEvansDonnelly(), 7));
    facts
        .putArray("window")
        .add(window.xMin())
        .add(window.xMax())
        .add(window.yMin())
        .add(window.yMax());
    // At the window's own width the translation weight has no bound.
    Param.Real radius =
        Param.real(
            "a radius",
            "m",
            0,
            Json.rounded(0.99 * Math.min(window.width(), window.height()), 4),
            0,
            "");
    double[] asked =
        radii == null
            ? measured.radii(5, 5 * measured.meanSpacing())
            : Arrays.stream(radii.split(",", -1)).mapToDouble(radius::parse).toArray();
    double[] rising = Arrays.stream(asked).sorted().distinct().toArray();
    double[] l = measured.lFunction(rising);
    for (double r : asked) {
      facts
          .withArrayProperty("l_function")
          .addObject()
          .put("r", Json.rounded(r, 7))
          .put("l", Json.rounded(l[Arrays.binarySearch(rising, r)], 7));
    }
    return facts;
  }

  /** Counts the old tree of the default seed, as the command tree does. */
  private ObjectNode grammar(Grammar grammar) {
    grammar.notes().forEach(terminal::say);
    Skeleton tree = grammar.grow(TreeCommand.DEFAULT_SEED, 1);
    return Json.object()
        .put("kind", "grammar")
        .put("segments", tree.segments().size())
        .put("leaves", tree.leaves().size());
  }

  private static ObjectNode grid(CaveGrid grid) {
    Regions regions = new Regions(grid);
    return Json.object()
        .put("kind", "grid")
        .put("width", grid.width())
        .put("height", grid.height())
        .put("floor", grid.floorCount())
        .put("regions", regions.count())
        .put("largest_region", regions.largestSize());
  }

  private ObjectNode heightmap(Path path) {
    Settings settings =
        new Level("", 0)
            .with(Section.TERRAIN, "generator", "heightmap")
            .with(assignments)
            .settings(Section.TERRAIN);
    if (encoding != null) {
      settings = settings.withText(HeightmapTerrain.ENCODING, encoding);
    }
    HeightmapFile.Reading reading =
        HeightmapFile.read(
            path, HeightmapTerrain.hints(settings), HeightmapTerrain.crop(settings), terminal::say);
    if (HeightmapTerrain.isCropUnplaced(settings, reading)) {
      throw new BadInputException(
          path + ": it has no scale to measure terrain.crop by; set terrain.cell_size too");
    }
    HeightmapFile.Summary points = reading.summary();
    StoredHeights heights = reading.heights();
    ObjectNode facts =
        Json.object()
            .put("kind", "heightmap")
            .put("format", reading.format())
            .put("width", points.width())
            .put("height", points.height())
            .put("min", stored(points.found().low()))
            .put("max", stored(points.found().high()))
            .put("mean", Json.rounded(points.mean(), 6))
            .put("unit", heights.metres().equals(Optional.of(heights.storable())) ? "m" : "none")
            .put("nodata", points.missing());
    heights
        .cellSize()
        .ifPresent(
            cell ->
                facts
                    .put("cell_size_x", Json.rounded(cell.x(), 4))
                    .put("cell_size_y", Json.rounded(cell.y(), 4)));
    return facts;
  }

  /** With the digits of the float that it was. */
  private static double stored(double value) {
    return Double.parseDouble(Float.toString((float) value));
  }

  private static String table(ObjectNode facts) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, JsonNode> fact : facts.properties()) {
      text.append(Words.format("%-22s%s\n", fact.getKey(), shown(fact.getValue())));
    }
    return text.toString();
  }

  private static String shown(JsonNode value) {
    if (value.isValueNode()) {
      return value.isNumber() ? Words.exact(value.asDouble()) : value.asText();
    }
    if (value.isObject()) {
      return "L(" + shown(value.get("r")) + ") = " + shown(value.get("l"));
    }
    List<String> parts = new ArrayList<>();
    value.forEach(part -> parts.add(shown(part)));
    return String.join(value.get(0).isObject() ? "\n" + " ".repeat(22) : ",", parts);
  }
}
