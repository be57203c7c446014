package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.terrain.Area;
import org.junit.jupiter.api.Test;

class WindFieldTest {
  private static final Area AREA = new Area(-400, -400, 400, 400);

  /** The mean cosine of the angle between zones that lie side by side. */
  private static double agreement(Settings settings) {
    WindField field = new WindField(AREA, settings, new Rng(1));
    double sum = 0;
    for (int step = 0; step < 3000; step++) {
      field.step();
      WindSnapshot wind = field.snapshot();
      sum +=
          Math.cos(
              Math.atan2(wind.east(1, 2), wind.south(1, 2))
                  - Math.atan2(wind.east(2, 2), wind.south(2, 2)));
    }
    return sum / 3000;
  }

  @Test
  void turningTowardsNeighboursFormsStreams() {
    assertThat(agreement(Settings.DEFAULTS)).isGreaterThan(0.25);
    assertThat(agreement(Settings.DEFAULTS.with(WindField.BLEND_SHARE, 0.0)))
        .isCloseTo(0, within(0.15));
  }

  @Test
  void headingsTurnTheShortWayAcrossNorth() {
    assertThat(Math.toDegrees(WindField.turn(Math.toRadians(350), Math.toRadians(10))))
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void gustsStayWithinTheirRange() {
    WindField field = new WindField(AREA, Settings.DEFAULTS, new Rng(1));
    for (int step = 0; step < 200; step++) {
      field.step();
      assertThat(Math.hypot(field.snapshot().east(4, 0), field.snapshot().south(4, 0)))
          .isBetween(14.999, 42.001);
    }
  }
}
