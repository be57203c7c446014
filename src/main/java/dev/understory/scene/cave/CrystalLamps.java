package dev.understory.scene.cave;

import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import dev.understory.mesh.CrystalMeshes;
import dev.understory.scene.render.Meshes;
import java.util.ArrayList;
import java.util.List;

/**
 * The crystals that the player has set down. The rock around a new one is made again to take its
 * light, and it brightens once that is done.
 */
final class CrystalLamps {
  private static final float BRIGHTEN_SECONDS = 0.4f;
  private static final float SIZE = 0.6f;

  private final Mesh mesh = Meshes.of(CrystalMeshes.gem(CaveLights.AMBER));
  private final List<Lamp> lamps = new ArrayList<>();
  private final CaveLights lights;
  private final Material material;
  private final Node scene;

  private static final class Lamp {
    final Vector3f floor;
    final Geometry geometry;
    final Glow glow;
    final Vector4f fullColor;

    float brightness;

    Lamp(Vector3f floor, Geometry geometry, Glow glow) {
      this.floor = floor;
      this.geometry = geometry;
      this.glow = glow;
      fullColor = glow.color.clone();
    }
  }

  CrystalLamps(CaveLights lights, Material material, Node scene) {
    this.lights = lights;
    this.material = material;
    this.scene = scene;
  }

  /** Makes its lamps those that are wanted. New ones come at the end of that list. */
  void update(List<Vector3f> wanted, ChunkStream<?> rock, float seconds) {
    for (int i = lamps.size() - 1; i >= 0; i--) {
      if (!wanted.contains(lamps.get(i).floor)) {
        Lamp gone = lamps.remove(i);
        gone.geometry.removeFromParent();
        gone.glow.color.zero();
        lights.removeLamp(gone.glow);
      }
    }
    for (int i = lamps.size(); i < wanted.size(); i++) {
      Vector3f floor = wanted.get(i);
      Geometry geometry = new Geometry("lamp", mesh, material);
      geometry.setLocalTranslation(floor.add(0, 0.35f * SIZE, 0));
      geometry.setLocalScale(SIZE);
      scene.attachChild(geometry);
      lamps.add(new Lamp(floor, geometry, lights.addLamp(floor)));
      rock.remake(floor, CaveLights.LAMP_RANGE);
    }
    for (int i = 0; i < lamps.size(); i++) {
      Lamp lamp = lamps.get(i);
      if (lamp.brightness > 0 || rock.isFresh(lamp.floor, CaveLights.LAMP_RANGE / 2)) {
        lamp.brightness = Math.min(1, lamp.brightness + seconds / BRIGHTEN_SECONDS);
      }
      lamp.glow.color.set(lamp.fullColor).multLocal(lamp.brightness);
    }
  }

  void dispose() {
    Meshes.free(mesh);
  }
}
