package dev.understory.scene.cave;

import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import dev.understory.cave.Cave;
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

  final FrameUniforms frame = new FrameUniforms();

  private final Vector3f surveyedAt = new Vector3f(Vector3f.NAN);
  private List<Glow> nearby = List.of();

  CaveAtmosphere(Cave cave, CaveLights lights) {
    this.lights = lights;
    start = lights.above(cave.landmarks().start(), 0);
    exit = lights.above(cave.landmarks().exit(), 0);

    Arrays.setAll(haloPlaces, i -> new Vector4f());
    Arrays.setAll(haloColors, i -> new Vector4f());
  }

  /** Makes a material follow this air from now on. */
  void surround(Material material) {
    material.setParam("HaloPlaces", VarType.Vector4Array, haloPlaces);
    material.setParam("HaloColors", VarType.Vector4Array, haloColors);
    material.setVector3("Start", start);
    material.setVector3("Exit", exit);
    frame.shareWith(material);
  }

  void update(Vector3f eye, double time) {
    frame.setTime(time);
    if (!(surveyedAt.distanceSquared(eye) < 1)) {
      surveyedAt.set(eye);
      nearby = lights.near(eye.x, eye.z, HALO_RADIUS);
    }
    // Halos fade towards the first one that is left out, so that none pops in.
    float edge = nearby.size() > HALOS ? nearby.get(HALOS).distanceTo(eye.x, eye.z) : HALO_RADIUS;
    for (int i = 0; i < HALOS; i++) {
      Glow glow = i < nearby.size() ? nearby.get(i) : Glow.NONE;
      float fade = FastMath.saturate((edge - 1 - glow.distanceTo(eye.x, eye.z)) / 8);
      haloPlaces[i].set(glow.place());
      haloColors[i].set(glow.color()).multLocal(fade);
    }
  }
}
