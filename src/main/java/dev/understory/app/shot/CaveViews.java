package dev.understory.app.shot;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.level.Outdoors;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.terrain.Spot;

/** The camera positions of the {@link View}s that show a cave or its mouth. */
final class CaveViews {

  private CaveViews() {}

  /** From the south, high enough to see the whole cave; from lower down if that is deep. */
  static void above(Camera camera, Cave cave) {
    Vector3f size = cave.bounds().size();
    if (cave.flat().isEmpty()) {
      Vector3f centre = cave.bounds().centre().subtractLocal(0, 0.1f * size.y, 0);
      camera.setLocation(
          new Vector3f(0.64f, 0.28f, 0.72f).multLocal(0.74f * size.length()).addLocal(centre));
      camera.lookAt(centre, Vector3f.UNIT_Y);
      return;
    }
    float range = 12 + Math.max(0.9f * size.z, 1.05f * size.x / camera.getAspect() + 0.2f * size.z);
    camera.setLocation(new Vector3f(size.x / 2, 0.88f * range, 0.57f * size.z + 0.47f * range));
    camera.lookAt(new Vector3f(size.x / 2, 0, 0.57f * size.z), Vector3f.UNIT_Y);
  }

  /** A few steps before the first crystal, or the exit of a cave that has none. */
  static void beforeCrystal(Camera camera, Cave cave) {
    before(
        camera,
        cave,
        cave.crystals().isEmpty() ? cave.exit() : cave.crystals().get(0),
        9.5f,
        0.05f);
  }

  /** From where the way down first comes in sight of the exit. */
  static void beforeExit(Camera camera, Cave cave) {
    before(camera, cave, cave.exit(), 17, 0.14f);
  }

  /** As far back along the way to a place as it can be seen from, up to so many metres. */
  private static void before(Camera camera, Cave cave, int place, float metres, float pitch) {
    Vector3f goal = cave.floor(place).addLocal(0, 1.2f, 0);
    Vector3f stand = cave.floor(place);
    for (int step :
        cave.ways().routesFrom(place).to(cave.start()).stream().limit((int) metres).toList()) {
      Vector3f floor = cave.floor(step);
      if (floor.distance(goal) < metres
          && cave.ropes().nearest(floor, new Vector3f()) > 1
          && cave.rock().inSight(floor.add(0, 1.2f, 0), goal)) {
        stand = floor;
      }
    }
    float room = cave.rock().distanceToRock(stand.add(0, 1, 0), Vector3f.UNIT_Y, 1);
    camera.setLocation(stand.add(0, Math.min(Walker.EYE_HEIGHT, 0.7f + room), 0));
    Cameras.aim(
        camera,
        FastMath.atan2(goal.x - stand.x, stand.z - goal.z) + 0.2f,
        pitch + FastMath.atan2(goal.y - 1.2f - stand.y, goal.subtract(stand).setY(0).length()));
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
