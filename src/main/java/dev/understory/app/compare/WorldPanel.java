package dev.understory.app.compare;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.app.compare.pair.WorldPicture;
import dev.understory.app.ui.FixedPanel;
import dev.understory.cave.volume.Cave;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.Turntable;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import org.jspecify.annotations.Nullable;

/**
 * An element that shows a world in the real renderer, by the models' camera. It must be cleared.
 */
final class WorldPanel extends FixedPanel {
  private static final float FIELD_DEGREES = 40;

  private final CompareContext context;
  private final Vector3f centre = new Vector3f();
  private final Vector2f reach = new Vector2f();
  private @Nullable WorldPicture picture;
  private Turntable.@Nullable Pose poseShown;

  /** One of a size in pixels. */
  WorldPanel(CompareContext context, float width, float height) {
    super(width, height);
    this.context = context;
  }

  /** Draws the part of a world that a section makes. It stays clear until there is a picture. */
  void show(World world, Section<?> subject, Turntable.Pose pose) {
    boolean cave = subject.equals(Section.CAVE);
    if (cave && world.underground().orElseThrow().furnishIfWalkable().isEmpty()) {
      clear();
      return;
    }
    if (picture == null || !picture.scenery().world().equals(world)) {
      clear();
      frame(world, subject);
      picture = new WorldPicture(world, cave, context.quality().get());
      picture.scenery().setCutAway(cave);
      picture
          .scenery()
          .setFailureHandler(
              failure -> context.messages().failure("That pane cannot be drawn", failure));
      picture.resize(width, height);
      context.screen().getStateManager().attach(picture);
    }
    if (!pose.equals(poseShown)) {
      poseShown = pose;
      pose.aim(picture.camera(), FIELD_DEGREES, centre, reach);
      Vector3f eye = picture.camera().getLocation();
      float lowest = cave ? eye.y : picture.scenery().heightAt(eye.x, eye.z) + 2;
      picture.camera().setLocation(eye.setY(Math.max(eye.y, lowest)));
      picture.redraw();
    }
    if (!showing() && picture.showing()) {
      setBackground(picture.background(1));
    }
  }

  boolean showing() {
    return getBackground() != null;
  }

  private void frame(World world, Section<?> subject) {
    if (subject.equals(Section.CAVE)) {
      Cave.Box box = world.underground().orElseThrow().furnish().bounds();
      centre.set(box.centre());
      reach.set(box.size().x / 2, box.size().z / 2);
    } else {
      Outdoors outdoors = world.outdoors().orElseThrow();
      HeightField ground = outdoors.landscape().ground();
      Area area = subject.equals(Section.TERRAIN) ? ground.area() : outdoors.stand().area();
      centre.set(area.west() + area.width() / 2, 0, area.north() + area.depth() / 2);
      centre.y = ground.heightAt(centre.x, centre.z);
      // The land has no edge here, so the picture may be filled with it.
      reach.set(area.width() / 4, area.depth() / 4);
    }
  }

  /** Frees the picture, if there is one. */
  void clear() {
    if (picture != null) {
      context.screen().getStateManager().detach(picture);
      setBackground(null);
      picture = null;
      poseShown = null;
    }
  }
}
