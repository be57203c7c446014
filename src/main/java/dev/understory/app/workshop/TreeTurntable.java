package dev.understory.app.workshop;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.app.travel.LoadContext;
import dev.understory.jme.UnderstoryState;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.render.SceneContent;
import dev.understory.terrain.Spot;
import java.util.List;

/** A row of trees that turn in the middle of a meadow, in the forest's own light and materials. */
public final class TreeTurntable {
  /**
   * The way to face the row with the sun behind one's shoulder, in radians clockwise from north.
   */
  public static final float HEADING = 0.55f;

  private static final float RADIANS_A_SECOND = 0.3f;

  /** A tree that is so many metres high, and stands so many to the right of the middle. */
  public record Exhibit(TreeMesh mesh, float height, float offset) {}

  /** The ground at the middle of the row, facing it. */
  static final Spot MIDDLE = new Spot(0, 0, 0, HEADING);

  private final UnderstoryState scenery;
  private boolean turning = true;

  /** A meadow with nothing on show. Build it on a background thread. */
  public TreeTurntable(LoadContext context) {
    scenery = context.scenery(Meadow.build(context.work()), false, MIDDLE);
  }

  /** What draws it. */
  public UnderstoryState scenery() {
    return scenery;
  }

  /** Shows these trees in place of the last. */
  public void show(TreeTextures textures, List<Exhibit> row) {
    Vector3f right = new Vector3f(FastMath.cos(HEADING), 0, FastMath.sin(HEADING));
    scenery.content().exhibition =
        new SceneContent.Exhibition(
            textures,
            row.stream()
                .map(
                    tree ->
                        new SceneContent.Exhibit(
                            tree.mesh(), tree.height(), right.mult(tree.offset())))
                .toList());
  }

  boolean turning() {
    return turning;
  }

  void setTurning(boolean turning) {
    this.turning = turning;
  }

  void turn(float seconds) {
    if (turning) {
      SceneContent shown = scenery.content();
      shown.exhibitTurn = (shown.exhibitTurn + RADIANS_A_SECOND * seconds) % FastMath.TWO_PI;
    }
  }
}
