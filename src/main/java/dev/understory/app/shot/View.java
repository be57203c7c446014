package dev.understory.app.shot;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.app.input.OrbitCamera;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.jme.UnderstoryState;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.render.Cameras;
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
  /** The exit of the cave, which is its deepest chamber unless the cave is flat. */
  DEEPEST,
  /** The cave from above, cut away. */
  CAVE_AERIAL;

  /** Has a state show the part of its world that this view is of. */
  void select(UnderstoryState scenery) {
    World world = scenery.world();
    boolean below =
        switch (this) {
          case GROUND, AERIAL -> world.outdoors().isEmpty();
          case FOREST, MOUTH -> false;
          case CAVE, CRYSTAL, DEEPEST, CAVE_AERIAL -> true;
        };
    if ((below ? world.underground() : world.outdoors()).isEmpty()) {
      throw new BadInputException(
          Words.format(
              "--view %s needs a level with a %s; choose ground or aerial",
              Words.spell(this), below ? "cave" : "forest"));
    }
    scenery.setUnderground(below);
    scenery.setCutAway(isAerial());
  }

  private boolean isAerial() {
    return this == AERIAL || this == CAVE_AERIAL;
  }

  /** Puts a camera there. */
  void apply(Camera camera, UnderstoryState scenery) {
    World world = scenery.world();
    Spot start = scenery.start();
    scenery.placeCamera(camera);
    if (scenery.underground() && isAerial()) {
      CaveViews.above(camera, world.underground().orElseThrow().furnish());
    } else if (this == CRYSTAL) {
      CaveViews.beforeCrystal(camera, world.underground().orElseThrow().furnish());
    } else if (this == DEEPEST) {
      CaveViews.beforeExit(camera, world.underground().orElseThrow().furnish());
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
    } else if (this == FOREST) {
      Cameras.aim(camera, start.heading() + FastMath.PI, 0.15f);
    }
  }
}
