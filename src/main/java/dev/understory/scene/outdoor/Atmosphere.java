package dev.understory.scene.outdoor;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector4f;
import dev.understory.forest.AltitudeZones;
import dev.understory.level.Outdoors;
import dev.understory.terrain.Landscape;
import java.util.Optional;

/** How far a land is seen and how its cover changes with height, which both suit its size. */
final class Atmosphere {
  private static final float LEAST_FAR = 7000;
  private static final float GREATEST_FAR = 60_000;
  private static final float ENDLESS_FAR = 15_000;

  /** Over a map wider than this, in metres, the air is clearer in proportion. */
  private static final float HAZY_SIDE = 5000;

  private static final float THINNEST_HAZE = 0.16f;

  /** A height that no land reaches. */
  private static final float NEVER = 1e7f;

  private Atmosphere() {}

  /** The range at which the air hides all. */
  static float far(Landscape land) {
    return land.surface().isEndless()
        ? ENDLESS_FAR
        : FastMath.clamp(2.5f * side(land), LEAST_FAR, GREATEST_FAR);
  }

  private static float side(Landscape land) {
    return Math.max(land.ground().area().width(), land.ground().area().depth());
  }

  /** Tells the shaders of the haze, and of the heights of heath, bare rock and snow. */
  static void describe(Outdoors outdoors, Material template) {
    Landscape land = outdoors.landscape();
    float lowest = Math.max(land.ground().min(), land.water().level());
    template.setFloat("LowestLand", lowest);
    template.setFloat("HazeDensity", FastMath.clamp(HAZY_SIDE / side(land), THINNEST_HAZE, 1));
    Optional<AltitudeZones> zones = outdoors.site().zones();
    float heath = Math.max(lowest + 250, zones.map(AltitudeZones::treeLine).orElse(lowest) - 150);
    template.setVector4(
        "Zones",
        zones
            .map(at -> new Vector4f(heath, at.rockFrom(), at.rockTo(), at.snowLine()))
            .orElse(new Vector4f(heath, NEVER, 2 * NEVER, NEVER)));
  }
}
