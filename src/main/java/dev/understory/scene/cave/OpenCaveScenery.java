package dev.understory.scene.cave;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.core.Work;
import dev.understory.level.OpenCave;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Frame;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.Illumination;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A land with the cave that opens into it, in the land's coordinates. Near the doorway both are
 * drawn, and further in only the cave. The eye takes a few seconds to see in the dark.
 */
public final class OpenCaveScenery implements Scenery {
  /** So many metres from the sill, the adit has turned away from all daylight. */
  private static final float OUT_OF_SIGHT = 24;

  /** From outside, the cave is carved this far around the sill, and is drawn from this far away. */
  private static final float SEEN_FROM_OUTSIDE = 18;

  private static final float FARTHEST = 400;
  private static final float DAZZLED = 0.07f;
  private static final float SECONDS_TO_ADAPT = 3;

  private final Scenery land;
  private final CaveScenery cave;
  private final CaveOpening opening;
  private final Vector3f sill;
  private final Vector3f place = new Vector3f();
  private final Camera caveEye = new Camera(1, 1);
  private @Nullable Frame caveFrame;
  private float adaptation = Float.NaN;
  private boolean deep;
  private boolean caveInSight;

  /** Takes over a land's scenery, and carves the cave for an eye. This takes seconds. */
  public OpenCaveScenery(
      Scenery land, OpenCave open, AssetManager assets, Vector3f eye, Quality quality, Work work) {
    this.land = land;
    opening = open.opening();
    sill = opening.sill();
    boolean inside = opening.isInside(eye);
    cave =
        CaveScenery.behindADoorway(
            assets,
            open.cave(),
            (inside ? eye : sill).subtract(opening.origin()),
            inside ? Float.MAX_VALUE : SEEN_FROM_OUTSIDE,
            quality,
            work);
  }

  @Override
  public float near() {
    return land.near();
  }

  @Override
  public float far() {
    return land.far();
  }

  @Override
  public void update(Camera eye, SceneContent content, float seconds) {
    boolean inside = opening.isInside(eye.getLocation());
    float distance = eye.getLocation().distance(sill);
    deep = inside && distance > OUT_OF_SIGHT;
    caveInSight = inside || distance < FARTHEST;
    float wanted = inside ? Math.min(1, 0.3f + distance / 12) : DAZZLED;
    adaptation =
        Float.isNaN(adaptation)
            ? wanted
            : Math.min(wanted, adaptation + seconds / SECONDS_TO_ADAPT * (0.3f + adaptation));
    caveEye.copyFrom(eye);
    caveEye.setLocation(place.set(eye.getLocation()).subtractLocal(opening.origin()));
    cave.adapt(adaptation, land.illumination());
    cave.carveAround(
        inside ? place : place.set(sill).subtractLocal(opening.origin()),
        inside ? Float.MAX_VALUE : SEEN_FROM_OUTSIDE);
    cave.update(caveEye, content, seconds);
    land.update(eye, content, seconds);
  }

  private Frame inCave(Frame frame) {
    if (caveFrame == null) {
      caveFrame = new Frame(frame.renderer);
    }
    caveFrame.origin.set(opening.origin());
    caveFrame.follow(frame.eye);
    caveFrame.multisampled = frame.multisampled;
    caveFrame.linear = frame.linear;
    return caveFrame;
  }

  @Override
  public void prepare(Frame frame) {
    if (!deep || !land.prepared()) {
      land.prepare(frame);
    }
    cave.prepare(inCave(frame));
  }

  @Override
  public void draw(Frame frame) {
    if (!deep) {
      land.draw(frame);
      Gpu.unbindBuffers(frame.renderer.getRenderer());
    }
    if (caveInSight) {
      Frame moved = inCave(frame);
      frame.renderer.setCamera(moved.eye, false);
      cave.draw(moved, deep);
      frame.renderer.setCamera(frame.eye, false);
    }
  }

  @Override
  public void shade(Frame frame, List<Geometry> models) {
    if (!deep) {
      land.shade(frame, models);
    }
  }

  @Override
  public void drawOver(Frame frame) {
    if (!deep) {
      land.drawOver(frame);
    }
  }

  @Override
  public Illumination illumination() {
    return deep ? cave.illumination() : land.illumination();
  }

  @Override
  public boolean prepared() {
    return land.prepared() && cave.prepared();
  }

  @Override
  public boolean supplied() {
    return cave.supplied() && (deep || land.supplied());
  }

  @Override
  public boolean settled() {
    return cave.supplied() && (deep || land.settled());
  }

  @Override
  public void dispose() {
    land.dispose();
    cave.dispose();
  }
}
