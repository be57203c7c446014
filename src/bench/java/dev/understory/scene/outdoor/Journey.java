package dev.understory.scene.outdoor;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.system.NanoTimer;
import com.jme3.system.NullRenderer;
import dev.understory.core.Work;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.scene.render.Frame;
import dev.understory.scene.render.SceneContent;
import dev.understory.terrain.Spot;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.opengl.GL11;

/**
 * Goes far through a forest that covers its map, and prints each figure after its name. It is a
 * program of its own, for the sake of its heap limit and a cold start. Its arguments are "flight",
 * "sprint", or "view" and a map's side in kilometres.
 */
public final class Journey {
  private static final float FRAME_SECONDS = 1 / 60f;
  private static final int FLIGHT_STAGES = 100;
  private static final float STAGE_METRES = 500;
  private static final int WARM_UP_FRAMES = 1200;
  private static final int SPRINT_FRAMES = 7200;

  /** Pixels are the processor's work here, and a player's are the GPU's. */
  private final Studio studio = new Studio(32, 18, 1);

  private Journey() {}

  public static void main(String[] args) throws Exception {
    Journey journey = new Journey();
    switch (args[0]) {
      case "flight" -> journey.fly();
      case "sprint" -> journey.sprint();
      default -> journey.view(Integer.parseInt(args[1]));
    }
    journey.studio.close();
  }

  private static void report(String name, double figure) {
    System.out.println(name + " " + figure);
  }

  private static Outdoors outdoors(Level level) {
    return World.of(level).outdoors().orElseThrow();
  }

  private static Vector3f start(Outdoors outdoors) {
    Spot start = outdoors.landscape().start();
    return new Vector3f(start.x(), start.y() + Walker.EYE_HEIGHT, start.z());
  }

  private OutdoorScenery scenery(Outdoors outdoors) {
    OutdoorScenery scenery =
        new OutdoorScenery(
            studio.getAssetManager(),
            outdoors,
            Daylight.USUAL,
            RenderBudget.of(Quality.MEDIUM),
            Work.unwatched());
    scenery.expect(start(outdoors), Work.unwatched());
    return scenery;
  }

  /**
   * From the level to the frame at which the game drops its loading screen. Both maps have 1025 x
   * 1025 points.
   */
  private void view(int kilometres) throws Exception {
    Level level =
        new Level("map", 7)
            .withFormat(2)
            .with(
                List.of(
                    "terrain.cell_size=" + kilometres / 1.024,
                    "terrain.frequency=" + (kilometres > 2 ? 0.2 : 1.4),
                    "terrain.amplitude=" + (kilometres > 2 ? 400 : 55)));
    long begun = System.nanoTime();
    Outdoors outdoors = outdoors(level);
    OutdoorScenery built = scenery(outdoors);
    studio.run(
        () -> {
          Studio.Pane pane = studio.show(built, 0, 1);
          pane.camera().setLocation(start(outdoors));
          do {
            studio.frame(pane, FRAME_SECONDS);
          } while (!pane.processor().supplied());
          GL11.glFinish();
          report("seconds", (System.nanoTime() - begun) / 1e9);
          pane.dispose();
        });
  }

  /** Every 5 km it waits for all trees, and counts the heap and the buffers outside it. */
  private void fly() throws Exception {
    Outdoors outdoors = outdoors(Levels.open("wilderness"));
    OutdoorScenery built = scenery(outdoors);
    studio.run(
        () -> {
          Studio.Pane pane = studio.show(built, 0, 1);
          pane.camera().lookAtDirection(new Vector3f(1, -0.2f, 0), Vector3f.UNIT_Y);
          long[] most = new long[2];
          for (int stage = 0; stage < FLIGHT_STAGES; stage++) {
            Vector3f eye = start(outdoors).addLocal(stage * STAGE_METRES, 0, 0);
            pane.camera()
                .setLocation(eye.setY(outdoors.landscape().ground().heightAt(eye.x, eye.z) + 40));
            studio.frame(pane, 0);
            pane.supply();
            if (stage % 10 == 9) {
              do {
                // Drawing would only take time from the sowing.
                for (int i = 0; i < 20; i++) {
                  LockSupport.parkNanos(50_000_000);
                  pane.update(0);
                }
                studio.frame(pane, 0);
              } while (!pane.settled());
              most[2 * stage / FLIGHT_STAGES] =
                  Math.max(most[2 * stage / FLIGHT_STAGES], heldBytes());
            }
          }
          report("early_bytes", most[0]);
          report("late_bytes", most[1]);
          pane.dispose();
        });
  }

  private static long heldBytes() {
    System.gc();
    // Buffers are freed by another thread, once the collector has found them.
    LockSupport.parkNanos(300_000_000);
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
        + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
  }

  /**
   * Sprints in real time, at 60 frames a second. A frame's work is the walker's step and the
   * scenery's update, and the culling and batching of every pass, in the render thread's own time.
   * The frames are drawn by jME's null renderer, since software would take the thread for vertices.
   */
  private void sprint() throws Exception {
    Outdoors outdoors = outdoors(Levels.open("wilderness").with(List.of("forest.size=100")));
    OutdoorScenery built = scenery(outdoors);
    studio.run(() -> sprint(outdoors, built));
  }

  private void sprint(Outdoors outdoors, OutdoorScenery built) {
    Renderer blind =
        new NullRenderer() {
          @Override
          public EnumSet<Caps> getCaps() {
            return studio.getRenderer().getCaps();
          }
        };
    Frame frame = new Frame(new RenderManager(blind));
    frame.renderer.setTimer(new NanoTimer());
    Camera camera = new Camera(1920, 1080);
    camera.setFrustumPerspective(Cameras.DEFAULT_FIELD_OF_VIEW, 16 / 9f, built.near(), built.far());
    SceneContent content = new SceneContent();
    content.hour = Daylight.USUAL.hour();
    GroundColliders solids = new GroundColliders(outdoors.landscape(), outdoors.forest());
    double[] millis = new double[SPRINT_FRAMES];
    int waits = 0;
    Vector3f eye = start(outdoors);
    try (Walker walker = new Walker(solids, eye.subtract(0, Walker.EYE_HEIGHT, 0))) {
      for (int i = -WARM_UP_FRAMES; i < millis.length; i++) {
        long due = System.nanoTime() + (long) (1e9 * FRAME_SECONDS);
        long begun = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        // Weaving gets it round the trunks.
        float heading =
            outdoors.landscape().start().heading() + FastMath.PI + 0.4f * FastMath.sin(i / 40f);
        walker.steer(new Vector3f(FastMath.sin(heading), 0, -FastMath.cos(heading)), true);
        boolean stepped = walker.step();
        camera.setLocation(walker.feet(eye).addLocal(0, Walker.EYE_HEIGHT, 0));
        Cameras.aim(camera, heading, 0);
        frame.follow(camera);
        built.update(frame.eye, content, FRAME_SECONDS);
        built.prepare(frame);
        frame.renderer.setCamera(frame.eye, false);
        built.draw(frame);
        built.drawOver(frame);
        if (i >= 0) {
          millis[i] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - begun) / 1e6;
          waits += stepped ? 0 : 1;
        }
        LockSupport.parkNanos(due - System.nanoTime());
      }
      report("metres", eye.distance(start(outdoors)));

      waits += walker.rescues();
    }
    Arrays.sort(millis);
    report("median_ms", millis[millis.length / 2]);
    report("slow_ms", millis[millis.length * 99 / 100]);
    report("waits", waits);
    built.dispose();
  }
}
