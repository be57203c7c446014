package dev.understory.forest;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import java.util.Arrays;
import java.util.List;

/**
 * Floyd and Steinberg's error diffusion (1976) over a density image: each dark pixel is a plant.
 */
public final class Dither implements Placer {
  public static final Param.File IMAGE =
      new Param.File(
          "image", "Grey, over the whole map: darker is denser; without one, the terrain decides");
  public static final Param.Auto SPACING =
      new Param.Auto(
          "spacing", "m", 0.05, 500, "Side of a pixel; auto follows the species' colliders");
  public static final Param.Real COVERAGE =
      Param.real(
          "coverage", "", 0, 1, 0.35, "Share of pixels planted on black, or on the best ground");
  public static final Param.Real JITTER =
      Param.real(
          "jitter",
          "",
          0,
          1,
          0.6,
          "Share of its pixel in which a plant may stand, to break up rows");

  @Override
  public String name() {
    return "dither";
  }

  @Override
  public String help() {
    return "Error diffusion over a painted or derived density image";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(COVERAGE, SPACING, JITTER, IMAGE, StandBuilder.YOUNG);
  }

  @Override
  public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
    Area area = site.area();
    double spacing = settings.get(SPACING).orElse(site.spacing());
    int columns = (int) Math.max(1, Math.round(area.width() / spacing));
    long rows = Math.max(1, Math.round(area.depth() / spacing));
    double coverage = settings.get(COVERAGE);
    double jitter = settings.get(JITTER);
    GreyMap image = site.inputs().density();
    StandBuilder builder = new StandBuilder(site, settings, rng);
    // The errors of this row and the next, each with a spare pixel at both ends.
    double[][] errors = new double[2][columns + 2];
    Arrays.setAll(errors[0], i -> coverage * rng.between(-0.5, 0.5));
    return builder.run(
        rows * columns,
        pixel -> {
          long row = pixel / columns;
          int column = (int) (pixel % columns);
          double[] here = errors[(int) (row % 2)];
          double[] below = errors[(int) (1 - row % 2)];
          float x =
              (float)
                  (area.west()
                      + (column + 0.5 + jitter * rng.between(-0.5, 0.5)) * area.width() / columns);
          float z =
              (float)
                  (area.north()
                      + (row + 0.5 + jitter * rng.between(-0.5, 0.5)) * area.depth() / rows);
          double darkness =
              image == null
                  ? builder.suitability(x, z)
                  : site.allows(x, z) ? 1 - image.at(site.landscape().ground().area(), x, z) : 0;
          double error = darkness == 0 ? 0 : coverage * darkness + here[column + 1];
          here[column + 1] = 0;
          if (error >= 0.5) {
            builder.plant(x, z);
            error -= 1;
          }
          here[column + 2] += error * 7 / 16;
          below[column] += error * 3 / 16;
          below[column + 1] += error * 5 / 16;
          below[column + 2] += error / 16;
        });
  }

  @Override
  public double leastDistance(Site site, Settings settings) {
    return settings.get(SPACING).orElse(site.spacing()) * (1 - settings.get(JITTER));
  }
}
