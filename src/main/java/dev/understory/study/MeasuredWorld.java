package dev.understory.study;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Regions;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Routes;
import dev.understory.core.Run;
import dev.understory.core.Work;
import dev.understory.forest.DensityZones;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.StandStatistics;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.level.Underground;
import dev.understory.level.World;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A world and its figures. */
public record MeasuredWorld(World world, Map<Metric, Double> figures) {
  /** Builds and times a level, and measures all that it has. */
  static MeasuredWorld of(Level level, Work work) {
    return of(level, work, (site, forest) -> {});
  }

  /** The same, with an observer for {@link Pipeline#build(Level, Work, BiConsumer)}. */
  public static MeasuredWorld of(Level level, Work work, BiConsumer<Site, Run<Stand>> observer) {
    long begun = System.nanoTime();
    World world = Pipeline.build(level, work, observer);
    Map<Metric, Double> figures = new EnumMap<>(Metric.class);
    figures.put(Metric.TIME, Trials.millisSince(begun));
    world.outdoors().ifPresent(outdoors -> measure(outdoors, figures));
    world.underground().ifPresent(underground -> measure(underground, figures));
    return new MeasuredWorld(world, Collections.unmodifiableMap(figures));
  }

  /** NaN for a figure that its world does not have. */
  public double get(Metric figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }

  private static void measure(Outdoors outdoors, Map<Metric, Double> figures) {
    Landscape land = outdoors.landscape();
    HeightField heights = land.heights();
    figures.put(Metric.TRAVERSABLE, land.traversablePercent());
    figures.put(
        Metric.REACHABLE,
        100.0 * land.walkableGround().reachableCount() / (heights.width() * heights.height()));
    figures.put(Metric.RELIEF, (double) heights.max() - heights.min());
    DensityZones zones = new DensityZones(outdoors.stand());
    figures.put(Metric.TREES, (double) outdoors.stand().trees().size());
    Stand stand = outdoors.stand();
    figures.put(
        Metric.CLARK_EVANS,
        stand.trees().size() < 2 ? 0 : StandStatistics.of(stand, stand.area()).clarkEvans());
    figures.put(Metric.GREEN, (double) zones.count(Density.GREEN));
    figures.put(Metric.YELLOW, (double) zones.count(Density.YELLOW));
    figures.put(Metric.RED, (double) zones.count(Density.RED));
  }

  private static void measure(Underground underground, Map<Metric, Double> figures) {
    underground.furnishIfWalkable().ifPresent(cave -> measure(cave, figures));
    CaveGrid grid = underground.grid();
    Regions regions = new Regions(grid);
    figures.put(Metric.FLOOR, grid.floorPercent());
    figures.put(Metric.REGIONS, (double) regions.count());
    figures.put(
        Metric.LARGEST_REGION, 100.0 * regions.largestSize() / Math.max(1, grid.floorCount()));
  }

  private static void measure(Cave cave, Map<Metric, Double> figures) {
    CaveNetwork line = cave.network();
    NetworkFigures network = NetworkFigures.of(line);
    figures.put(Metric.DEPTH, network.depth());
    figures.put(Metric.LENGTH, network.length());
    figures.put(Metric.LOOPS, (double) network.loops());
    figures.put(Metric.TORTUOSITY, network.tortuosity());
    figures.put(Metric.DEAD_ENDS, (double) DeadEnds.count(line));
    Routes routes = cave.ways().routesFrom(cave.start());
    List<Integer> way =
        routes.to(
            IntStream.range(0, cave.ways().size())
                .filter(routes::reaches)
                .boxed()
                .max(Comparator.comparingInt(routes::steps))
                .orElseThrow());
    figures.put(
        Metric.LONGEST_WAY,
        IntStream.range(1, way.size())
            .mapToDouble(i -> cave.floor(way.get(i)).distance(cave.floor(way.get(i - 1))))
            .sum());
  }
}
