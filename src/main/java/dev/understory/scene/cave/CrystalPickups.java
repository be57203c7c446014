package dev.understory.scene.cave;

import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.understory.cave.volume.Cave;
import dev.understory.mesh.CrystalMeshes;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.SceneContent;
import java.util.ArrayList;
import java.util.List;

/** The crystals that can be picked up: they hover and turn, and shrink away when taken. */
final class CrystalPickups {
  private static final float FADE_SECONDS = 0.5f;
  private static final float HOVER = 1.25f;

  private final Mesh mesh = Meshes.of(CrystalMeshes.gem(CaveLights.AMBER));
  private final List<Gem> gems = new ArrayList<>();
  private final Quaternion turn = new Quaternion();
  private final float size;
  private boolean begun;

  private static final class Gem {
    final Integer place;
    final Geometry geometry;
    final Vector3f rest;
    final Glow glow;
    final Vector4f fullColor;

    float presence = 1;

    Gem(int place, Vector3f floor, Mesh mesh, CaveLights lights) {
      this.place = place;
      geometry = new Geometry("crystal", mesh);
      rest = floor.add(0, HOVER, 0);
      glow = lights.at(place);
      fullColor = glow.color.clone();
    }
  }

  /** Adds the cave's crystals to {@code scene}, at {@code size} times their true size. */
  CrystalPickups(Cave cave, CaveLights lights, Material material, float size, Node scene) {
    this.size = size;
    for (int place : cave.crystals()) {
      Gem gem = new Gem(place, cave.floor(place), mesh, lights);
      gem.geometry.setMaterial(material);
      scene.attachChild(gem.geometry);
      gems.add(gem);
    }
  }

  void update(SceneContent content, float seconds) {
    turn.fromAngles(0.2f, (float) (0.9 * content.time % (2 * Math.PI)), 0);
    for (Gem gem : gems) {
      if (content.takenCrystals.contains(gem.place)) {
        // One that was taken before the cave was shown is gone at once.
        gem.presence = begun ? Math.max(0, gem.presence - seconds / FADE_SECONDS) : 0;
        gem.glow.color.set(gem.fullColor).multLocal(gem.presence);
      }
      float lift = 0.07f * (float) Math.sin(1.7 * content.time) + 0.6f * (1 - gem.presence);
      gem.geometry.setLocalTranslation(gem.rest.x, gem.rest.y + lift, gem.rest.z);
      gem.geometry.setLocalRotation(turn);
      gem.geometry.setLocalScale(size * Math.max(0.001f, gem.presence));
      gem.geometry.setCullHint(
          gem.presence > 0 ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
    }
    begun = true;
  }

  void dispose() {
    Meshes.free(mesh);
  }
}
