package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.LSystemTerrain;
import dev.understory.level.Level;
import dev.understory.level.MapColours;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Traversability;
import dev.understory.terrain.ValueNoise;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Diamond-Square against noise, by time and traversability: as published, and at equal relief. */
public final class TerrainStudy {
  /** The published number of maps of each row. */
  public static final int RUNS = 1000;

  static final List<Integer> SIZES = List.of(101, 151, 201);

  /** The standard deviation of height, in metres, that the second comparison scales all maps to. */
  static final double EQUAL_RELIEF = 4;

  private static final double MAX_STEP = 0.5;
  private static final int WARM_UPS = 50;
  private static final List<Double> RANDOM_FACTORS = List.of(60.0, 80.0, 110.0);

  /** A generator's published figures for the three sizes. */
  private record Published(
      String name, List<Double> means, List<Double> deviations, List<Double> millis) {}

  private static final Published NOISE =
      new Published(
          "value-noise",
          List.of(92.0, 92.0, 91.0),
          List.of(2.0, 2.0, 1.0),
          List.of(2.7, 6.1, 10.8));
  private static final Published DIAMOND_SQUARE =
      new Published(
          "diamond-square",
          List.of(70.0, 90.0, 82.0),
          List.of(6.0, 0.5, 0.7),
          List.of(2.5, 2.0, 4.4));
  private static final List<Published> PUBLISHED = List.of(NOISE, DIAMOND_SQUARE);

  private record Setup(String name, int size, boolean equalRelief, Level level) {
    static Setup of(String generator, int size, boolean equalRelief) {
      Settings preset =
          generator.equals(DIAMOND_SQUARE.name())
              ? DiamondSquare.PUBLISHED.with(
                  DiamondSquare.RANDOM_FACTOR, RANDOM_FACTORS.get(SIZES.indexOf(size)))
              : ValueNoise.PUBLISHED;
      Settings settings =
          preset
              .with(Section.TERRAIN.selector().orElseThrow(), generator)
              .with(Extent.WIDTH, size)
              .with(Extent.HEIGHT, size);
      String name = generator + (equalRelief ? "-equal-relief" : "");
      return new Setup(name, size, equalRelief, new Level(name, 0).with(Section.TERRAIN, settings));
    }

    HeightField raise(long seed, Work work) {
      return Pipeline.startTerrain(level.withSeed(seed), work)
          .finish("Raising the land", work)
          .raisedTo(0);
    }

    HeightField scaled(HeightField field) {
      double relief = equalRelief ? relief(field) : 0;
      if (relief == 0) {
        return field;
      }
      float[] heights = field.toArray();
      for (int i = 0; i < heights.length; i++) {
        heights[i] *= (float) (EQUAL_RELIEF / relief);
      }
      return new HeightField(size, size, field.cellSize(), heights);
    }

    Rng starts(long seed) {
      return level.withSeed(seed).stream("traversability");
    }
  }

  /** What is measured of one map. */
  record Measurement(long seed, double millis, double traversable, double relief) {}

  private TerrainStudy() {}

  /** Runs both generators at every size, as published and at equal relief. */
  public static StudyResults run(Trials trials, Work work) {
    RowsBySize<Measurement> rows = measure(List.of(false, true), trials, work);
    HtmlPage page =
        new HtmlPage(
            "Diamond-Square against noise",
            "The terrain thesis compared how fast the two make terrain, and how much of it can be"
                + " walked: points are 0.5 m apart, and a step may rise 0.5 m. What it calls Perlin"
                + " noise is one octave of value noise. This repeats that experiment, and then runs"
                + " it again with all maps scaled to the same relief, beside the ridges of an"
                + " L-system. "
                + trials.describe());
    StudyResults results =
        new StudyResults(
            "terrain", trials, page, "generator", "size", "seed", "time_ms", "traversable_percent");
    rows.all().forEach(row -> tabulate(row, results));
    page.heading("Sample maps")
        .pictures(
            List.of(
                new HtmlPage.Swatch(MapColours.REACHED, "reached"),
                new HtmlPage.Swatch(MapColours.CUT_OFF, "not reached")),
            setups(List.of(false, true)).stream()
                .filter(setup -> setup.size() == SIZES.get(2))
                .map(setup -> sample(setup, trials.firstSeed(), work))
                .toList());
    results.judge(claims(rows));
    page.paragraph(
        "The published standard deviations of Diamond-Square appear only with the faults of the"
            + " published pseudocode.");
    page.heading("Traversability")
        .paragraph(
            Words.format(
                "The published settings give the two very different relief (the standard deviation"
                    + " of height). The equal-relief rows scale each map to %.0f m. %s",
                EQUAL_RELIEF, BoxPlot.KEY))
        .charts(
            rows.percentCharts(
                "Traversable %", Measurement::traversable, row -> published(row, Published::means)))
        .table(
            List.of("Row", "Best %", "Worst %", "Mean %", "SD", "Relief in m"),
            rows.all().stream().map(TerrainStudy::traversability).toList());
    page.heading("Time")
        .paragraph(
            "One map on one thread, after warm-up, on the machine that made this page. The"
                + " published times are of another machine and program, and are not judged.")
        .charts(rows.timeCharts(Measurement::millis))
        .table(
            List.of("Row", "Best ms", "Worst ms", "Mean ms", "SD", "Published mean ms"),
            rows.all().stream().map(TerrainStudy::times).toList());
    return results;
  }

  /** Measures the rows that are, or are not, scaled to equal relief. */
  static RowsBySize<Measurement> measure(List<Boolean> scalings, Trials trials, Work work) {
    List<Setup> setups = setups(scalings);
    List<List<Measurement>> runs = trials.runWarm(WARM_UPS, setups, TerrainStudy::raise, work);
    RowsBySize<Measurement> rows = new RowsBySize<>();
    for (int i = 0; i < setups.size(); i++) {
      rows.add(setups.get(i).name(), setups.get(i).size(), runs.get(i));
    }
    return rows;
  }

  private static List<Setup> setups(List<Boolean> scalings) {
    List<Setup> setups = new ArrayList<>();
    for (boolean equalRelief : scalings) {
      for (Published generator : PUBLISHED) {
        SIZES.forEach(size -> setups.add(Setup.of(generator.name(), size, equalRelief)));
      }
      if (equalRelief) {
        // The thesis wished for this one, and so has no settings to give it a relief of its own.
        SIZES.forEach(size -> setups.add(Setup.of(LSystemTerrain.NAME, size, true)));
      }
    }
    return setups;
  }

  private static Measurement raise(Setup setup, long seed, Work work) {
    long begun = System.nanoTime();
    HeightField raw = setup.raise(seed, work);
    double millis = Trials.millisSince(begun);
    HeightField field = setup.scaled(raw);
    return new Measurement(
        seed, millis, Traversability.percent(field, MAX_STEP, setup.starts(seed)), relief(field));
  }

  /** The standard deviation of a field's heights. */
  private static double relief(HeightField field) {
    int points = field.width() * field.height();
    double sum = 0;
    double squares = 0;
    for (int point = 0; point < points; point++) {
      double height = field.at(point);
      sum += height;
      squares += height * height;
    }
    return Math.sqrt(Math.max(0, squares - sum * sum / points) / points);
  }

  private static void tabulate(RowsBySize.Row<Measurement> row, StudyResults results) {
    for (Measurement run : row.runs()) {
      results.addRun(row.name(), row.size(), run.seed(), run.millis(), run.traversable());
    }
    ObjectNode json = results.addRow().put("generator", row.name()).put("size", row.size());
    row.spread(Measurement::traversable).writeTo(json.putObject("traversable_percent"));
    row.spread(Measurement::relief).writeTo(json.putObject("relief_m"));
    row.spread(Measurement::millis).writeTo(json.putObject("time_ms"));
  }

  private static List<Claim> claims(RowsBySize<Measurement> rows) {
    List<Claim> claims = new ArrayList<>();
    for (Published published : PUBLISHED) {
      for (int i = 0; i < SIZES.size(); i++) {
        RowsBySize.Row<Measurement> row = rows.row(published.name(), SIZES.get(i));
        SummaryStatistics spread = row.spread(Measurement::traversable);
        claims.add(
            Claim.near(
                row.label(),
                "traversable %",
                published.means().get(i),
                spread.mean(),
                spread.error()));
        claims.add(
            Claim.near(
                row.label(),
                "its standard deviation",
                published.deviations().get(i),
                spread.deviation(),
                spread.error() / Math.sqrt(2)));
      }
    }
    return claims;
  }

  /** One of a row's published figures; none for a row that was not published. */
  private static List<Double> published(
      RowsBySize.Row<Measurement> row, Function<Published, List<Double>> figures) {
    return PUBLISHED.stream()
        .filter(published -> published.name().equals(row.name()))
        .map(published -> figures.apply(published).get(SIZES.indexOf(row.size())))
        .toList();
  }

  private static List<String> traversability(RowsBySize.Row<Measurement> row) {
    SummaryStatistics spread = row.spread(Measurement::traversable);
    return Stream.concat(
            Stream.of(row.label()),
            Stream.of(
                    spread.max(),
                    spread.min(),
                    spread.mean(),
                    spread.deviation(),
                    row.spread(Measurement::relief).mean())
                .map(value -> Words.format("%.1f", value)))
        .toList();
  }

  private static List<String> times(RowsBySize.Row<Measurement> row) {
    SummaryStatistics spread = row.spread(Measurement::millis);
    List<String> cells = new ArrayList<>(List.of(row.label()));
    Stream.of(spread.min(), spread.max(), spread.mean(), spread.deviation())
        .forEach(value -> cells.add(Words.format("%.2f", value)));
    cells.add(
        published(row, Published::millis).stream()
            .map(value -> Words.format("%.1f", value))
            .findFirst()
            .orElse(""));
    return cells;
  }

  private static HtmlPage.Picture sample(Setup setup, long seed, Work work) {
    HeightField field = setup.scaled(setup.raise(seed, work));
    BitSet reached = Traversability.reached(field, MAX_STEP, setup.starts(seed));
    return new HtmlPage.Picture(
        MapThumbnails.terrain(field, reached),
        setup.name(),
        Words.format(
            "%d × %d points, %.1f %% traversable",
            setup.size(),
            setup.size(),
            100.0 * reached.cardinality() / (setup.size() * setup.size())));
  }
}
