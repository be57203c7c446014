package dev.understory.app.shot;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.app.WorldPlaces;
import dev.understory.app.cave.CavePlace;
import dev.understory.app.input.OrbitCamera;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.window.Cameras;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;

/** A named camera position for a picture of a world. */
public enum View {
  /** What the player sees on arriving. */
  GROUND,
  /** From the same spot, the other way: into the trees, where the first faces water. */
  FOREST,
  /** The forest from the air; or the cave, in a level that has nothing else. */
  AERIAL,
  /** The cave's mouth in the forest. */
  MOUTH,
  /** What the player sees on entering the cave. */
  CAVE,
  /** The cave's first crystal. */
  CRYSTAL,
  /** The cave from above, with its roof cut away. */
  CAVE_AERIAL;

  /** Builds the place that this view shows. */
  Place place(World world, LoadContext context) {
    boolean below =
        switch (this) {
          case GROUND, AERIAL -> world.outdoors().isEmpty();
          case FOREST, MOUTH -> false;
          case CAVE, CRYSTAL, CAVE_AERIAL -> true;
        };
    if ((below ? world.underground() : world.outdoors()).isEmpty()) {
      throw new BadInputException(
          Words.format(
              "--view %s needs a level with a %s; choose ground or aerial",
              Words.spell(this), below ? "cave" : "forest"));
    }
    WorldPlaces places = new WorldPlaces(world);
    if (!below) {
      return places.entrance(context);
    }
    return isAerial() ? places.caveOverview(context) : places.cave(context);
  }

  private boolean isAerial() {
    return this == AERIAL || this == CAVE_AERIAL;
  }

  /** Puts a camera there. */
  void apply(Camera camera, World world, Place place) {
    Spot start = place.parts().start();
    if (place instanceof CavePlace below && isAerial()) {
      CaveViews.above(camera, below.cave());
    } else if (place instanceof CavePlace below && this == CRYSTAL) {
      CaveViews.beforeCrystal(camera, below.cave());
    } else if (this == MOUTH) {
      CaveViews.beforeMouth(camera, world.outdoors().orElseThrow());
    } else if (this == AERIAL) {
      Outdoors outdoors = world.outdoors().orElseThrow();
      Area area = outdoors.stand().area();
      OrbitCamera orbit = new OrbitCamera(start.heading());
      orbit.frame(
          new Vector3f(start.x(), start.y(), start.z()),
          Math.max(80, 0.3f * Math.max(area.width(), area.depth())),
          1);
      orbit.apply(camera);
      Vector3f eye = camera.getLocation();
      camera.setLocation(
          eye.setY(Math.max(eye.y, outdoors.landscape().ground().heightAt(eye.x, eye.z) + 80)));
      Cameras.aim(camera, start.heading(), -0.36f);
    } else {
      camera.setLocation(new Vector3f(start.x(), start.y() + Walker.EYE_HEIGHT, start.z()));
      Cameras.aim(
          camera, start.heading() + (this == FOREST ? FastMath.PI : 0), this == FOREST ? 0.15f : 0);
    }
  }
}
