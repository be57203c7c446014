package dev.understory.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Regions;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.core.Words;
import dev.understory.forest.DensityZones;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.io.Json;
import dev.understory.level.Underground;
import dev.understory.level.World;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;

/** A world's figures, as {@code report.json} holds them. */
public final class WorldReport {
  private WorldReport() {}

  /** Measures a world. */
  public static ObjectNode of(World world) {
    ObjectNode report =
        Json.object().put("checksum", world.checksum()).put("seed", world.level().seed());
    world
        .outdoors()
        .ifPresent(
            outdoors -> {
              terrain(report.putObject("terrain"), outdoors.landscape());
              forest(report.putObject("forest"), outdoors.stand());
              outdoors
                  .mouth()
                  .ifPresent(
                      mouth ->
                          spot(
                              report.putObject("cave_mouth"),
                              mouth.doorstep(),
                              outdoors.landscape().heights()));
            });
    world.underground().ifPresent(below -> cave(report.putObject("cave"), below));
    return report;
  }

  /** A world's main figures in a few words. */
  public static String summary(World world) {
    List<String> parts = new ArrayList<>();
    world
        .outdoors()
        .ifPresent(
            outdoors -> {
              Area map = outdoors.landscape().heights().area();
              parts.add(
                  Words.format(
                      "%d trees on a map of %.0f x %.0f m",
                      outdoors.stand().trees().size(), map.width(), map.depth()));
            });
    world
        .underground()
        .map(Underground::grid)
        .ifPresent(
            grid ->
                parts.add(
                    Words.format(
                        "a cave of %d x %d cells, %.0f %% floor",
                        grid.width(), grid.height(), grid.floorPercent())));
    return String.join(", and ", parts);
  }

  private static void terrain(ObjectNode json, Landscape landscape) {
    HeightField heights = landscape.heights();
    json.put("width", heights.width())
        .put("height", heights.height())
        .put("cell_size", Json.rounded(heights.cellSize(), 5))
        .put("min", Json.rounded(heights.min(), 4))
        .put("max", Json.rounded(heights.max(), 4))
        .put("traversable_percent", Json.rounded(landscape.traversablePercent(), 2))
        .put("water_level", Json.rounded(landscape.water().level(), 4))
        .put("lakes", landscape.water().lakes().size());
    spot(json.putObject("start"), landscape.start(), heights);
  }

  private static void spot(ObjectNode json, Spot spot, HeightField heights) {
    json.put("x", Json.rounded(spot.x() - heights.area().west(), 2))
        .put("y", Json.rounded(heights.area().south() - spot.z(), 2))
        .put("elevation", Json.rounded(spot.y(), 2));
  }

  private static void forest(ObjectNode json, Stand stand) {
    json.put("trees", stand.trees().size());
    ObjectNode species = json.putObject("species");
    stand.speciesCounts().forEach(species::put);
    if (stand.trees().size() > 1) {
      StandStatistics spacing = StandStatistics.of(stand, stand.area());
      json.put("mean_nearest", Json.rounded(spacing.meanNearest(), 4))
          .put("clark_evans", Json.rounded(spacing.clarkEvans(), 4))
          .put("clark_evans_donnelly", Json.rounded(spacing.clarkEvansDonnelly(), 4));
    }
    ObjectNode counts = json.putObject("zones");
    DensityZones zones = new DensityZones(stand);
    for (DensityZones.Density density : DensityZones.Density.values()) {
      counts.put(Words.spell(density), zones.count(density));
    }
  }

  private static void cave(ObjectNode json, Underground underground) {
    CaveGrid grid = underground.grid();
    json.put("width", grid.width())
        .put("height", grid.height())
        .put("floor_percent", Json.rounded(grid.floorPercent(), 2))
        .put("regions", new Regions(grid).count());
    underground
        .furnishIfWalkable()
        .ifPresent(cave -> network(json.putObject("network"), cave.network()));
  }

  /** Adds the figures of a centre line to {@code json}, and returns that. */
  @CanIgnoreReturnValue
  public static ObjectNode network(ObjectNode json, CaveNetwork network) {
    NetworkFigures figures = NetworkFigures.of(network);
    return json.put("stations", figures.stations())
        .put("legs", figures.legs())
        .put("length", Json.rounded(figures.length(), 2))
        .put("depth", Json.rounded(figures.depth(), 2))
        .put("parts", figures.parts())
        .put("loops", figures.loops())
        .put("junctions", figures.junctions())
        .put("dead_ends", figures.deadEnds())
        .put("branches", figures.branches())
        .put("mean_branch", Json.rounded(figures.meanBranch(), 3))
        .put("tortuosity", Json.rounded(figures.tortuosity(), 4));
  }
}
