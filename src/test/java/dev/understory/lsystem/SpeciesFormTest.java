package dev.understory.lsystem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The traits by which the shipped species are told apart, and the young from the old. */
class SpeciesFormTest {
  private static double mean(String name, double age, ToDoubleFunction<Skeleton> trait) {
    Grammar grammar = Grammars.open(name);
    return LongStream.range(0, 6)
        .mapToDouble(seed -> trait.applyAsDouble(grammar.grow(seed, age)))
        .average()
        .orElseThrow();
  }

  /** The foliage's width over the tree's height, between two shares of that height. */
  private static double width(Skeleton tree, double from, double to) {
    return tree.leaves().stream()
        .map(leaf -> leaf.base().plus(leaf.heading(), leaf.size()).times(1 / tree.height()))
        .filter(tip -> tip.y() >= from && tip.y() <= to)
        .mapToDouble(tip -> 2 * Math.hypot(tip.x(), tip.z()))
        .max()
        .orElse(0);
  }

  private static double width(Skeleton tree) {
    return width(tree, 0, 1);
  }

  private static double hangingShare(Skeleton tree) {
    return (double) tree.leaves().stream().filter(leaf -> leaf.heading().y() < -0.5).count()
        / tree.leaves().size();
  }

  @Test
  void aSpruceIsASpireWhoseShootsHangWithAge() {
    assertThat(mean("norway-spruce", 1, tree -> width(tree, 0.75, 1) / width(tree, 0, 0.3)))
        .isLessThan(0.5);
    assertThat(mean("norway-spruce", 0, SpeciesFormTest::hangingShare)).isLessThan(0.1);
    assertThat(mean("norway-spruce", 1, SpeciesFormTest::hangingShare)).isGreaterThan(0.3);
  }

  @Test
  void anOldBirchWeepsAndAYoungOneDoesNot() {
    assertThat(mean("birch", 0, SpeciesFormTest::hangingShare)).isLessThan(0.1);
    assertThat(mean("birch", 1, SpeciesFormTest::hangingShare)).isGreaterThan(0.7);
  }

  @Test
  void withAgeAnOakSpreadsAndAJuniperNarrows() {
    assertThat(mean("oak", 0, SpeciesFormTest::width)).isLessThan(0.8);
    assertThat(mean("oak", 1, SpeciesFormTest::width)).isGreaterThan(1);
    assertThat(mean("juniper", 0, SpeciesFormTest::width)).isGreaterThan(1);
    assertThat(mean("juniper", 1, SpeciesFormTest::width)).isLessThan(0.6);
  }

  @Test
  void thePublishedPairBranchesMoreWithAgeInThePublishedAlphabet() {
    for (String name : List.of("leafy-tree", "bare-tree")) {
      assertThat(Grammars.open(name).derive(1, 1).toString()).matches("[FLX\\[\\]+*/-]+");
      assertThat(mean(name, 1, tree -> tree.segments().size()))
          .isGreaterThan(2 * mean(name, 0, tree -> tree.segments().size()));
    }
  }

  @ParameterizedTest
  @EnumSource(SliderSetting.class)
  void aDialChangesEveryLeafyTreeAndReadsBackAsItWasSet(SliderSetting dial) {
    for (String name :
        List.of("scots-pine", "norway-spruce", "birch", "oak", "juniper", "leafy-tree")) {
      Grammar written = Grammars.open(name);
      double most = dial.in(written).max();
      Grammar set = Grammar.parse(name, Grammars.text(name) + dial.line(most));
      assertThat(dial.in(set).fallback()).isEqualTo(most);
      assertThat(set.grow(1, 1).equals(written.grow(1, 1))).as(name).isFalse();
    }
  }

  @Test
  void iterationsAreCountedUntilTheLastRewrite() {
    assertThat(
            Grammar.parse("t", "axiom: A(3)\niterations: 9\nA(n) : n > 0 -> F A(n-1)")
                .iterations(0, 1))
        .isEqualTo(3);
    assertThat(Grammar.parse("t", "axiom: A\niterations: 9\nA -> FA").iterations(0, 1))
        .isEqualTo(9);
  }
}
