package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.RockNoise;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.CrossSection;
import dev.understory.cave.network.Station;
import dev.understory.cave.network.SurveyFrame;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import java.util.List;
import java.util.Objects;

/** Gives a survey's centre line the passages that a walker can pass. */
public final class SurveyPassages {
  /** In metres. A walker crouches in the lowest. */
  private static final float LEAST_WIDTH = 2.2f;

  private static final float LEAST_HEIGHT = 1.7f;
  private static final float MOST_SIZE = 40;

  /** A floor that is further below its station is the foot of a pit, and not the way on. */
  private static final float MOST_DOWN = 2;

  private SurveyPassages() {}

  /** Says how many sizes are measured, made up and widened. */
  public static String describe(CaveSurvey survey) {
    List<Station> stations = survey.network().stations();
    List<CrossSection> known =
        stations.stream().map(survey.sections()::get).filter(Objects::nonNull).toList();
    if (known.isEmpty()) {
      return "The survey has no passage sizes, so they are made up.";
    }
    return Words.format(
        "The survey has passage sizes at %,d of %,d stations%s; %,d that are too tight are widened"
            + " to %s m by %s m.",
        known.size(),
        stations.size(),
        known.size() < stations.size() ? ", and the rest are made up" : "",
        known.stream()
            .filter(size -> size.width() < LEAST_WIDTH || size.height() < LEAST_HEIGHT)
            .count(),
        LEAST_WIDTH,
        LEAST_HEIGHT);
  }

  /** The first nodes are the stations, in their order. Daylight falls in at the entrance. */
  static Passages of(CaveSurvey survey, Rng rng) {
    SurveyFrame frame = new SurveyFrame(survey);
    RockNoise noise = new RockNoise(rng);
    Passages.Builder passages = new Passages.Builder();
    for (Station station : survey.network().stations()) {
      Vector3f at = frame.place(station);
      CrossSection size = survey.sections().get(station);
      if (size == null) {
        size =
            CrossSection.oval(
                3.6 + 1.6 * noise.at(at.x / 17, at.y / 11, at.z / 17),
                3.5 + 1.7 * noise.at(at.x / 21 + 60, at.y / 11, at.z / 21));
      }
      float down = Math.min(MOST_DOWN, size.down());
      passages.add(
          at.subtractLocal(0, down, 0),
          new CrossSection(
              FastMath.clamp(size.width(), LEAST_WIDTH, MOST_SIZE),
              FastMath.clamp(size.height() - size.down() + down, LEAST_HEIGHT, MOST_SIZE),
              0,
              size.keyhole()));
    }
    survey.network().legs().forEach(leg -> passages.join(leg.from(), leg.to()));
    Vector3f entrance = passages.floor(survey.entrance());
    passages.place(
        new Passages.Cylinder(
            entrance.x, entrance.z, 1.3f, entrance.y + 1, entrance.y + Cave.CHIMNEY, true));
    return passages.build();
  }
}
