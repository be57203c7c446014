package dev.understory.cave;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ExplorationTest {
  private static final Cave CAVE =
      Cave.of(
          Grids.drawn(
              """
              ....#.........
              ....#.........
              ....#.........
              ..............
              """),
          Settings.DEFAULTS,
          new Rng(1));

  private final Exploration exploration = new Exploration(CAVE);

  private OptionalInt visit(Cell cell) {
    return exploration.visit(CAVE.storeys().get(0).floorAt(cell));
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
    int crystal = CAVE.crystals().get(0);
    assertThat(exploration.visit(CAVE.floor(CAVE.start()))).isEmpty();
    assertThat(exploration.visit(CAVE.floor(crystal).addLocal(0, -20, 0)))
        .as("from the storey below")
        .isEmpty();
    assertThat(exploration.visit(CAVE.floor(crystal))).hasValue(crystal);
    assertThat(exploration.visit(CAVE.floor(crystal))).isEmpty();
    assertThat(exploration.taken()).containsExactly(crystal);
  }

  @Test
  void aTakenCrystalStandsOnTheFloorAsALampUntilItIsTakenUpAgain() {
    Vector3f feet = CAVE.floor(CAVE.crystals().get(0));
    assertThat(exploration.setLamp(feet, Vector3f.UNIT_X)).as("with none in hand").isFalse();
    exploration.visit(feet);
    assertThat(exploration.setLamp(feet, Vector3f.UNIT_X)).isTrue();
    Vector3f lamp = exploration.lamps().get(0);
    assertThat(CAVE.rock().density(lamp.x, lamp.y, lamp.z)).isBetween(-0.15f, 0.15f);
    assertThat(exploration.carried()).isZero();
    assertThat(exploration.takeLamp(feet.add(9, 0, 0))).isFalse();
    assertThat(exploration.takeLamp(feet)).isTrue();
    assertThat(exploration.carried()).isOne();
  }
}
