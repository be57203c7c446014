package dev.understory.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.DensityZones;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.WindField;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The forest thesis's seed agents: how the cap on seeds and the lifetime set density. */
public final class ForestStudy {
  /** The usual number of forests of each row. */
  public static final int RUNS = 20;

  private static final int SECONDS_PER_CENSUS = 100;
  static final int ALL_ZONES = DensityZones.SIDE * DensityZones.SIDE;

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

    SummaryStatistics atEnd(ToDoubleFunction<Census> measure) {
      return SummaryStatistics.of(at(censuses() - 1), measure);
    }

    SummaryStatistics atEnd(Density density) {
      return atEnd(zones(density));
    }
  }

  private ForestStudy() {}

  /** Sows every setup, and holds the zones against a reference grid if there is one. */
  public static StudyResults run(
      Trials trials, ForestGround ground, Optional<ZonePattern> reference, Work work) {
    List<Row> rows = measure(trials, ground, work);
    ForestPage page = new ForestPage(rows, ground, reference, trials);
    StudyResults results =
        new StudyResults(
            "forest",
            trials,
            page.page(),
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
    page.showSamples(trials.firstSeed(), work);
    if (ground.isFlat()) {
      results.judge(claims(rows));
    } else {
      // The settings were fitted on flat ground, so other land tests no published figure.
      results.summary().put("terrain", ground.name());
      for (Row row : rows) {
        results.conclude(
            Words.format(
                "%-9s %4.0f trees; %3d of %d zones stay bare",
                row.setup().label(),
                row.atEnd(Census::trees).mean(),
                new BareZones(row).count(),
                ALL_ZONES));
      }
    }
    BareZones.show(rows, ground, page.page());
    page.showZones();
    page.showPatterns(patterns);
    reference.ifPresent(
        grid -> {
          ObjectNode json = results.summary().putObject("reference");
          Arrays.stream(Density.values())
              .forEach(density -> json.put(Words.spell(density), grid.count(density)));
          patterns.forEach((name, measure) -> json.put(name, (int) measure.applyAsDouble(grid)));
        });
    return results;
  }

  static List<Row> measure(Trials trials, ForestGround ground, Work work) {
    List<List<List<Census>>> runs =
        trials.run(
            SETUPS,
            (setup, seed, alone) -> follow(start(setup, ground, seed, alone), seed, alone),
            work);
    return IntStream.range(0, SETUPS.size())
        .mapToObj(i -> new Row(SETUPS.get(i), runs.get(i)))
        .toList();
  }

  /** Begins the published sowing. */
  static Sowing start(Setup setup, ForestGround ground, long seed, Work work) {
    Settings settings =
        SeedAgents.PUBLISHED
            .with(SeedAgents.MAX_SEEDS, setup.maxSeeds())
            .with(SeedAgents.LIFETIME, (double) setup.lifetime());
    Level level =
        new Level(setup.label(), seed)
            .with(Section.TERRAIN, ground.terrain())
            .with(Section.FOREST, settings);
    return new SeedAgents()
        .start(Pipeline.site(level, ground.field(), work), settings, level.stream("forest"), work);
  }

  private static List<Census> follow(Sowing sowing, long seed, Work work) {
    List<Census> censuses = new ArrayList<>();
    while (!sowing.done()) {
      sowing.step();
      int due = SECONDS_PER_CENSUS * (censuses.size() + 1);
      if (sowing.seconds() > due - WindField.STEP_SECONDS / 2) {
        work.report("Sowing the forest", sowing.progress());
        Stand stand = sowing.snapshot();
        censuses.add(new Census(seed, due, stand.trees().size(), ZonePattern.of(stand)));
      }
    }
    return censuses;
  }

  static ToDoubleFunction<Census> zones(Density density) {
    return census -> census.zones().count(density);
  }

  private static void tabulate(
      Row row, Map<String, ToDoubleFunction<ZonePattern>> patterns, StudyResults results) {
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
    new BareZones(row).writeTo(json);
  }

  /** The thesis gives some outcomes in words, which are read against the usual setup. */
  static List<Claim> claims(List<Row> rows) {
    Row usual = rows.get(0);
    Row shortLived = rows.get(3);
    Row longLived = rows.get(4);
    return List.of(
        between(usual, Density.GREEN, 11, 24),
        between(usual, Density.YELLOW, 65, 74),
        between(usual, Density.RED, 50, 60),
        red(rows.get(1), 4),
        red(rows.get(2), 98),
        Claim.less(
            shortLived.setup().label(),
            caption(Density.RED),
            "poor spread: taken as fewer than " + usual.setup().label(),
            shortLived.atEnd(Density.RED),
            usual.atEnd(Density.RED)),
        more(shortLived, Density.GREEN, "poor spread", usual),
        Claim.less(
            shortLived.setup().label(),
            "trees",
            "few: taken as fewer than " + usual.setup().label(),
            shortLived.atEnd(Census::trees),
            usual.atEnd(Census::trees)),
        more(longLived, Density.RED, "dense", usual),
        more(longLived, Density.GREEN, "small", usual));
  }

  private static Claim between(Row row, Density density, int low, int high) {
    return Claim.between(row.setup().label(), caption(density), low, high, row.atEnd(density));
  }

  private static Claim red(Row row, int published) {
    SummaryStatistics red = row.atEnd(Density.RED);
    return Claim.near(
        row.setup().label(), caption(Density.RED), published, red.mean(), red.error());
  }

  private static Claim more(Row row, Density density, String words, Row usual) {
    return Claim.more(
        row.setup().label(),
        caption(density),
        words + ": taken as more than " + usual.setup().label(),
        row.atEnd(density),
        usual.atEnd(density),
        ALL_ZONES);
  }

  private static String caption(Density density) {
    return Words.spell(density) + " zones";
  }
}
