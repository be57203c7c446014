package dev.understory.scene.outdoor.sky;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import dev.understory.forest.WindSnapshot;
import dev.understory.mesh.MeshBuilder;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.scene.render.SceneContent;
import dev.understory.terrain.Area;

/** The wind as it is shown: the sway of the plants round the eye, and an arrow over each zone. */
public final class WindRenderer implements RenderLayer {
  /** The strength of wind that is a fresh breeze to the shaders. */
  private static final float FRESH = 30;

  private static final float STRONGEST_SWAY = 2;
  private static final float ARROW_ALTITUDE = 55;
  private static final float EASING_SECONDS = 0.4f;

  private final MirroredHeightField terrain;
  private final Vector3f sway;
  private final Vector3f felt = new Vector3f();
  private final Material material;
  private final Mesh arrow = arrow();
  private final InstanceBatch batch = new InstanceBatch();
  private final float[] numbers = new float[InstanceBatch.NUMBERS];
  private boolean begun;

  /** East and south for each zone, easing after the simulation so that arrows turn smoothly. */
  private float[] eased = {};

  public WindRenderer(MirroredHeightField terrain, ForestMaterials shared) {
    this.terrain = terrain;
    sway = shared.uniforms.wind;
    material = shared.material("Arrow");
  }

  /** Eases towards the wind that the content has. */
  public void update(SceneContent content, Vector3f eye, float seconds) {
    content.windAt(eye.x, eye.z, felt).divideLocal(FRESH);
    felt.divideLocal(Math.max(1, felt.length() / STRONGEST_SWAY));
    sway.interpolateLocal(felt, begun ? 1 - FastMath.exp(-seconds / (4 * EASING_SECONDS)) : 1);
    begun = true;
    batch.clear();
    WindSnapshot wind = content.wind;
    if (wind == null) {
      return;
    }
    int zones = wind.zones() * wind.zones();
    boolean first = eased.length != 2 * zones;
    eased = first ? new float[2 * zones] : eased;
    ease(wind, first ? 1 : 1 - FastMath.exp(-seconds / EASING_SECONDS));
    for (int zone = 0; content.windArrows && zone < zones; zone++) {
      addArrow(wind, zone);
    }
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (pass.purpose() == RenderPass.Purpose.VIEW) {
      batch.draw(renderer, arrow, material);
    }
  }

  @Override
  public void dispose() {
    batch.dispose();
    Meshes.free(arrow);
  }

  private void ease(WindSnapshot towards, float share) {
    int zones = towards.zones();
    for (int zone = 0; zone < zones * zones; zone++) {
      eased[2 * zone] += share * (towards.east(zone % zones, zone / zones) - eased[2 * zone]);
      eased[2 * zone + 1] +=
          share * (towards.south(zone % zones, zone / zones) - eased[2 * zone + 1]);
    }
  }

  private void addArrow(WindSnapshot zones, int zone) {
    Area area = zones.area();
    int row = zone / zones.zones();
    float x = area.west() + area.width() * (zone % zones.zones() + 0.5f) / zones.zones();
    float z = area.north() + area.depth() * (row + 0.5f) / zones.zones();
    float strength = Math.max(1e-6f, (float) Math.hypot(eased[2 * zone], eased[2 * zone + 1]));
    float fresh = Math.min(STRONGEST_SWAY, strength / FRESH);
    numbers[0] = x;
    numbers[1] = terrain.heightAt(x, z) + ARROW_ALTITUDE;
    numbers[2] = z;
    numbers[3] =
        Math.min(area.width(), area.depth()) / zones.zones() * 0.45f * FastMath.sqrt(fresh);
    numbers[4] = eased[2 * zone] / strength;
    numbers[5] = eased[2 * zone + 1] / strength;
    numbers[6] = FastMath.saturate(fresh - 0.5f);
    batch.add(numbers, 0);
  }

  /** A round arrow 1 long, pointing along +X. */
  private static Mesh arrow() {
    float[][] outline = {{-0.5f, 0}, {-0.48f, 0.02f}, {0.2f, 0.035f}, {0.17f, 0.11f}, {0.5f, 0}};
    int sides = 8;
    MeshBuilder mesh = new MeshBuilder();
    for (int ring = 0; ring < outline.length; ring++) {
      for (int side = 0; side <= sides; side++) {
        float cos = FastMath.cos(FastMath.TWO_PI * side / sides);
        float sin = FastMath.sin(FastMath.TWO_PI * side / sides);
        mesh.normal(0, cos, sin);
        int vertex = mesh.vertex(outline[ring][0], outline[ring][1] * cos, outline[ring][1] * sin);
        if (ring > 0 && side > 0) {
          mesh.quad(vertex - sides - 2, vertex - sides - 1, vertex, vertex - 1);
        }
      }
    }
    return Meshes.of(mesh.build());
  }
}
