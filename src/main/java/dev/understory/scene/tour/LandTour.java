package dev.understory.scene.tour;

import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.mesh.MouthMesh;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.MouthColliders;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A walk to goals all over the outdoors: one in each ninth of the map that can be reached. */
public final class LandTour {
  private static final int SECTORS = 3;

  /** On a larger map the goals lie in a square of this side around the start, in metres. */
  private static final float WIDEST = 8000;

  /** A route's point may lie inside a trunk. */
  private static final float TOLERANCE = 1.1f;

  private LandTour() {}

  /** Walks from the start to each goal in turn, and last into the cave's mouth. */
  public static Tour.Result walk(Outdoors outdoors, Work work) {
    Landscape landscape = outdoors.landscape();
    HeightField ground = landscape.ground();
    int at = ground.nearestPoint(landscape.start().x(), landscape.start().z());
    Vector3f start = position(ground, at);
    List<List<Vector3f>> routes = new ArrayList<>();
    for (int goal : goals(landscape)) {
      work.report("Planning the walk", (double) routes.size() / (SECTORS * SECTORS));
      routes.add(route(landscape, at, goal));
      at = goal;
    }
    Colliders colliders = new GroundColliders(landscape, outdoors.stand());
    if (outdoors.mouth().isPresent()) {
      CaveMouth mouth = outdoors.mouth().get();
      MouthDetour detour = new MouthDetour(ground, mouth);
      routes.replaceAll(detour::around);
      routes.add(
          detour.into(
              route(landscape, at, ground.nearestPoint(mouth.centre().x(), mouth.centre().z()))));
      colliders = new MouthColliders(colliders, MouthMesh.of(ground, mouth.centre()));
    }
    return Tour.walk(colliders, start, routes, TOLERANCE, work);
  }

  private static List<Vector3f> route(Landscape landscape, int from, int to) {
    return Arrays.stream(landscape.walkableGround().route(from, to))
        .mapToObj(point -> position(landscape.ground(), point))
        .toList();
  }

  /** The reachable point nearest to the middle of each sector, in the order of a plough. */
  private static int[] goals(Landscape landscape) {
    HeightField ground = landscape.ground();
    Area area = ground.area().squareAround(landscape.start().x(), landscape.start().z(), WIDEST);
    int[] goals = new int[SECTORS * SECTORS];
    double[] offCentre = new double[goals.length];
    Arrays.fill(goals, -1);
    landscape
        .walkableGround()
        .reachablePoints()
        .forEach(
            point -> {
              double east =
                  (ground.x(point % ground.width()) - area.west()) / area.width() * SECTORS;
              double south =
                  (ground.z(point / ground.width()) - area.north()) / area.depth() * SECTORS;
              if (east >= 0 && east <= SECTORS && south >= 0 && south <= SECTORS) {
                int column = Math.min(SECTORS - 1, (int) east);
                int row = Math.min(SECTORS - 1, (int) south);
                int sector = row * SECTORS + (row % 2 == 0 ? column : SECTORS - 1 - column);
                double off = Math.abs(east - column - 0.5) + Math.abs(south - row - 0.5);
                if (goals[sector] < 0 || off < offCentre[sector]) {
                  goals[sector] = point;
                  offCentre[sector] = off;
                }
              }
            });
    return Arrays.stream(goals).filter(goal -> goal >= 0).toArray();
  }

  private static Vector3f position(HeightField ground, int point) {
    return new Vector3f(
        ground.x(point % ground.width()), ground.at(point), ground.z(point / ground.width()));
  }
}
