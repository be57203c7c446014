package dev.understory.scene.outdoor.shading;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.level.Daylight;
import dev.understory.scene.render.Illumination;
import java.util.Arrays;

/** The light of an hour: where it comes from, and the colours of {@code Light.glsllib}. */
final class SkyColors {
  /** Lower light than this sine would stretch shadows past their cascades. */
  private static final float LOWEST = 0.06f;

  /** The sine of the sun's height under which the moon takes over. */
  private static final float DUSK = -0.09f;

  private static final int TONES = 6;

  /**
   * The surface on which the host's light matches exactly: its albedo, and its cosine to the sun.
   */
  private static final float USUAL_ALBEDO = 0.55f;

  private static final float FACING = 0.7f;

  /**
   * By the sine of the sun's height: direct light, sky light, light off the ground, the zenith, the
   * horizon away from the sun and the horizon under it.
   */
  private static final float[] HEIGHTS = {-0.2f, DUSK, 0.02f, 0.2f, 0.45f, 0.7f};

  private static final float[][] COLOURS = {
    {
      .16f, .24f, .42f, .035f, .06f, .14f, .012f, .018f, .03f, .002f, .005f, .02f, .012f, .025f,
      .06f, .04f, .06f, .12f
    },
    {
      0, 0, 0, .13f, .17f, .34f, .04f, .04f, .06f, .012f, .03f, .11f, .08f, .09f, .2f, .2f, .15f,
      .24f
    },
    {
      3.4f, 1.15f, .36f, .5f, .58f, .92f, .24f, .19f, .16f, .04f, .09f, .28f, .46f, .36f, .5f, 1.9f,
      .62f, .16f
    },
    {
      5.8f, 3.15f, 1.3f, .66f, .86f, 1.25f, .44f, .36f, .2f, .055f, .155f, .45f, .74f, .6f, .66f,
      1.8f, 1.02f, .36f
    },
    {
      5.6f, 3.3f, 1.45f, .56f, .76f, 1.14f, .41f, .35f, .19f, .06f, .18f, .5f, .72f, .68f, .74f,
      1.6f, 1.12f, .46f
    },
    {
      3.8f, 3.3f, 2.5f, .54f, .72f, 1.02f, .34f, .34f, .2f, .07f, .22f, .62f, .52f, .7f, .95f, 1,
      1.05f, 1.05f
    }
  };

  /** Towards the sun, or at night the moon. */
  final Vector3f source = new Vector3f();

  final Vector3f[] tones = new Vector3f[TONES];

  /** The same light for jME's own materials, which have no tone curve. */
  final Illumination plain = new Illumination(source, new Vector3f(), new Vector3f());

  SkyColors(Daylight daylight) {
    Arrays.setAll(tones, i -> new Vector3f());
    set(daylight);
  }

  /** Changes the vectors in place, since materials share them. */
  void set(Daylight daylight) {
    Vector3f sun = daylight.sun();
    source.set(sun.y < DUSK ? sun.negate() : sun);
    source.setY(Math.max(LOWEST, source.y)).normalizeLocal();
    int above = 1;
    while (above < HEIGHTS.length - 1 && HEIGHTS[above] < sun.y) {
      above++;
    }
    float share =
        FastMath.saturate((sun.y - HEIGHTS[above - 1]) / (HEIGHTS[above] - HEIGHTS[above - 1]));
    for (int i = 0; i < TONES; i++) {
      tones[i].interpolateLocal(tone(above - 1, i), tone(above, i), share);
    }
    if (daylight.season() == Daylight.Season.WINTER) {
      // Snow throws most of the sky's light back up.
      tones[2].interpolateLocal(tones[1], 0.55f);
    }
    for (int channel = 0; channel < 3; channel++) {
      float shade = (tones[1].get(channel) + tones[2].get(channel)) / 2;
      plain.ambient().set(channel, untoned(shade));
      plain
          .sun()
          .set(
              channel, (untoned(shade + FACING * tones[0].get(channel)) - untoned(shade)) / FACING);
    }
  }

  /**
   * The light that shows a surface of the usual albedo as bright as {@code display} in the shaders
   * does.
   */
  private static float untoned(float light) {
    float x = USUAL_ALBEDO * light;
    return x * (2.6f * x + 0.3f) / (x * (2.5f * x + 0.95f) + 0.42f) / USUAL_ALBEDO;
  }

  private static Vector3f tone(int row, int tone) {
    return new Vector3f(
        COLOURS[row][3 * tone], COLOURS[row][3 * tone + 1], COLOURS[row][3 * tone + 2]);
  }
}
