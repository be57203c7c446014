package dev.understory.scene.cave;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.scene.render.FrameUniforms;
import java.util.Arrays;
import java.util.List;

/** What the air of a cave adds to every surface: fog, halos around glows, and two light shafts. */
final class CaveAtmosphere {
  /** The colour that the fog ends in, as it is displayed; Air.glsllib gives the same. */
  static final ColorRGBA FOG = new ColorRGBA(0.075f, 0.135f, 0.205f, 1);

  private static final int HALOS = 10;
  private static final float HALO_RADIUS = 42;

  private final CaveLights lights;
  private final Vector4f[] haloPlaces = new Vector4f[HALOS];
  private final Vector4f[] haloColors = new Vector4f[HALOS];
  private final Vector3f start;
  private final Vector3f exit;

  /** The level of the pool that is mirrored in x, and of the sky over the start in y. */
  private final Vector2f heights = new Vector2f();

  /** How well the eye sees in the dark in x, and in y 1 if the start is a doorway. */
  private final Vector2f sight = new Vector2f(1, 0);

  final FrameUniforms frame = new FrameUniforms();

  private final Vector3f surveyedAt = new Vector3f(Vector3f.NAN);
  private int lampsSeen;
  private List<Glow> nearby = List.of();

  CaveAtmosphere(Cave cave, CaveLights lights) {
    this.lights = lights;
    start = cave.floor(cave.start());
    exit = cave.floor(cave.exit());
    sight.y = cave.opening().isPresent() ? 1 : 0;
    heights.y = cave.storeys().isEmpty() ? start.y + Cave.CHIMNEY : Storey.TOP - 1;

    Arrays.setAll(haloPlaces, i -> new Vector4f());
    Arrays.setAll(haloColors, i -> new Vector4f());
  }

  /** Makes a material follow this air from now on. */
  void surround(Material material) {
    material.setParam("HaloPlaces", VarType.Vector4Array, haloPlaces);
    material.setParam("HaloColors", VarType.Vector4Array, haloColors);
    material.setVector3("Start", start);
    material.setVector3("Exit", exit);
    material.setVector2("Heights", heights);
    material.setVector2("Adaptation", sight);
    frame.shareWith(material);
  }

  void setExposure(float share) {
    sight.x = share;
  }

  void setMirrorLevel(float level) {
    heights.x = level;
  }

  void update(Vector3f eye, double time, int lamps) {
    frame.setTime(time);
    if (!(surveyedAt.distanceSquared(eye) < 1) || lamps != lampsSeen) {
      surveyedAt.set(eye);
      lampsSeen = lamps;
      nearby = lights.near(eye, HALO_RADIUS);
    }
    // Halos fade towards the first one that is left out, so that none pops in.
    float edge = nearby.size() > HALOS ? nearby.get(HALOS).position().distance(eye) : HALO_RADIUS;
    for (int i = 0; i < HALOS; i++) {
      Glow glow = i < nearby.size() ? nearby.get(i) : Glow.NONE;
      float fade = FastMath.saturate((edge - 1 - glow.position().distance(eye)) / 8);
      haloPlaces[i].set(glow.place);
      haloColors[i].set(glow.color).multLocal(fade * sight.x);
    }
  }
}
