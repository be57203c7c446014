package dev.understory.app.compare.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.Diorama;
import dev.understory.study.Candidate;
import dev.understory.study.Metric;
import dev.understory.study.SeedRun;
import dev.understory.study.SummaryStatistics;
import dev.understory.study.Trials;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class ComparisonTest {
  private static void until(Comparison comparison, BooleanSupplier condition) {
    do {
      comparison.update(0.1);
      LockSupport.parkNanos(2_000_000);
      assertThat(Thread.currentThread().isInterrupted()).as("out of time").isFalse();
    } while (!condition.getAsBoolean());
  }

  private static Comparison built(Comparison comparison) {
    until(comparison, () -> comparison.panes().stream().noneMatch(Pane::busy));
    return comparison;
  }

  private static List<String> generators(Comparison comparison) {
    return comparison.panes().stream().map(pane -> pane.generator().name()).toList();
  }

  private static Stream<Long> seeds(Comparison comparison) {
    return comparison.panes().stream().map(pane -> pane.level().seed());
  }

  @ParameterizedTest
  @CsvSource({
    "TERRAIN, perlin diamond-square",
    "FOREST, seed-agents scatter dart-throwing dither",
    "CAVES, cellular dla digger"
  })
  void eachOpeningSetBuildsAndCanBeReplayed(ComparisonPreset preset, String names) {
    Comparison comparison = built(Comparison.of(preset, 2));
    assertThat(String.join(" ", generators(comparison))).isEqualTo(names);
    assertThat(comparison.panes())
        .extracting(pane -> pane.current().orElseThrow().checksum())
        .doesNotHaveDuplicates();
    comparison.step();
    until(
        comparison,
        () -> comparison.panes().stream().allMatch(pane -> pane.stepShown().startsWith("Step 0 ")));
    comparison.step();
    until(
        comparison,
        () -> comparison.panes().stream().allMatch(pane -> pane.stepShown().startsWith("Step 1 ")));
    assertThat(comparison.panes()).allMatch(pane -> pane.message().isEmpty());
  }

  @Test
  void aNewPaneTakesAGeneratorThatIsNotShownAndNeedsNoFile() {
    Comparison comparison = Comparison.of(ComparisonPreset.TERRAIN, 1);
    comparison.addPane();
    assertThat(generators(comparison)).endsWith("jme-hill");
    assertThat(ComparisonPreset.generatorNames(Section.FOREST))
        .contains("random")
        .doesNotContain("none", "stand");
  }

  @Test
  void aPaneEndsOnItsLastChangeAndAbandonsEndlessWork() {
    Comparison comparison = Comparison.of(ComparisonPreset.FOREST, 1);
    comparison.panes().subList(2, 4).forEach(comparison::remove);
    Pane pane = comparison.panes().get(0);
    pane.set(Section.FOREST, "max_seeds", "200000");
    pane.set(Section.FOREST, "duration", "100000");
    comparison.update(0);
    pane.set(Section.FOREST, "duration", "20");
    assertThat(pane.current()).isEmpty();
    built(comparison);
    assertThat(pane.current().orElseThrow().checksum())
        .isEqualTo(World.of(pane.level()).checksum());
  }

  @Test
  void aLevelThatCannotBeBuiltSaysWhyAndKeepsItsLastPicture() {
    Comparison comparison = built(Comparison.of(ComparisonPreset.CAVES, 1));
    Pane pane = comparison.panes().get(0);
    Diorama before = pane.diorama().orElseThrow();
    pane.set(Section.CAVE, "min_floor", "99");
    built(comparison);
    assertThat(pane.message()).contains("min_floor = 99 cannot be met");
    assertThat(pane.current()).isEmpty();
    assertThat(pane.diorama()).containsSame(before);
    pane.set(Section.CAVE, "min_floor", "0");
    assertThat(built(comparison).panes().get(0).current()).isPresent();
  }

  @Test
  void lockedSeedsMoveTogetherAndFreeOnesApart() {
    Comparison comparison = Comparison.of(ComparisonPreset.CAVES, 1);
    comparison.setSeed(comparison.panes().get(1), 5);
    assertThat(seeds(comparison)).containsExactly(5L, 5L, 5L);
    comparison.lockSeeds(false);
    comparison.reroll(new Rng(1));
    assertThat(seeds(comparison)).doesNotHaveDuplicates();
    comparison.lockSeeds(true);
    assertThat(seeds(comparison).distinct()).hasSize(1);
  }

  @Test
  void aReplayGoesBackAndForthAndPlaysToTheFinishedLevel() {
    Comparison comparison = built(Comparison.of(ComparisonPreset.CAVES, 1));
    Pane cellular = comparison.panes().get(0);
    BuiltLevel finished = cellular.current().orElseThrow();
    comparison.seek(0.9);
    until(comparison, () -> cellular.stepShown().startsWith("Step 4 of 5"));
    // The last step only connects, and this set connects nothing.
    assertThat(cellular.stepShown())
        .contains(Metric.FLOOR.format(finished.measured().get(Metric.FLOOR)));
    comparison.seek(0.2);
    until(comparison, () -> cellular.stepShown().startsWith("Step 1 of 5"));
    assertThat(cellular.diorama().orElseThrow()).isNotSameAs(finished.diorama());
    comparison.playOrPause();
    until(comparison, () -> !comparison.playing());
    assertThat(cellular.diorama()).containsSame(finished.diorama());
  }

  @Test
  void givenLevelsAreShownByWhatTellsThemApart() {
    List<Level> levels = Stream.of("pine-forest", "highlands", "mine").map(Levels::open).toList();
    assertThat(generators(Comparison.of(levels, 1)))
        .containsExactly("perlin", "diamond-square", "digger");
  }

  @Test
  void aSurveyMeasuresEachLevelUnderEachSeed() {
    List<Level> levels = ComparisonPreset.CAVES.levels();
    SummaryStatistics floor =
        SeedRun.spread(
                SeedRun.survey(
                        levels.stream().map(level -> new Candidate(level, Section.CAVE)).toList(),
                        new Trials(3, 1),
                        Work.unwatched())
                    .get(0),
                Metric.FLOOR)
            .orElseThrow();
    assertThat(floor)
        .isEqualTo(
            SummaryStatistics.of(
                List.of(1, 2, 3),
                seed ->
                    World.of(levels.get(0).withSeed(seed))
                        .underground()
                        .orElseThrow()
                        .grid()
                        .floorPercent()));
  }

  @Test
  void aForestIsShownGrowingLongBeforeItIsBuilt() {
    Comparison comparison = Comparison.of(ComparisonPreset.FOREST, 1);
    comparison.panes().subList(1, 4).forEach(comparison::remove);
    Pane pane = comparison.panes().get(0);
    pane.set(Section.FOREST, "max_seeds", "200000");
    pane.set(Section.FOREST, "duration", "100000");
    until(comparison, () -> pane.diorama().isPresent());
    Diorama first = pane.diorama().orElseThrow();
    until(comparison, () -> !pane.diorama().orElseThrow().equals(first));
    assertThat(pane.stepShown()).startsWith("Growing");
    assertThat(pane.latest()).isEmpty();
    comparison.suspend();
  }

  @Test
  void aSliderThatNeverRestsStillChangesThePicture() {
    Comparison comparison = Comparison.of(ComparisonPreset.TERRAIN, 1);
    comparison.remove(comparison.panes().get(1));
    Pane pane = comparison.panes().get(0);
    Set<String> shown = new HashSet<>();
    AtomicInteger moves = new AtomicInteger();
    until(
        comparison,
        () -> {
          pane.set(
              Section.TERRAIN, "amplitude", Integer.toString(20 + moves.incrementAndGet() % 300));
          pane.latest().ifPresent(built -> shown.add(built.checksum()));
          return shown.size() == 3;
        });
    assertThat(pane.busy()).isTrue();
    comparison.suspend();
  }
}
