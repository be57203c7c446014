package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DaylightTest {
  @ParameterizedTest
  @EnumSource(Daylight.Season.class)
  void theSunRisesInTheEastStandsSouthAtNoonAndIsDownAtMidnight(Daylight.Season season) {
    assertThat(new Daylight(season, 8).sun().x).isPositive();
    assertThat(new Daylight(season, 16).sun().x).isNegative();
    Vector3f noon = new Daylight(season, 12).sun();
    assertThat(noon.x).isCloseTo(0, within(1e-6f));
    assertThat(noon.y).isPositive();
    assertThat(noon.z).isPositive();
    assertThat(new Daylight(season, 0).sun().y).isNegative();
    assertThat(new Daylight(season, 9.5).sun().length()).isCloseTo(1, within(1e-6f));
  }

  @Test
  void theSkyChangesNoChecksum() {
    Level level =
        Levels.open("summer-forest").with(List.of("terrain.width=65", "terrain.height=65"));
    Level night = level.with(List.of("sky.season=winter", "sky.hour=23"));
    assertThat(Daylight.of(night)).isEqualTo(new Daylight(Daylight.Season.WINTER, 23));
    assertThat(World.of(night).checksum()).isEqualTo(World.of(level).checksum());
  }
}
