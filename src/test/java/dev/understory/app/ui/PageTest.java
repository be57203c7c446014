package dev.understory.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  private static final List<Integer> FIVE = List.of(1, 2, 3, 4, 5);

  @Test
  void pagesWrapRoundEitherWayAndTheLastHoldsWhatIsLeft() {
    assertThat(Page.of(FIVE, 2, 1)).isEqualTo(new Page<>(List.of(3, 4), 1, 3));
    assertThat(Page.of(FIVE, 2, -1)).isEqualTo(new Page<>(List.of(5), 2, 3));
    assertThat(Page.of(FIVE, 2, 3).caption()).isEqualTo("1 of 3");
  }

  @Test
  void aListThatFitsHasOnePageEvenIfItIsEmpty() {
    assertThat(Page.of(FIVE, 5, 1)).isEqualTo(new Page<>(FIVE, 0, 1));
    assertThat(Page.of(List.of(), 5, 1)).isEqualTo(new Page<>(List.of(), 0, 1));
  }
}
