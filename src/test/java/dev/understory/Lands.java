package dev.understory;

import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/** Small made-up landscapes for tests. */
public final class Lands {
  private Lands() {}

  /** A square field centred on the origin, with heights from a function of x and z. */
  public static HeightField field(int points, float cell, DoubleBinaryOperator height) {
    float[] values = new float[points * points];
    double half = (points - 1) * cell / 2.0;
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) height.applyAsDouble(i % points * cell - half, i / points * cell - half);
    }
    return new HeightField(points, points, cell, values);
  }

  /** The landscape of a field with water up to a level, and no lakes. */
  public static Landscape flooded(HeightField field, double level) {
    Settings settings =
        Settings.DEFAULTS
            .with(Landscape.WATER_LEVEL, OptionalDouble.of(level))
            .with(Landscape.LAKES, false);
    return Landscape.of(field, settings, new Rng(1), Work.unwatched(1));
  }

  public static Landscape dry(HeightField field) {
    return flooded(field, Landscape.levelBelow(field));
  }

  /** The same landscape with its start at a spot. */
  public static Landscape startingAt(Landscape land, float x, float z) {
    return new Landscape(
        land.heights(),
        land.ground(),
        land.water(),
        land.walkableGround(),
        new Spot(x, land.ground().heightAt(x, z), z, 0),
        land.maxStep(),
        land.traversablePercent(),
        false);
  }
}
