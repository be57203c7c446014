package dev.understory.cave.volume;

import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.Well;
import dev.understory.cave.network.CrossSection;
import dev.understory.core.Rng;
import java.util.List;

/** Builds the ramps, shafts and chasm of a {@link StoreyPlan}. All keep within their wells. */
final class StoreyPassages {
  private static final CrossSection LEDGE = CrossSection.oval(2.4, 3);
  private static final CrossSection RAMP = CrossSection.oval(4.4, 4.6);
  private static final CrossSection GREAT_HALL = CrossSection.oval(42, 19);
  private static final float SPIRAL_RADIUS = 6;
  private static final int SPIRAL_STEPS = 22;
  private static final float CHASM_RADIUS = 10;
  private static final float SHAFT_RADIUS = 3.4f;

  /** The great hall's floor lies so many metres below the lowest storey. */
  private static final float HALL_DEPTH = 26;

  private final List<Storey> storeys;
  private final Rng rng;
  private final Passages.Builder passages = new Passages.Builder();

  private StoreyPassages(List<Storey> storeys, Rng rng) {
    this.storeys = storeys;
    this.rng = rng;
  }

  static Passages of(StoreyPlan plan, List<Storey> storeys, Rng rng) {
    StoreyPassages built = new StoreyPassages(storeys, rng);
    for (StoreyPlan.Join join : plan.joins()) {
      switch (join.kind()) {
        case CHASM -> built.chasm(join.well());
        case RAMP -> built.spiral(join.well(), join.upper());
        case SHAFT -> built.shaft(join.well(), join.upper());
      }
    }
    return built.passages.build();
  }

  /** A ramp that winds once and a half round a pillar. */
  private void spiral(Well well, int upper) {
    double bearing = rng.between(0, 2 * Math.PI);
    double turn = (rng.chance(0.5) ? 3 : -3) * Math.PI / SPIRAL_STEPS;
    float top = rim(upper);
    int at =
        passages.extend(
            door(well, upper, bearing - turn), around(well, bearing, SPIRAL_RADIUS, top), RAMP);
    for (int i = 1; i <= SPIRAL_STEPS; i++) {
      at =
          passages.extend(
              at,
              around(
                  well, bearing + i * turn, SPIRAL_RADIUS, top - Storey.SPACING * i / SPIRAL_STEPS),
              RAMP);
    }
    passages.join(at, door(well, upper + 1, bearing + (SPIRAL_STEPS + 1) * turn));
    passages.place(
        new Passages.Cylinder(
            well.x(), well.z(), 3.1f, rim(upper + 1) - 2, top + Storey.TOP - 2, false));
  }

  private void shaft(Well well, int upper) {
    double bearing = rng.between(0, 2 * Math.PI);
    int head =
        passages.extend(
            door(well, upper, bearing),
            around(well, bearing, SHAFT_RADIUS - 1.2f, rim(upper)),
            LEDGE);
    int foot = passages.extend(head, passages.floor(head).subtract(0, Storey.SPACING, 0), LEDGE);
    passages.join(foot, door(well, upper + 1, bearing));
    passages.place(
        new Passages.Cylinder(
            well.x(), well.z(), SHAFT_RADIUS, rim(upper + 1) + 1, rim(upper) + 3, true));
  }

  /**
   * A bridge crosses it at each storey but the lowest, and a ladder hangs from each rim to a ledge
   * of the next. The last comes down on the shore of a lake.
   */
  private void chasm(Well well) {
    double bearing = rng.between(0, 2 * Math.PI);
    int lowest = storeys.size() - 1;
    float bed = rim(lowest) - HALL_DEPTH;
    for (int storey = 0; storey <= lowest; storey++) {
      bearing += rng.between(0.9, 1.3);
      if (storey > 0 && storey < lowest) {
        bridge(well, storey, bearing + 1.1);
      }
      int head =
          passages.extend(
              door(well, storey, bearing),
              around(well, bearing, CHASM_RADIUS - 2.4f, rim(storey)),
              LEDGE);
      Vector3f below =
          passages.floor(head).clone().setY(storey < lowest ? rim(storey + 1) : bed + 1.5f);
      int foot = passages.extend(head, below, LEDGE);
      if (storey < lowest) {
        passages.join(foot, door(well, storey + 1, bearing));
      } else {
        int shore = passages.extend(foot, around(well, bearing + 0.5, 13, bed + 1.5f), LEDGE);
        int edge = passages.extend(shore, around(well, bearing + 1, 2.4f, bed + 0.1f), GREAT_HALL);
        passages.extend(edge, around(well, 0, 0, bed), GREAT_HALL);
      }
    }
    passages.place(
        new Passages.Cylinder(well.x(), well.z(), CHASM_RADIUS, bed + 6, rim(0) + 5, true));
  }

  private void bridge(Well well, int storey, double bearing) {
    int at = door(well, storey, bearing);
    at = passages.extend(at, around(well, bearing, CHASM_RADIUS, rim(storey)), LEDGE);
    at = passages.extend(at, around(well, bearing + 0.3, 4, rim(storey) + 1.3f), LEDGE);
    at = passages.extend(at, around(well, bearing + 2.2, 4, rim(storey) + 1.3f), LEDGE);
    at = passages.extend(at, around(well, bearing + 2.6, CHASM_RADIUS, rim(storey)), LEDGE);
    passages.join(at, door(well, storey, bearing + 2.6));
  }

  private int door(Well well, int storey, double bearing) {
    Vector3f onRim = around(well, bearing, well.radius() + Well.RIM / 2, 0);
    return passages.door(storeys.get(storey), Cell.at(onRim.x, onRim.z), LEDGE);
  }

  private float rim(int storey) {
    return storeys.get(storey).elevation() + Well.RIM_HEIGHT;
  }

  private static Vector3f around(Well well, double bearing, float radius, float height) {
    return new Vector3f(
        well.x() + radius * (float) StrictMath.cos(bearing),
        height,
        well.z() + radius * (float) StrictMath.sin(bearing));
  }
}
