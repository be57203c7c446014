package dev.understory.scene.tour;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.level.CaveMouth;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;

/** Bends routes that know nothing of a cave's mouth around its rock. */
final class MouthDetour {
  private static final float STEP = 1.5f;

  private final HeightField ground;
  private final CaveMouth mouth;

  MouthDetour(HeightField ground, CaveMouth mouth) {
    this.ground = ground;
    this.mouth = mouth;
  }

  /** The route, with every point on the rock moved out to a circle around it. */
  List<Vector3f> around(List<Vector3f> route) {
    List<Vector3f> bent = new ArrayList<>();
    Vector3f last = route.get(0);
    for (Vector3f point : route) {
      float length = last.distance(point);
      int parts = range(point) < CaveMouth.SURROUND + length ? 1 + (int) (length / STEP) : 1;
      for (int i = 1; i <= parts; i++) {
        Vector3f next = FastMath.interpolateLinear((float) i / parts, last, point);
        if (range(next) >= CaveMouth.SURROUND) {
          bent.add(next);
        } else {
          circle(bent, bearing(next));
        }
      }
      last = point;
    }
    return bent;
  }

  /** A route that ends at the knoll's centre, bent to go in by the door. */
  List<Vector3f> into(List<Vector3f> route) {
    List<Vector3f> bent = around(route);
    circle(bent, mouth.centre().heading());
    for (Spot spot : List.of(mouth.doorstep(), mouth.centre())) {
      bent.add(new Vector3f(spot.x(), spot.y(), spot.z()));
    }
    return bent;
  }

  /** Goes on the shorter way round the circle to a bearing. */
  private void circle(List<Vector3f> route, float to) {
    float turn =
        route.isEmpty()
            ? 0
            : (float) Math.IEEEremainder(to - bearing(route.get(route.size() - 1)), 2 * Math.PI);
    int parts = 1 + (int) (Math.abs(turn) * CaveMouth.SURROUND / STEP);
    for (int left = parts - 1; left >= 0; left--) {
      float bearing = to - turn * left / parts;
      float x = mouth.centre().x() + CaveMouth.SURROUND * FastMath.sin(bearing);
      float z = mouth.centre().z() - CaveMouth.SURROUND * FastMath.cos(bearing);
      route.add(new Vector3f(x, ground.heightAt(x, z), z));
    }
  }

  private float range(Vector3f point) {
    return (float) Math.hypot(point.x - mouth.centre().x(), point.z - mouth.centre().z());
  }

  private float bearing(Vector3f point) {
    return FastMath.atan2(point.x - mouth.centre().x(), mouth.centre().z() - point.z);
  }
}
