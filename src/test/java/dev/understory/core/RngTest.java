package dev.understory.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RngTest {
  @Test
  void aForkDoesNotDependOnWhatWasDrawnBefore() {
    Rng used = new Rng(5);
    used.nextLong();
    assertThat(used.fork("trees").nextLong())
        .isEqualTo(new Rng(5).fork("trees").nextLong())
        .isNotEqualTo(new Rng(5).fork("ferns").nextLong());
  }

  @Test
  void firstDrawsOfNeighbouringSeedsAreSpreadEvenly() {
    int[] counts = new int[10];
    for (int seed = 0; seed < 20_000; seed++) {
      counts[new Rng(seed).nextInt(10)]++;
    }
    assertThat(Arrays.stream(counts)).allSatisfy(count -> assertThat(count).isBetween(1850, 2150));
  }
}
