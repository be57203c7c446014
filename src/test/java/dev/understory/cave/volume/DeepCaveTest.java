package dev.understory.cave.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Caves;
import dev.understory.cave.Storey;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.cave.network.Station;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What holds for every deep cave. {@code -Dcave.seeds=1000} tries so many seeds of each kind. */
class DeepCaveTest {
  private static final int SEEDS = Integer.getInteger("cave.seeds", 4);

  private static void forEachSeed(String level, Consumer<Cave> check) {
    Work.unwatched()
        .forEach(
            SEEDS,
            seed ->
                check.accept(
                    DeepCaves.of(
                        Levels.open(level)
                            .withSeed(seed)
                            .with(Section.CAVE, "style", seed % 2 == 0 ? "smooth" : "blocks"))));
  }

  private static void assertSound(Cave cave) {
    CaveCheck.Result result = CaveCheck.of(cave);
    assertThat(result.goals()).isEqualTo(cave.settings().get(Cave.CRYSTALS) + 1);
    assertThat(result).matches(CaveCheck.Result::passed);
    assertThat(cave.passages().links())
        .filteredOn(Passages.Link::isPitch)
        .isNotEmpty()
        .allMatch(cave.ropes()::on);
    assertThat(cave.water().streams()).isNotEmpty();
    for (List<Vector3f> stream : cave.water().streams()) {
      assertThat(stream).isSortedAccordingTo(Comparator.comparingDouble(point -> -point.y));
    }
  }

  @Test
  void karstIsOneLongDeepPartWithLoopsAndTheTortuosityOfRealCaves() {
    forEachSeed(
        "karst",
        cave -> {
          NetworkFigures figures = NetworkFigures.of(cave.network());
          assertThat(figures.parts()).isOne();
          assertThat(figures.length()).isGreaterThan(1000);
          assertThat(figures.depth()).isGreaterThan(60);
          assertThat(figures.loops()).isPositive();
          assertThat(figures.tortuosity()).isBetween(1.12, 1.54);
          assertSound(cave);
        });
  }

  @Test
  void theDeepCaveHasFourUnlikeStoreysAndMoreThanOneWayDown() {
    forEachSeed(
        "deep-cave",
        cave -> {
          assertThat(cave.storeys()).hasSize(4).extracting(Storey::grid).doesNotHaveDuplicates();
          assertThat(cave.storeys()).extracting(Storey::traits).doesNotHaveDuplicates();
          assertThat(cave.floor(cave.start()).y - cave.floor(cave.exit()).y).isGreaterThan(60);
          Ways ways = cave.ways();
          int lowest = ways.place(3, cave.storeys().get(3).landmarks().start());
          Routes onFoot =
              new Routes(
                  ways,
                  cave.start(),
                  (from, to) -> Math.abs(ways.floor(from).y - ways.floor(to).y) < 1.9f);
          assertThat(onFoot.reaches(lowest)).as("by the ramps alone").isTrue();
          assertThat(onFoot.reaches(cave.exit())).as("the lake needs a ladder").isFalse();
          assertThat(NetworkFigures.of(cave.network()).parts()).isOne();
          Vector3f lakeBed = cave.floor(cave.exit());
          assertThat(CaveWater.depthAt(lakeBed, cave.water().pools())).isBetween(0.3f, 1f);
          assertSound(cave);
        });
  }

  @Test
  void everyGridGeneratorCanBeStackedAtAnySizeAndRoughness() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Rng rng = new Rng(seed);
      Cave cave =
          DeepCaves.of(
              List.of(
                  "cave.generator=" + Caves.GENERATORS.get(seed % Caves.GENERATORS.size()).name(),
                  "cave.width=" + (8 + rng.nextInt(34)),
                  "cave.height=" + (8 + rng.nextInt(34)),
                  "cave.storeys=" + (2 + rng.nextInt(4)),
                  "cave.roughness=" + rng.nextInt(3),
                  "cave.vault=" + rng.nextInt(11)),
              rng.chance(0.5) ? CaveStyle.SMOOTH : CaveStyle.BLOCKS,
              seed);
      assertThat(CaveCheck.of(cave)).as("seed %d", seed).matches(CaveCheck.Result::passed);
    }
  }

  @Test
  void withoutItsLaddersACaveCanBeFallenIntoButNotLeft() {
    CaveNetwork.Builder pot = new CaveNetwork.Builder();
    pot.add(Station.at(0, 0, 0), Station.at(12, 0, -1));
    pot.add(Station.at(12, 0, -1), Station.at(12, 0, -15));
    pot.add(Station.at(12, 0, -15), Station.at(24, 3, -16));
    Cave cave =
        Cave.of(new CaveSurvey(pot.build(), Map.of(), Set.of()), Settings.DEFAULTS, new Rng(1));
    assertThat(CaveCheck.of(cave)).isEqualTo(new CaveCheck.Result(1, 1, 1));
    assertThat(CaveCheck.of(cave, new Ropes(List.of()))).isEqualTo(new CaveCheck.Result(1, 1, 0));
  }

  @Test
  void poolsLieAtLevelsOfTheirOwnAndTheRockHoldsThem() {
    Cave cave = DeepCaves.of(Levels.open("karst"));
    List<CaveWater.Pool> pools = cave.water().pools();
    assertThat(pools.stream().map(pool -> Math.round(pool.level() / 10)).distinct())
        .hasSizeGreaterThan(2);
    for (CaveWater.Pool pool : pools) {
      assertThat(cave.rock().density(pool.x(), pool.level(), pool.z())).isPositive();
      for (float bearing = 0.05f; bearing < FastMath.TWO_PI; bearing += 0.1f) {
        assertThat(
                cave.rock()
                    .density(
                        pool.x() + pool.radius() * FastMath.cos(bearing),
                        pool.level() - 0.1f,
                        pool.z() + pool.radius() * FastMath.sin(bearing)))
            .isNegative();
      }
    }
  }

  @Test
  void aStackPastTheLimitIsRefusedAndTheOneBelowTheLargestIsNot() {
    Level level = Levels.open("deep-cave").with(List.of("cave.storeys=16", "cave.width=257"));
    assertThatThrownBy(() -> DeepCaves.of(level))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of 256 cells a side");
    Level below = Pipeline.dig(level.with(List.of("cave.width=250")), Work.unwatched()).deeper();
    assertThat(below.settings(Section.CAVE).get(CaveGenerator.WIDTH)).isEqualTo(256);
  }
}
