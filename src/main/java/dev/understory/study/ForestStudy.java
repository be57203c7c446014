package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.DensityZones;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.WindField;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thesis's seed agents on flat ground: how the cap on seeds and the lifetime set density. */
public final class ForestStudy {
  /** The usual number of forests of each row. */
  public static final int RUNS = 20;

  private static final int SECONDS_A_CENSUS = 100;
  private static final int ALL_ZONES = DensityZones.SIDE * DensityZones.SIDE;

  /** The two settings that the thesis varies. */
  record Setup(int maxSeeds, int lifetime) {
    String label() {
      return maxSeeds + " / " + lifetime;
    }
  }

  static final List<Setup> SETUPS =
      List.of(
          new Setup(290, 45),
          new Setup(100, 45),
          new Setup(600, 45),
          new Setup(600, 25),
          new Setup(150, 65));

  /** A forest at one moment of simulated time. */
  record Census(long seed, int seconds, int trees, ZonePattern zones) {}

  /** The runs of one setup, each as its censuses in order. */
  record Row(Setup setup, List<List<Census>> runs) {
    List<Census> at(int census) {
      return runs.stream().map(run -> run.get(census)).toList();
    }

    int censuses() {
      return runs.get(0).size();
    }

    Spread atEnd(ToDoubleFunction<Census> measure) {
      return Spread.of(at(censuses() - 1), measure);
    }

    Spread atEnd(Density density) {
      return atEnd(zones(density));
    }
  }

  private ForestStudy() {}

  /** Sows every setup, and holds the zones against a reference grid if there is one. */
  public static Results run(Trials trials, Optional<ZonePattern> reference, Work work) {
    List<Row> rows = measure(trials, work);
    Page page =
        new Page(
            "A forest sown by the wind",
            "A thesis let wind-blown seeds spread a pine forest from one tree for 600 simulated"
                + " seconds, and classed 12 × 12 zones as open (green), dense (red) or between"
                + " (yellow). It judged them by eye; here they are classed by canopy cover. Rows"
                + " are named by the most seeds in flight and a tree's lifetime in seconds. "
                + trials.describe());
    Results results =
        new Results(
            "forest",
            trials,
            page,
            "max_seeds",
            "lifetime",
            "seed",
            "time_s",
            "trees",
            "green",
            "yellow",
            "red");
    Map<String, ToDoubleFunction<ZonePattern>> patterns = new LinkedHashMap<>();
    patterns.put("lone_red", ZonePattern::loneRed);
    patterns.put("red_beside_green", ZonePattern::redBesideGreen);
    reference.ifPresent(grid -> patterns.put("matching", grid::matching));
    rows.forEach(row -> tabulate(row, patterns, results));
    showSamples(page, trials.firstSeed(), reference, work);
    results.judge(claims(rows));
    page.heading("Zones at 600 s")
        .paragraph(
            BoxPlot.KEY
                + " Two diamonds are a published range. The thesis's real reference forest had 20"
                + " green, 56 yellow and 68 red zones.")
        .charts(Arrays.stream(Density.values()).map(density -> chart(rows, density)).toList());
    page.heading("The spread of " + rows.get(0).setup().label())
        .charts(
            Arrays.stream(Density.values()).map(density -> course(rows.get(0), density)).toList());
    showPatterns(page, rows, patterns, reference);
    reference.ifPresent(
        grid -> {
          ObjectNode json = results.summary().putObject("reference");
          Arrays.stream(Density.values())
              .forEach(density -> json.put(Words.spell(density), grid.count(density)));
          patterns.forEach((name, measure) -> json.put(name, (int) measure.applyAsDouble(grid)));
        });
    return results;
  }

  static List<Row> measure(Trials trials, Work work) {
    List<List<List<Census>>> runs = trials.run(SETUPS, ForestStudy::follow, work);
    return IntStream.range(0, SETUPS.size())
        .mapToObj(i -> new Row(SETUPS.get(i), runs.get(i)))
        .toList();
  }

  /** Begins the published sowing on a flat, dry square. */
  static Sowing start(Setup setup, long seed, Work work) {
    int points = 41;
    float side = SeedAgents.PUBLISHED.get(Site.SIZE).floatValue();
    HeightField flat =
        new HeightField(points, points, side / (points - 1), new float[points * points]);
    Settings settings =
        SeedAgents.PUBLISHED
            .with(SeedAgents.MAX_SEEDS, setup.maxSeeds())
            .with(SeedAgents.LIFETIME, (double) setup.lifetime());
    Level level = new Level(setup.label(), seed).with(Section.FOREST, settings);
    return new SeedAgents()
        .start(Pipeline.site(level, flat, work), settings, level.stream("forest"), work);
  }

  private static List<Census> follow(Setup setup, long seed, Work work) {
    Sowing sowing = start(setup, seed, work);
    List<Census> censuses = new ArrayList<>();
    while (!sowing.done()) {
      sowing.step();
      int due = SECONDS_A_CENSUS * (censuses.size() + 1);
      if (sowing.seconds() > due - WindField.STEP_SECONDS / 2) {
        work.report("Sowing the forest", sowing.progress());
        Stand stand = sowing.snapshot();
        censuses.add(new Census(seed, due, stand.trees().size(), ZonePattern.of(stand)));
      }
    }
    return censuses;
  }

  private static ToDoubleFunction<Census> zones(Density density) {
    return census -> census.zones().count(density);
  }

  private static void tabulate(
      Row row, Map<String, ToDoubleFunction<ZonePattern>> patterns, Results results) {
    Setup setup = row.setup();
    for (Census census : row.runs().stream().flatMap(List::stream).toList()) {
      ZonePattern zones = census.zones();
      results.addRun(
          setup.maxSeeds(),
          setup.lifetime(),
          census.seed(),
          census.seconds(),
          census.trees(),
          zones.count(Density.GREEN),
          zones.count(Density.YELLOW),
          zones.count(Density.RED));
    }
    ObjectNode json =
        results.addRow().put("max_seeds", setup.maxSeeds()).put("lifetime", setup.lifetime());
    row.atEnd(Census::trees).writeTo(json.putObject("trees"));
    for (Density density : Density.values()) {
      row.atEnd(density).writeTo(json.putObject(Words.spell(density)));
    }
    patterns.forEach(
        (name, measure) ->
            row.atEnd(census -> measure.applyAsDouble(census.zones()))
                .writeTo(json.putObject(name)));
  }

  private static List<Claim> claims(List<Row> rows) {
    Row usual = rows.get(0);
    Row shortLived = rows.get(3);
    Row longLived = rows.get(4);
    return List.of(
        claim(usual, Density.GREEN, "11 to 24", 8, 35),
        claim(usual, Density.YELLOW, "65 to 74", 52, 80),
        claim(usual, Density.RED, "50 to 60", 48, 66),
        claim(rows.get(1), Density.RED, "4", 0, 25),
        claim(rows.get(2), Density.RED, "98", 85, 110),
        claim(shortLived, Density.RED, "poor spread", 0, 15),
        Claim.between(
            shortLived.setup().label(),
            "trees",
            "few: taken as fewer than " + usual.setup().label(),
            0,
            usual.atEnd(Census::trees).mean(),
            shortLived.atEnd(Census::trees)),
        claim(longLived, Density.RED, "dense", 45, ALL_ZONES),
        claim(
            longLived,
            Density.GREEN,
            "small: taken as more open than " + usual.setup().label(),
            usual.atEnd(Density.GREEN).mean(),
            ALL_ZONES));
  }

  private static Claim claim(Row row, Density density, String published, double low, double high) {
    return Claim.between(
        row.setup().label(),
        Words.spell(density) + " zones",
        published,
        low,
        high,
        row.atEnd(density));
  }

  private static String chart(List<Row> rows, Density density) {
    List<List<Double>> published =
        switch (density) {
          case GREEN -> List.of(List.of(11.0, 24.0));
          case YELLOW -> List.of(List.of(65.0, 74.0));
          case RED -> List.of(List.of(50.0, 60.0), List.of(4.0), List.of(98.0));
        };
    BoxPlot plot = plot(density);
    for (int i = 0; i < rows.size(); i++) {
      plot.add(
          rows.get(i).setup().label(),
          rows.get(i).atEnd(density),
          i < published.size() ? published.get(i) : List.of());
    }
    return plot.svg();
  }

  private static String course(Row row, Density density) {
    BoxPlot plot = plot(density);
    for (int i = 0; i < row.censuses(); i++) {
      plot.add(row.at(i).get(0).seconds() + " s", Spread.of(row.at(i), zones(density)), List.of());
    }
    return plot.svg();
  }

  private static BoxPlot plot(Density density) {
    return new BoxPlot("Zones, " + Tints.meaning(density), Scale.linear(0, ALL_ZONES));
  }

  private static void showSamples(
      Page page, long seed, Optional<ZonePattern> reference, Work work) {
    List<Page.Picture> pictures = new ArrayList<>();
    for (Setup setup : SETUPS) {
      Stand stand = start(setup, seed, work).finish("Drawing the samples", work);
      pictures.add(
          new Page.Picture(
              Sketches.zones(ZonePattern.of(stand), stand),
              setup.label(),
              Words.format("%,d trees at 600 s", stand.trees().size())));
    }
    Stand none = new Stand(new Area(0, 0, 1, 1), List.of());
    reference.ifPresent(
        grid ->
            pictures.add(
                new Page.Picture(Sketches.zones(grid, none), "reference", "The grid given")));
    Stream<Page.Swatch> zones =
        Arrays.stream(Density.values())
            .map(density -> new Page.Swatch(Tints.of(density), Tints.meaning(density)));
    page.heading("Sample maps")
        .pictures(
            Stream.concat(zones, Stream.of(new Page.Swatch(Sketches.CROWN, "tree"))).toList(),
            pictures);
  }

  private static void showPatterns(
      Page page,
      List<Row> rows,
      Map<String, ToDoubleFunction<ZonePattern>> patterns,
      Optional<ZonePattern> reference) {
    List<List<String>> table = new ArrayList<>();
    for (Row row : rows) {
      table.add(
          line(
              row.setup().label(),
              row.at(row.censuses() - 1).stream().map(Census::zones).toList(),
              patterns));
    }
    reference.ifPresent(grid -> table.add(line("reference", List.of(grid), patterns)));
    page.heading("Patterns at 600 s")
        .paragraph(
            "Mean numbers of zones. A lone red zone shares no side with another red one. "
                + (reference.isPresent()
                    ? "A matching zone has the class of the reference grid's zone in its place."
                    : "Give --reference FILE to count the zones that match a grid of your own."))
        .table(
            Stream.concat(
                    Stream.of("Row"),
                    patterns.keySet().stream().map(name -> name.replace('_', ' ')))
                .toList(),
            table);
  }

  private static List<String> line(
      String label, List<ZonePattern> grids, Map<String, ToDoubleFunction<ZonePattern>> patterns) {
    return Stream.concat(
            Stream.of(label),
            patterns.values().stream()
                .map(measure -> Words.format("%.1f", Spread.of(grids, measure).mean())))
        .toList();
  }
}
