package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  private static final List<String> NAMES = List.of("c", "a", "d", "b");
  private static final Map<String, Double> STRENGTHS =
      Map.of("a", 8.0, "b", 4.0, "c", 2.0, "d", 1.0);

  private static double chance(String one, String other) {
    return STRENGTHS.get(one) / (STRENGTHS.get(one) + STRENGTHS.get(other));
  }

  private static List<Vote> simulated(int count, long seed) {
    Rng rng = new Rng(seed);
    List<Vote> votes = new ArrayList<>();
    while (votes.size() < count) {
      String left = NAMES.get(rng.nextInt(4));
      String right = NAMES.get(rng.nextInt(4));
      if (!left.equals(right)) {
        votes.add(
            new Vote(
                "fun", "on-foot", 1, left, right, rng.chance(chance(left, right)) ? left : right));
      }
    }
    return votes;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void manyVotesRecoverAKnownOrder(long seed) {
    Ranking ranking = Ranking.of(NAMES, simulated(1000, seed));
    assertThat(ranking.standings()).map(Ranking.Standing::name).containsExactly("a", "b", "c", "d");
    assertThat(ranking.sureSteps()).isEqualTo(3);
    assertThat(ranking.standings()).allMatch(one -> one.high() - one.low() < 0.1);
  }

  @Test
  void theIntervalsHoldTheTruthAboutAsOftenAsTheySay() {
    int held = 0;
    for (int seed = 0; seed < 25; seed++) {
      for (Ranking.Standing one : Ranking.of(NAMES, simulated(40, seed)).standings()) {
        double truth =
            NAMES.stream()
                .filter(name -> !name.equals(one.name()))
                .mapToDouble(name -> chance(one.name(), name))
                .average()
                .orElseThrow();
        held += one.low() <= truth && truth <= one.high() ? 1 : 0;
      }
    }
    assertThat(held).isBetween(88, 99);
  }

  @Test
  void aFewVotesOneWayProveNothingAndStrangersDoNotCount() {
    List<Vote> votes =
        new ArrayList<>(Collections.nCopies(3, new Vote("fun", "on-foot", 1, "a", "b", "b")));
    votes.addAll(Collections.nCopies(50, new Vote("fun", "on-foot", 1, "z", "a", "a")));
    Ranking ranking = Ranking.of(List.of("a", "b"), votes);
    assertThat(ranking.votes()).isEqualTo(3);
    assertThat(ranking.standings().get(0).name()).isEqualTo("b");
    assertThat(ranking.standings().get(0).low()).isLessThan(0.5);
    assertThat(ranking.sureSteps()).isZero();
  }
}
