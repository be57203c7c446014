package dev.understory.scene.outdoor;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.core.Work;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.mesh.TreeDetail;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.shading.RenderBudget.Band;
import dev.understory.scene.physics.Walker;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.lwjgl.opengl.GL11;

/**
 * Times frames on a fixed camera path, and prints each figure after its name. It is a program of
 * its own, for the sake of its heap limit. Its one argument is the number of frames at each
 * station, or "full" for the comparison with full detail.
 */
public final class Flight {
  /** What stands near the eye decides most of a frame, so a few stations are no fair sample. */
  private static final int STATIONS = 12;

  private static final float STEP_METRES = 0.5f;
  private static final float FRAME_SECONDS = 1 / 60f;

  /** Full detail is timed on the path's first stations only, and for one frame at each. */
  private static final int FULL_STATIONS = 2;

  private final Studio studio = new Studio(640, 360, 4);

  private Flight() {}

  public static void main(String[] args) throws Exception {
    Flight flight = new Flight();
    Level level = Levels.open(Levels.DEFAULT);
    Outdoors pines = World.of(level).outdoors().orElseThrow();
    RenderBudget medium = RenderBudget.of(Quality.MEDIUM);
    flight.fly(pines, medium, FULL_STATIONS, 1);
    if (args[0].equals("full")) {
      report("medium_ms", flight.fly(pines, medium, FULL_STATIONS, 1));
      report("full_ms", flight.fly(pines, withoutDetailLevels(medium), FULL_STATIONS, 1));
    } else {
      int frames = Integer.parseInt(args[0]);
      report("trees", pines.stand().trees().size());
      report("usual_ms", flight.fly(pines, medium, STATIONS, frames));
      Outdoors large = World.of(tenfold(level, pines)).outdoors().orElseThrow();
      report("large_trees", large.stand().trees().size());
      report("large_ms", flight.fly(large, medium, STATIONS, frames));
    }
    flight.studio.close();
  }

  private static void report(String name, double figure) {
    System.out.println(name + " " + figure);
  }

  /** Trees out of view are still culled, and shadows and reflections keep their cheap forms. */
  private static RenderBudget withoutDetailLevels(RenderBudget usual) {
    return new RenderBudget(
        usual.grade(),
        List.of(new Band(TreeDetail.FULL, 1e5f)),
        usual.caster(),
        usual.beyondEdgeRange(),
        usual.treeRange(),
        usual.shadowPixels(),
        usual.shadowRange(),
        usual.patchCells(),
        usual.cover(),
        usual.mirrorShrink(),
        usual.mirrorRange());
  }

  /** Ten times the land, planted as thickly. Seed agents would take many minutes to cross it. */
  private static Level tenfold(Level level, Outdoors usual) {
    HeightField ground = usual.landscape().ground();
    long points = 1 + (long) Math.ceil((ground.width() - 1) * Math.sqrt(10));
    double hectares = ground.area().width() * ground.area().depth() / 10_000;
    return level.with(
        List.of(
            "terrain.width=" + points,
            "terrain.height=" + points,
            "forest.placer=random",
            "forest.size=20000",
            "forest.density=" + Math.ceil(1.02 * usual.stand().trees().size() / hectares)));
  }

  /** The mean time of a frame in milliseconds, until the renderer has finished it. */
  private double fly(Outdoors outdoors, RenderBudget budget, int stations, int frames)
      throws Exception {
    OutdoorScenery built =
        new OutdoorScenery(
            studio.getAssetManager(), outdoors, Daylight.USUAL, budget, Work.unwatched());
    long[] nanos = {0};
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(built, 0, 1);
          Camera camera = scenery.camera();
          for (int station = 0; station < stations; station++) {
            arrive(scenery, camera, outdoors, station);
            long start = System.nanoTime();
            for (int frame = 0; frame < frames; frame++) {
              camera.setLocation(camera.getLocation().add(camera.getDirection().mult(STEP_METRES)));
              studio.frame(scenery, FRAME_SECONDS);
              GL11.glFinish();
            }
            nanos[0] += System.nanoTime() - start;
          }
          System.gc();
          report("heap_bytes", ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
          scenery.dispose();
        });
    return nanos[0] / 1e6 / (stations * frames);
  }

  /** Stations lie on a spiral round the map's middle; every fourth is 250 m up. */
  private void arrive(Studio.Pane scenery, Camera camera, Outdoors outdoors, int station) {
    float angle = 2.4f * station;
    float x = 150 * FastMath.sqrt(station) * FastMath.cos(angle);
    float z = 150 * FastMath.sqrt(station) * FastMath.sin(angle);
    boolean aerial = station % 4 == 1;
    Landscape land = outdoors.landscape();
    float ground = Math.max(land.ground().heightAt(x, z), land.water().surfaceAt(x, z));
    camera.setLocation(new Vector3f(x, ground + (aerial ? 250 : Walker.EYE_HEIGHT), z));
    // Looking up, the frames that catch up with the jump are cheap.
    camera.lookAtDirection(Vector3f.UNIT_Y, Vector3f.UNIT_Z);
    scenery.supply();
    do {
      studio.frame(scenery, 0);
    } while (!scenery.settled());
    GL11.glFinish();
    Vector3f ahead = new Vector3f(FastMath.sin(station), aerial ? -0.4f : 0, FastMath.cos(station));
    camera.lookAtDirection(ahead.normalizeLocal(), Vector3f.UNIT_Y);
  }
}
