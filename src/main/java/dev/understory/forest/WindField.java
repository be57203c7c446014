package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.terrain.Area;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid of wind zones that turn at random and towards their neighbours, and so form streams. */
public final class WindField {
  /** Simulated seconds in one step, of the wind and of the seeds that it carries. */
  public static final double STEP_SECONDS = 0.2;

  public static final Param.Whole ZONES =
      Param.whole("zones", "", 1, 64, 5, "Zones along each side of the forest");
  public static final Param.Real MIN_STRENGTH =
      Param.real("min_strength", "", 0, 500, 15, "Weakest gust of a zone");
  public static final Param.Real MAX_STRENGTH =
      Param.real("max_strength", "", 0, 500, 42, "Strongest gust of a zone");
  public static final Param.Real TURN_INTERVAL =
      Param.real("turn_interval", "s", 0.2, 600, 5, "Time between turns towards a random heading");
  public static final Param.Real TURN_SHARE =
      Param.real("turn_share", "", 0, 1, 0.55, "How much of the way such a turn goes");
  public static final Param.Real BLEND_INTERVAL =
      Param.real("blend_interval", "s", 0.2, 600, 2, "Time between turns towards the neighbours");
  public static final Param.Real BLEND_SHARE =
      Param.real("blend_share", "", 0, 0.25, 0.15, "How much of the way to each neighbour");
  public static final Param.Real PREVAILING_STRENGTH =
      Param.real("prevailing_strength", "", 0, 500, 0, "A steady wind, added to every zone's");
  public static final Param.Real PREVAILING_FROM =
      Param.real(
          "prevailing_from", "degrees", 0, 360, 225, "Where it comes from: 0 north, 90 east");

  /** The parameters of a level's wind. */
  public static final List<Param<?>> PARAMS =
      List.of(
          PREVAILING_STRENGTH,
          PREVAILING_FROM,
          ZONES,
          MIN_STRENGTH,
          MAX_STRENGTH,
          TURN_INTERVAL,
          TURN_SHARE,
          BLEND_INTERVAL,
          BLEND_SHARE);

  private final Area area;
  private final Rng rng;
  private final int zones;
  private final double minStrength;
  private final double maxStrength;
  private final int turnSteps;
  private final double turnShare;
  private final int blendSteps;
  private final double blendShare;
  private final double steadyEast;
  private final double steadySouth;
  private double[] headings;
  private double[] nextHeadings;
  private final double[] sines;
  private final double[] cosines;
  private final float[] east;
  private final float[] south;
  private final WindSnapshot live;
  private @Nullable WindSnapshot frozen;
  private volatile @Nullable WindSnapshot steered;
  private long steps;

  /** Starts with a random heading in each zone. */
  public WindField(Area area, Settings settings, Rng rng) {
    settings.checkOrder("wind", MIN_STRENGTH, MAX_STRENGTH);
    this.area = area;
    this.rng = rng;
    zones = settings.get(ZONES);
    minStrength = settings.get(MIN_STRENGTH);
    maxStrength = settings.get(MAX_STRENGTH);
    turnSteps = steps(settings.get(TURN_INTERVAL));
    turnShare = settings.get(TURN_SHARE);
    blendSteps = steps(settings.get(BLEND_INTERVAL));
    blendShare = settings.get(BLEND_SHARE);
    double from = Math.toRadians(settings.get(PREVAILING_FROM));
    steadyEast = -settings.get(PREVAILING_STRENGTH) * StrictMath.sin(from);
    steadySouth = settings.get(PREVAILING_STRENGTH) * StrictMath.cos(from);
    headings = new double[zones * zones];
    Arrays.setAll(headings, zone -> rng.between(-Math.PI, Math.PI));
    nextHeadings = new double[headings.length];
    sines = new double[headings.length];
    cosines = new double[headings.length];
    east = new float[headings.length];
    south = new float[headings.length];
    live = new WindSnapshot(area, zones, east, south);
    aim();
    gust();
  }

  /** The nearest whole number of steps to a time in seconds. */
  static int steps(double seconds) {
    return (int) Math.round(seconds / STEP_SECONDS);
  }

  /** Advances by {@link #STEP_SECONDS}. */
  public void step() {
    steps++;
    if (steps % turnSteps == 0) {
      for (int zone = 0; zone < headings.length; zone++) {
        headings[zone] += turnShare * turn(headings[zone], rng.between(-Math.PI, Math.PI));
      }
    }
    if (steps % blendSteps == 0) {
      // Into a second array, so that the order of the zones does not matter.
      double[] blended = nextHeadings;
      for (int zone = 0; zone < headings.length; zone++) {
        blended[zone] = blended(zone);
      }
      nextHeadings = headings;
      headings = blended;
    }
    if (steps % turnSteps == 0 || steps % blendSteps == 0) {
      aim();
    }
    gust();
  }

  /**
   * Makes every zone blow one way from the next step on, until {@link #release}. The zones go on
   * turning unseen. Any thread may call this.
   *
   * @param heading where it blows to, in degrees clockwise from north
   * @param strength as in a level's wind, whose gusts are by default 15 to 42
   * @return the wind as it will then blow
   */
  public WindSnapshot steer(double heading, double strength) {
    if (!Double.isFinite(heading) || !(strength >= 0 && strength <= MAX_STRENGTH.max())) {
      throw new BadInputException(
          Words.format(
              "a wind needs a heading in degrees and a strength from 0 to %.0f, not %s and %s",
              MAX_STRENGTH.max(), heading, strength));
    }
    float[] eastward = new float[east.length];
    float[] southward = new float[east.length];
    Arrays.fill(eastward, (float) (strength * StrictMath.sin(Math.toRadians(heading))));
    Arrays.fill(southward, (float) (-strength * StrictMath.cos(Math.toRadians(heading))));
    WindSnapshot steady = new WindSnapshot(area, zones, eastward, southward);
    steered = steady;
    return steady;
  }

  /** Lets the zones blow their own ways again, from the next step on. Any thread may call this. */
  public void release() {
    steered = null;
  }

  /** The wind as it blows now. Later steps do not change it. */
  public WindSnapshot snapshot() {
    if (frozen == null) {
      frozen = new WindSnapshot(area, zones, east.clone(), south.clone());
    }
    return frozen;
  }

  /** A view that changes with each step, and so costs no copy. */
  WindSnapshot live() {
    return live;
  }

  private double blended(int zone) {
    double own = headings[zone];
    int column = zone % zones;
    double pull =
        (column > 0 ? turn(own, headings[zone - 1]) : 0)
            + (column < zones - 1 ? turn(own, headings[zone + 1]) : 0)
            + (zone >= zones ? turn(own, headings[zone - zones]) : 0)
            + (zone + zones < headings.length ? turn(own, headings[zone + zones]) : 0);
    return own + blendShare * pull;
  }

  /** The shorter way round from one heading to another, in radians. */
  static double turn(double from, double to) {
    double turn = to - from;
    return turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI));
  }

  private void aim() {
    for (int zone = 0; zone < headings.length; zone++) {
      sines[zone] = StrictMath.sin(headings[zone]);
      cosines[zone] = StrictMath.cos(headings[zone]);
    }
  }

  private void gust() {
    for (int zone = 0; zone < headings.length; zone++) {
      double strength = rng.between(minStrength, maxStrength);
      east[zone] = (float) (steadyEast + strength * sines[zone]);
      south[zone] = (float) (steadySouth - strength * cosines[zone]);
    }
    WindSnapshot steady = steered;
    if (steady != null) {
      Arrays.fill(east, steady.east(0, 0));
      Arrays.fill(south, steady.south(0, 0));
    }
    frozen = null;
  }
}
