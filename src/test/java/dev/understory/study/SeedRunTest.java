package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeedRunTest {
  private static double variation(Level level, Section<?> subject) {
    return SeedRun.variation(
        SeedRun.survey(List.of(new Candidate(level, subject)), new Trials(8, 1), Work.unwatched())
            .get(0));
  }

  private static Level cave(String... settings) {
    return new Level("cave", 1)
        .with(List.of("cave.connect=none", "cave.min_floor=0"))
        .with(List.of(settings));
  }

  private static Level ringWithATail(Path folder) throws IOException {
    String plan =
        """
        ###############
        #.....#########
        #.###.###.#####
        #.###.........#
        #.###.#########
        #.....#########
        ###############
        """;
    return Levels.open(Files.writeString(folder.resolve("ring.txt"), plan).toString());
  }

  @Test
  void variationIsNoneForOneMapAndFullForUnrelatedOnes(@TempDir Path folder) throws IOException {
    assertThat(variation(ringWithATail(folder), Section.CAVE)).isCloseTo(0, within(1e-9));
    Level random =
        new Level("trees", 1)
            .with(
                List.of(
                    "terrain.width=65",
                    "terrain.height=65",
                    "terrain.amplitude=0",
                    "forest.placer=random"));
    assertThat(variation(random, Section.TERRAIN)).isCloseTo(0, within(1e-9));
    Rng rng = new Rng(1);
    List<Layout> noise =
        Stream.generate(
                () -> new Layout(DoubleStream.generate(rng::nextDouble).limit(256).toArray()))
            .limit(20)
            .toList();
    assertThat(Layout.variation(noise)).isCloseTo(1, within(0.03));
  }

  @Test
  void cavesThatGrowFromTheMiddleVaryLessThanThoseOfTheAutomaton() {
    assertThat(variation(cave("cave.generator=dla"), Section.CAVE))
        .isLessThan(variation(cave(), Section.CAVE) - 0.1);
  }

  @Test
  void everyNumberOfEveryGeneratorHasASweepToBeginWith() {
    for (Section<?> section : Section.ALL) {
      for (Generator generator : section.generators()) {
        Level level =
            Levels.open(Levels.DEFAULT)
                .with(section, section.selector().orElseThrow().name(), generator.name());
        for (Param<?> param : section.params(level.settings(section))) {
          if (Sweep.isNumber(param)) {
            Sweep sweep = Sweep.around(new Candidate(level, section), section, param);
            assertThat(sweep.values().stream().map(sweep::at))
                .as(sweep.key())
                .hasSizeGreaterThan(1);
          }
        }
      }
    }
  }

  @Test
  void aRingWithATailAndANookHasOneLoopAndOneDeadEnd(@TempDir Path folder) throws IOException {
    SeedRun run = SeedRun.of(new Candidate(ringWithATail(folder), Section.CAVE), Work.unwatched());
    assertThat(run.get(Metric.LOOPS)).isEqualTo(1);
    assertThat(run.get(Metric.DEAD_ENDS)).isEqualTo(1);
    // No cell is more than 16 steps of 3 m from another, or has all others within 8.
    assertThat(run.get(Metric.LONGEST_WAY)).isBetween(24.0, 49.0);
  }
}
