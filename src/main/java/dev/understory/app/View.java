package dev.understory.app;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.Walker;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;

/** A named camera position for a picture of a world. */
public enum View {
  /** What the player sees on arriving. */
  GROUND,
  /** From the same spot, the other way: into the trees, where the first faces water. */
  FOREST,
  /** The forest from the air. */
  AERIAL;

  /** Builds the place that this view shows. */
  Place place(World world, Visit visit) {
    return visit.entranceOf(world);
  }

  /** Puts a camera there. */
  void apply(Camera camera, World world, Place place) {
    Spot start = place.start();
    if (this == AERIAL) {
      Outdoors outdoors = world.outdoors().orElseThrow();
      Area area = outdoors.stand().area();
      Orbit orbit = new Orbit(start.heading());
      orbit.frame(
          new Vector3f(start.x(), start.y(), start.z()),
          Math.max(80, 0.3f * Math.max(area.width(), area.depth())),
          1);
      orbit.apply(camera);
      Vector3f eye = camera.getLocation();
      camera.setLocation(
          eye.setY(Math.max(eye.y, outdoors.landscape().ground().heightAt(eye.x, eye.z) + 80)));
      Lens.aim(camera, start.heading(), -0.36f);
    } else {
      camera.setLocation(new Vector3f(start.x(), start.y() + Walker.EYE_HEIGHT, start.z()));
      Lens.aim(
          camera, start.heading() + (this == FOREST ? FastMath.PI : 0), this == FOREST ? 0.15f : 0);
    }
  }
}
