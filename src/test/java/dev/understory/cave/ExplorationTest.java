package dev.understory.cave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplorationTest {
  private static final Cave CAVE =
      new Cave(
          Grids.drawn(
              """
              ....#.........
              ....#.........
              ....#.........
              ..............
              """),
          Settings.DEFAULTS,
          new Rng(1));

  private final Exploration exploration = new Exploration();

  private Optional<Cell> visit(Cell cell) {
    return exploration.visit(CAVE, cell.worldX(), cell.worldZ());
  }

  @Test
  void mapUncoversWhatIsInSightAndKeepsIt() {
    visit(new Cell(1, 0));
    assertThat(exploration.hasSeen(3, 2)).isTrue();
    assertThat(exploration.hasSeen(4, 0)).as("the wall").isTrue();
    assertThat(exploration.hasSeen(5, 0)).as("behind the wall").isFalse();
    visit(new Cell(12, 0));
    assertThat(exploration.hasSeen(5, 0)).isTrue();
    assertThat(exploration.hasSeen(3, 2)).isTrue();
  }

  @Test
  void crystalIsPickedUpOnceAndOnlyFromNearBy() {
    Cell crystal = CAVE.landmarks().crystals().get(0);
    assertThat(visit(CAVE.landmarks().start())).isEmpty();
    assertThat(visit(crystal)).contains(crystal);
    assertThat(visit(crystal)).isEmpty();
    assertThat(exploration.taken()).containsExactly(crystal);
  }
}
