package dev.understory.app.compare.model;

import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.forest.NoTrees;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.terrain.ValueNoise;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The sets of generators that the comparison opens on, each on a map that is quick to remake. */
enum ComparisonPreset {
  TERRAIN("Terrain", 2),
  FOREST("Forest", Comparison.MOST_PANES),
  CAVES("Caves", 3),
  DEEP_CAVES("Deep caves", 2);

  private static final long SEED = 7;

  /** Defaults suit maps of some kilometres; these show the same character on a small one. */
  private static final Map<String, List<String>> TUNING =
      Map.of(
          "karst",
          List.of("cave.storeys=1"),
          "perlin",
          List.of("terrain.amplitude=85", "terrain.frequency=3.6"),
          "diamond-square",
          List.of("terrain.random_factor=400", "terrain.roughness=0.54"),
          "seed-agents",
          List.of("forest.duration=120", "forest.max_seeds=400"),
          "scatter",
          List.of("forest.starts=0.5", "forest.steps=8"),
          "dart-throwing",
          List.of("forest.least_distance=7"),
          "dither",
          List.of("forest.coverage=0.2"));

  private final String title;
  private final int panes;

  ComparisonPreset(String title, int panes) {
    this.title = title;
    this.panes = panes;
  }

  String title() {
    return title;
  }

  /** The generators of a section that make something with no file, in the order of showing. */
  static List<String> generatorNames(Section<?> section) {
    return section.generators().stream()
        .filter(generator -> !(generator instanceof NoTrees))
        .filter(
            generator ->
                generator.params().stream().limit(1).noneMatch(Param.File.class::isInstance))
        // It is so like Perlin noise that it comes last.
        .sorted(Comparator.comparing(ValueNoise.class::isInstance))
        .map(Generator::name)
        .toList();
  }

  /** One level for each of the first few generators. */
  List<Level> levels() {
    Section<?> section = section();
    String key = section.selector().orElseThrow().name();
    Level base = new Level("comparison", SEED).with(base());
    return (this == DEEP_CAVES ? List.of("cellular", "karst") : generatorNames(section))
        .stream()
            .limit(panes)
            .map(name -> base.with(section, key, name).with(TUNING.getOrDefault(name, List.of())))
            .toList();
  }

  Section<?> section() {
    return switch (this) {
      case TERRAIN -> Section.TERRAIN;
      case FOREST -> Section.FOREST;
      case CAVES, DEEP_CAVES -> Section.CAVE;
    };
  }

  private List<String> base() {
    return switch (this) {
      case TERRAIN -> List.of("terrain.width=385", "terrain.height=385", "forest.placer=none");
      case FOREST ->
          List.of(
              "terrain.width=129",
              "terrain.height=129",
              "terrain.amplitude=20",
              "terrain.frequency=6");
      // As they are dug, with nothing connected or dug again, or all would look alike in figures.
      case CAVES -> List.of("cave.connect=none", "cave.min_floor=0");
      case DEEP_CAVES -> List.of("cave.width=40", "cave.height=38", "cave.storeys=4");
    };
  }
}
