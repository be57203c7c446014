package dev.understory.app.cave;

import com.google.common.collect.Lists;
import com.jme3.app.Application;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Label;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.cave.volume.Routes;
import dev.understory.core.Words;
import dev.understory.scene.diorama.DeepCaveDiorama;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.Overlay;
import dev.understory.scene.diorama.Turntable;
import dev.understory.scene.render.Cameras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A deep cave as far as it has been seen, as a model with the way back: small in a corner, where it
 * turns with the player, or large at a key, where the mouse turns it.
 */
final class CaveModelScreen extends Screen {
  private static final float SMALL_RADIUS = 36;

  private final GameServices game;
  private final CaveVisitor visitor;
  private final Cave cave;
  private final Exploration exploration;
  private final Routes fromStart;
  private final Turntable turntable = new Turntable();
  private final Vector3f feet = new Vector3f();
  private final Vector3f madeAt = new Vector3f();
  private @Nullable DioramaPanel panel;
  private @Nullable Diorama model;
  private @Nullable Label caption;
  private Turntable.@Nullable Pose pose;
  private boolean large;
  private int versionShown;

  CaveModelScreen(GameServices game, CaveVisitor visitor, Cave cave, Exploration exploration) {
    super(game.screens(), Layer.HUD);
    this.game = game;
    this.visitor = visitor;
    this.cave = cave;
    this.exploration = exploration;
    fromStart = cave.ways().routesFrom(cave.start());
    turntable.turn(0, 35);
    open();
  }

  @Override
  protected boolean needsPointer() {
    return large;
  }

  @Override
  protected void build(Theme theme) {
    freePanel();
    int side = large ? (int) (0.72f * Math.min(width(), height())) : theme.px(190);
    panel =
        new DioramaPanel(
            getApplication(), large ? Math.min(1.5f * side, 0.9f * width()) : side, side);
    panel.setName("chart");
    if (large) {
      panel.steer(turntable);
    }
    caption = theme.label("", Theme.Type.SMALL);
    model = null;
    pose = null;
    remake();
    place(
        theme.card(theme.column(4, panel, caption), Theme.PANEL, 8),
        large ? 0.5f : 1,
        large ? 0.65f : 1);
  }

  @Override
  public void update(float tpf) {
    boolean inside = visitor.feet(feet);
    setHidden(!inside);
    if (!inside) {
      return;
    }
    if (consume(InputAction.MAP)) {
      large = !large;
      game.messages().toast("");
      // Opening it again tells the other screens whether it needs the pointer.
      close();
      open();
    }
    if (madeAt.distance(feet) > 0.8f || versionShown != exploration.version()) {
      remake();
    }
    float heading = Cameras.heading(getApplication().getCamera());
    if (panel != null && model != null && (large || pose == null || pose.heading() != heading)) {
      pose = large ? turntable.pose() : new Turntable.Pose(heading, 0.95f, 0.62f, 0, 0, 0);
      panel.show(model, Overlay.NONE, pose);
    }
  }

  private void remake() {
    visitor.feet(feet);
    madeAt.set(feet);
    versionShown = exploration.version();
    List<Integer> wayBack =
        cave.ways().near(feet, 8).stream()
            .filter(exploration::hasSeen)
            .findFirst()
            .map(this::wayBackFrom)
            .orElse(List.of());
    model =
        large
            ? DeepCaveDiorama.map(cave, exploration, feet, wayBack)
            : DeepCaveDiorama.around(cave, exploration, feet, wayBack, SMALL_RADIUS);
    pose = null;
    if (caption != null) {
      int depth = Math.round(cave.floor(cave.start()).y - feet.y);
      caption.setText(
          Words.format(
              "%d m %s  ·  %s %s",
              Math.abs(depth),
              depth < 0 ? "up" : "down",
              caption(InputAction.MAP),
              large ? "small map  ·  Drag to turn. The line leads back." : "large map"));
    }
  }

  /**
   * By what has been seen or, for a player who has flown past some of that, by the shortest way.
   */
  private List<Integer> wayBackFrom(int place) {
    Routes known = new Routes(cave.ways(), cave.start(), (from, to) -> exploration.hasSeen(to));
    return Lists.reverse((known.reaches(place) ? known : fromStart).to(place));
  }

  private void freePanel() {
    if (panel != null) {
      panel.dispose();
      panel = null;
    }
  }

  @Override
  protected void cleanup(Application app) {
    freePanel();
  }
}
