package dev.understory.app.cave;

import com.jme3.app.Application;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.cave.Cell;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.mesh.MeshBuilder;
import dev.understory.scene.render.Cameras;
import dev.understory.scene.render.Meshes;
import org.jspecify.annotations.Nullable;

/** A flat cave as far as it has been seen: small in a corner, or large at a key. */
final class MinimapScreen extends Screen {
  private static final float SMALL_METRES = 66;
  private static final float MOST_METRES = 480;
  private static final ColorRGBA YOU = Theme.colour(0x5FF0DC, 1);

  private final Messages messages;
  private final Cave cave;
  private final Exploration exploration;
  private final Vector3f paintedAt = new Vector3f();
  private final Quaternion turn = new Quaternion();
  private final Node arrow = new Node("you");
  private @Nullable CaveMapTexture chart;
  private boolean large;
  private int side;
  private int takenShown;

  MinimapScreen(GameServices game, Cave cave, Exploration exploration) {
    super(game.screens(), Layer.HUD);
    messages = game.messages();
    this.cave = cave;
    this.exploration = exploration;
    open();
  }

  @Override
  protected void initialize(Application app) {
    MeshBuilder dart = new MeshBuilder();
    dart.quad(
        dart.vertex(0, 1, 0),
        dart.vertex(-0.75f, -0.8f, 0),
        dart.vertex(0, -0.4f, 0),
        dart.vertex(0.75f, -0.8f, 0));
    Material ink = GuiGlobals.getInstance().createMaterial(YOU, false).getMaterial();
    arrow.attachChild(new Geometry("dart", Meshes.of(dart.build()), ink));
  }

  @Override
  protected void build(Theme theme) {
    freeChart();
    side = large ? (int) (0.66f * Math.min(width(), height())) : theme.px(190);
    chart =
        new CaveMapTexture(
            cave,
            exploration,
            Math.min(side, large ? 640 : 256),
            large ? wholeMetres() : SMALL_METRES);
    Panel picture = Theme.block(ColorRGBA.White, side, side);
    picture.setBackground(new QuadBackgroundComponent(chart.texture()));
    picture.attachChild(arrow);
    picture.setName("chart");
    arrow.setLocalScale(theme.px(7));
    Label key =
        theme.label(
            caption(InputAction.MAP) + (large ? " small map" : " large map"), Theme.Type.SMALL);
    place(
        theme.card(theme.column(4, picture, key), Theme.PANEL, 8),
        large ? 0.5f : 1,
        large ? 0.65f : 1);
    paintedAt.set(Vector3f.POSITIVE_INFINITY);
  }

  @Override
  public void update(float tpf) {
    if (consume(InputAction.MAP)) {
      large = !large;
      messages.toast("");
      rebuild();
    }
    if (chart == null) {
      return;
    }
    Camera camera = getApplication().getCamera();
    Vector3f eye = camera.getLocation();
    if (paintedAt.distance(eye) > (large ? Cell.SIZE : 0.4f)
        || takenShown != exploration.taken().size()) {
      paintedAt.set(eye);
      takenShown = exploration.taken().size();
      boolean whole = large && wholeMetres() < MOST_METRES;
      chart.paint(
          whole ? cave.storeys().get(0).grid().width() * Cell.SIZE / 2 : eye.x,
          whole ? cave.storeys().get(0).grid().height() * Cell.SIZE / 2 : eye.z);
    }
    arrow.setLocalTranslation(side * chart.across(eye.x), -side * chart.down(eye.z), 2);
    arrow.setLocalRotation(turn.fromAngles(0, 0, -Cameras.heading(camera)));
  }

  private float wholeMetres() {
    return Math.min(
        MOST_METRES,
        (Math.max(cave.storeys().get(0).grid().width(), cave.storeys().get(0).grid().height()) + 2)
            * Cell.SIZE);
  }

  private void freeChart() {
    if (chart != null) {
      chart.texture().getImage().dispose();
    }
  }

  @Override
  protected void cleanup(Application app) {
    freeChart();
  }
}
