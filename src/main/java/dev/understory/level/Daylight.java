package dev.understory.level;

import com.jme3.math.Vector3f;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import java.util.List;

/** The season and the hour in which a level is seen. They change nothing that grows or stands. */
public record Daylight(Season season, double hour) {
  /** A time of year, with the sun's declination in degrees. */
  public enum Season {
    SUMMER(14),
    AUTUMN(3),
    WINTER(-6);

    private final double declination;

    Season(double declination) {
      this.declination = declination;
    }
  }

  static final Param.Choice<Season> SEASON =
      Param.choice(
          "season", Season.SUMMER, "Autumn turns the leaves; winter drops them, and brings snow");
  static final Param.Real HOUR =
      Param.real(
          "hour", "h", 0, 24, 16, "Solar time at 60 degrees north; the night has a full moon");
  static final List<Param<?>> PARAMS = List.of(SEASON, HOUR);

  /** A late afternoon in summer. */
  public static final Daylight USUAL = new Daylight(SEASON.fallback(), HOUR.fallback());

  private static final double LATITUDE = Math.toRadians(60);

  /** That of a level's {@code [sky]}. */
  public static Daylight of(Level level) {
    Settings sky = level.settings(Section.SKY);
    return new Daylight(sky.get(SEASON), sky.get(HOUR));
  }

  /** A new unit vector towards the sun, which points down at night. */
  public Vector3f sun() {
    double declination = Math.toRadians(season.declination);
    double turn = Math.toRadians(15 * (hour - 12));
    double noonward = Math.cos(declination) * Math.cos(turn);
    return new Vector3f(
        (float) (-Math.cos(declination) * Math.sin(turn)),
        (float) (Math.sin(LATITUDE) * Math.sin(declination) + Math.cos(LATITUDE) * noonward),
        (float) (Math.sin(LATITUDE) * noonward - Math.cos(LATITUDE) * Math.sin(declination)));
  }
}
