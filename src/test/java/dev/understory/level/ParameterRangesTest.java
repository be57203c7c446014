package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.Guard;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.Station;
import dev.understory.core.BadInputException;
import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.export.WorldReport;
import dev.understory.forest.Tree;
import dev.understory.io.Output;
import dev.understory.io.ValidFiles;
import dev.understory.io.survey.SurvexWriter;
import dev.understory.terrain.HeightField;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Any legal value of any parameter gives a sound world or a clear refusal. */
class ParameterRangesTest {
  /** What keeps a world small, and the most that a random draw may give each. */
  private static final Map<String, Integer> SIZES =
      Map.ofEntries(
          Map.entry("terrain.width", 33),
          Map.entry("terrain.height", 33),
          Map.entry("terrain.faults", 40),
          Map.entry("terrain.overlap", 2),
          Map.entry("forest.size", 30),
          Map.entry("forest.duration", 30),
          Map.entry("forest.darts", 20_000),
          Map.entry("undergrowth.darts", 20_000),
          Map.entry("undergrowth.starts", 20_000),
          Map.entry("undergrowth.density", 20_000),
          Map.entry("cave.size", 80),
          Map.entry("cave.depth", 24),
          Map.entry("cave.waypoints", 3),
          Map.entry("cave.width", 20),
          Map.entry("cave.height", 20));

  @TempDir static Path folder;

  private final Guard guard = new Guard(4000);

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.write(folder.resolve("heightmap.png"), ValidFiles.heightmap("scaled.png"));
    Files.write(folder.resolve("grid.map"), ValidFiles.grid("cave.map"));
    CaveNetwork.Builder legs = new CaveNetwork.Builder();
    legs.add(Station.at(0, 0, 0), Station.at(9, 2, -1));
    legs.add(Station.at(9, 2, -1), Station.at(9, 2, -12));
    Output.write(folder.resolve("survey.3d"), SurvexWriter.of(legs.build(), "pot"));
    Files.writeString(folder.resolve("stand.csv"), "x,y,height_m\n0,0,12\n5,3,\n9,-4,0.5\n");
  }

  /** Each generator of each section; a section that has none counts as one. */
  static Stream<Arguments> generators() {
    return Section.ALL.stream()
        .flatMap(
            section ->
                section.generators().isEmpty()
                    ? Stream.of(Arguments.of(section, ""))
                    : section.generators().stream().map(one -> Arguments.of(section, one.name())));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void bothEndsOfEveryRangeCanBeBuilt(Section<?> section, String generator) {
    Level level = choose(small(section), section, generator);
    for (Param<?> param : params(level, section)) {
      for (String end : Draws.ends(param)) {
        Level changed = narrowed(level, section, param).with(section, param.name(), end);
        guard.attempt(
            param.name() + " = " + end, () -> assertSound(World.of(changed, Work.unwatched(1))));
      }
    }
    guard.assertNoFault();
    assertThat(guard.results()).isGreaterThan(guard.refusals());
  }

  @Test
  void randomValuesGiveAWorldThatItsSavedLevelGivesAgain() {
    for (int i = 0; i < 16 * Guard.TIMES; i++) {
      Level level = draw(new Rng(Guard.SEED).fork(i));
      Path kept = Path.of("target", "mutants", "drawn-" + i + ".toml");
      if (!guard.attempt(kept.toString(), () -> buildTwice(level))) {
        Output.write(kept, Output.text(LevelFile.text(level, kept.getParent())));
      }
    }
    guard.assertNoFault();
    assertThat(guard.results()).isGreaterThan(4);
  }

  /** A map that is as long as can be is made as narrow as can be. */
  private static Level narrowed(Level level, Section<?> section, Param<?> param) {
    if (!section.equals(Section.TERRAIN) || sizeOf(level, section, param) == null) {
      return level;
    }
    return level.with(section, "width", "2").with(section, "height", "2");
  }

  private static long buildTwice(Level level) {
    World world = World.of(level, Work.unwatched(1));
    // A figure that is not finite cannot be rounded for the report.
    String checksum = WorldReport.of(world).get("checksum").asText();
    Path saved = folder.resolve("saved.toml");
    Output.write(saved, Output.text(LevelFile.text(world.level(), folder)));
    assertThatCode(() -> assertThat(World.of(LevelFile.read(saved)).checksum()).isEqualTo(checksum))
        .doesNotThrowAnyException();
    return assertSound(world);
  }

  private static Level draw(Rng rng) {
    Level level = new Level("drawn", rng.nextLong());
    for (Section<?> section : rng.chance(0.3) ? List.of(Section.CAVE) : Section.OUTDOORS) {
      List<? extends Generator> all = section.generators();
      level = choose(level, section, all.isEmpty() ? "" : all.get(rng.nextInt(all.size())).name());
      for (Param<?> param : params(level, section)) {
        Integer size = sizeOf(level, section, param);
        // With every value drawn at once, hardly a level would have dry ground or a tree.
        if (size != null || (!Draws.ends(param).isEmpty() && rng.chance(0.6))) {
          double most = size == null ? Double.POSITIVE_INFINITY : size;
          level = level.with(section, param.name(), Draws.any(param, most, rng));
        }
      }
    }
    return level;
  }

  /** A level that is quick to build, and has the section. */
  private static Level small(Section<?> section) {
    Level level = new Level("small", 5);
    if (section.equals(Section.CAVE)) {
      return level;
    }
    level = choose(choose(level, Section.TERRAIN, "perlin"), Section.FOREST, "seed-agents");
    // Tolerances need the soil's moisture, which costs more than all the rest of so small a world.
    String ecology = section.equals(Section.TERRAIN) ? "1" : "0";
    return level.with(
        List.of("forest.ecology=" + ecology, "undergrowth.ecology=0", "undergrowth.placer=none"));
  }

  /** Picks a generator, gives it any file that it needs, and makes it small. */
  private static Level choose(Level given, Section<?> section, String generator) {
    Level level =
        generator.isEmpty()
            ? given
            : given.with(section, section.selector().orElseThrow().name(), generator);
    if (section.equals(Section.UNDERGROWTH)) {
      // The smaller a species, the more of it there is to place.
      level = level.with(section, "species", "boulder,juniper");
    }
    for (File file : folder.toFile().listFiles()) {
      if (file.getName().startsWith(generator + ".")) {
        level = level.with(section, "file", file.toString());
      }
    }
    for (Param<?> param : params(level, section)) {
      Integer size = sizeOf(level, section, param);
      level = size == null ? level : level.with(section, param.name(), size.toString());
    }
    return level;
  }

  private static Integer sizeOf(Level level, Section<?> section, Param<?> param) {
    boolean ofFile =
        section.equals(Section.TERRAIN) && level.generator(section) instanceof HeightmapTerrain;
    return ofFile ? null : SIZES.get(section + "." + param.name());
  }

  private static List<Param<?>> params(Level level, Section<?> section) {
    List<Param<?>> params = new ArrayList<>(section.params(level.settings(section)));
    section.selector().ifPresent(params::remove);
    return params;
  }

  /** Returns the bytes that its size excuses. */
  private static long assertSound(World world) {

    world
        .outdoors()
        .ifPresent(
            outdoors -> {
              HeightField ground = outdoors.landscape().ground();
              assertThat(ground.max() - ground.min() + outdoors.landscape().start().y()).isFinite();
              List<Tree> plants = new ArrayList<>(outdoors.stand().trees());
              plants.addAll(outdoors.undergrowth().tileAt(outdoors.landscape().start()));
              assertThat(plants.stream().filter(plant -> !isSound(plant)).findFirst()).isEmpty();
            });
    world
        .underground()
        .filter(Underground::walkable)
        .ifPresent(
            below ->
                assertThat(below.furnish().storeys())
                    .allMatch(
                        storey ->
                            storey.landmarks().all().stream()
                                .allMatch(cell -> storey.grid().isFloor(cell.x(), cell.y()))));
    return 0;
  }

  private static boolean isSound(Tree plant) {
    return Float.isFinite(plant.x() + plant.y() + plant.z() + plant.height() + plant.crownRadius())
        && plant.height() > 0;
  }

  @ParameterizedTest
  @CsvSource({
    "forest.size=60 forest.founders=200000 forest.dead_zone=0 forest.range=0 forest.ecology=0"
        + " forest.duration=100000, operations",
    "forest.placer=random forest.density=90000 forest.crown_scale=10, times over",
    "undergrowth.placer=random undergrowth.density=1000000 undergrowth.ecology=0"
        + " terrain.water_level=-99 terrain.amplitude=0, plants in a tile"
  })
  void legalValuesThatTogetherAreTooMuchAreRefusedByTheirLimit(String assignments, String limit) {
    Level level = small(Section.FOREST).with(List.of(assignments.split(" ")));
    assertThatThrownBy(() -> World.of(level))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(limit, "past the limit");
  }
}
