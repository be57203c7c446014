package dev.understory.app.shot;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.cave.Cave;
import dev.understory.cave.Cell;
import dev.understory.cave.ShortestPaths;
import dev.understory.core.BadInputException;
import dev.understory.level.Outdoors;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.terrain.Spot;

/** The camera positions of the {@link View}s that show a cave or its mouth. */
final class CaveViews {
  private static final int STEPS_FROM_CRYSTAL = 3;

  private CaveViews() {}

  /** From the south, high enough to see the whole grid. */
  static void above(Camera camera, Cave cave) {
    float width = cave.grid().width() * Cell.SIZE;
    float depth = cave.grid().height() * Cell.SIZE;
    float range = 12 + Math.max(0.9f * depth, 1.05f * width / camera.getAspect() + 0.2f * depth);
    camera.setLocation(new Vector3f(width / 2, 0.88f * range, 0.57f * depth + 0.47f * range));
    camera.lookAt(new Vector3f(width / 2, 0, 0.57f * depth), Vector3f.UNIT_Y);
  }

  /** A few steps before the first crystal, or the exit of a cave that has none. */
  static void beforeCrystal(Camera camera, Cave cave) {
    Cell goal = cave.landmarks().all().get(1);
    Cell stand = goal;
    for (Cell cell :
        new ShortestPaths(cave.lanes(), cave.landmarks().start())
            .walkFrom(goal).stream().limit(STEPS_FROM_CRYSTAL + 1).toList()) {
      if (cave.narrowest(cell.worldX(), cell.worldZ(), goal.worldX(), goal.worldZ()) > 1) {
        stand = cell;
      }
    }
    camera.setLocation(
        new Vector3f(
            stand.worldX(), cave.floor().height(stand) + Walker.EYE_HEIGHT, stand.worldZ()));
    Cameras.aim(camera, FastMath.atan2(goal.x() - stand.x(), stand.y() - goal.y()) + 0.2f, 0.05f);
  }

  /** From the edge of the mouth's clearing. */
  static void beforeMouth(Camera camera, Outdoors outdoors) {
    Spot centre =
        outdoors
            .mouth()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "this level has no cave mouth to show; choose another --view"))
            .centre();
    float bearing = centre.heading() + 0.25f;
    float x = centre.x() + 16 * FastMath.sin(bearing);
    float z = centre.z() - 16 * FastMath.cos(bearing);
    camera.setLocation(
        new Vector3f(x, outdoors.landscape().ground().heightAt(x, z) + Walker.EYE_HEIGHT, z));
    camera.lookAt(new Vector3f(centre.x(), centre.y() + 3.5f, centre.z()), Vector3f.UNIT_Y);
  }
}
