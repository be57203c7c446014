package dev.understory.app.forest;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.Mouse;
import dev.understory.app.input.OrbitCamera;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.forest.Tree;
import dev.understory.jme.SeedAgentState;
import dev.understory.jme.WindState;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The controls of "Watch it grow", and a camera that draws back as the forest spreads. */
final class GrowthScreen extends Screen {
  /** Times real time. The last is as fast as the machine can. */
  private static final List<Double> SPEEDS =
      List.of(1.0, 5.0, 25.0, 100.0, Double.POSITIVE_INFINITY);

  private static final float NEAREST = 75;
  private static final float ABOVE_TREES = 32;

  private final Mouse mouse;
  private final SeedAgentState agents;
  private final WindState wind;
  private final Landscape landscape;
  private final OrbitCamera orbit;
  private final Vector3f middle = new Vector3f();
  private final List<Button> speeds = new ArrayList<>();
  private SeedAgentState.@Nullable Progress shown;
  private @Nullable Label figures;
  private @Nullable Button pause;
  private @Nullable ProgressBar bar;
  private float reach;
  private boolean fromAbove = true;

  /** One that shows nothing until the agents run. */
  GrowthScreen(
      GameServices game,
      SeedAgentState agents,
      WindState wind,
      Landscape landscape,
      float heading) {
    super(game.screens(), Layer.PANEL);
    mouse = game.mouse();
    this.agents = agents;
    this.wind = wind;
    this.landscape = landscape;
    orbit = new OrbitCamera(heading);
    open();
  }

  @Override
  protected boolean needsPointer() {
    return fromAbove && growing();
  }

  @Override
  protected void build(Theme theme) {
    if (!growing()) {
      return;
    }
    speeds.clear();
    for (double speed : SPEEDS) {
      speeds.add(
          theme.button(
              Double.isFinite(speed) ? Words.exact(speed) + "×" : "Max", () -> play(speed)));
    }
    pause = theme.withWidth(theme.button("Pause", () -> agents.setPaused(!agents.paused())), 76);
    figures = theme.label(" ", Theme.Type.BODY);
    bar = theme.progressBar(100);
    shown = null;
    Panel buttons =
        theme.row(
            16,
            theme.row(
                4,
                theme.button("Restart", agents::restart),
                pause,
                theme.button("Step", agents::step)),
            theme.row(4, speeds),
            theme.row(
                4,
                theme.button(fromAbove ? "On foot" : "From above", this::switchView),
                theme.button("Done", agents::stop)));
    Label hint =
        theme.label(
            fromAbove
                ? "Drag to turn, scroll to zoom. Arrows show the wind's zones; bright specks are"
                    + " seeds."
                : Words.format(
                    "%s pause     %s step     %s slower     %s faster     %s from above     %s"
                        + " done",
                    caption(InputAction.PAUSE),
                    caption(InputAction.STEP),
                    caption(InputAction.SLOWER),
                    caption(InputAction.FASTER),
                    caption(InputAction.VIEW),
                    caption(InputAction.GROW)),
            Theme.Type.SMALL);
    place(theme.card(theme.column(8, figures, bar, buttons, hint), Theme.PANEL, 12), 0.5f, 1);
  }

  private boolean growing() {
    return agents.progress().isPresent();
  }

  private void play(double speed) {
    agents.setSpeed(speed);
    agents.setPaused(false);
  }

  private void switchView() {
    fromAbove = !fromAbove;
    rebuild();
  }

  @Override
  public void update(float tpf) {
    if (consume(InputAction.GROW)) {
      if (growing()) {
        agents.stop();
      } else {
        agents.restart();
      }
    }
    follow(growing() ? 1 : 0);
    wind.setArrowsVisible(growing());
    if (!growing()) {
      return;
    }
    SeedAgentState.Progress now = agents.progress().orElseThrow();
    if (!now.equals(shown)) {
      show(now);
    }
    if (!screens().paused()) {
      readInput(keyboard());
    }
    Objects.requireNonNull(pause).setText(agents.paused() ? "Play" : "Pause");
    for (int i = 0; i < speeds.size(); i++) {
      Theme.selected(speeds.get(i), SPEEDS.get(i) == agents.speed());
    }
    if (fromAbove) {
      carryCamera(now.seconds() == 0 ? 1 : 1 - FastMath.exp(-1.5f * tpf));
    }
  }

  private void readInput(Keyboard keys) {
    int faster =
        (keys.consume(InputAction.FASTER) ? 1 : 0) - (keys.consume(InputAction.SLOWER) ? 1 : 0);
    if (faster != 0) {
      int index = SPEEDS.indexOf(agents.speed()) + faster;
      play(SPEEDS.get(Math.max(0, Math.min(speeds.size() - 1, index))));
    }
    if (keys.consume(InputAction.PAUSE)) {
      agents.setPaused(!agents.paused());
    }
    if (keys.consume(InputAction.STEP)) {
      agents.step();
    }
    if (keys.consume(InputAction.VIEW)) {
      switchView();
    }
    if (fromAbove) {
      orbit.steer(mouse);
    }
  }

  private void show(SeedAgentState.Progress now) {
    shown = now;
    List<Tree> trees = now.stand().trees();
    Objects.requireNonNull(bar).setProgressPercent(now.share());
    Objects.requireNonNull(figures)
        .setText(
            Words.format(
                "%.1f s  ·  %,d %s  ·  %s",
                now.seconds(),
                trees.size(),
                trees.size() == 1 ? "tree" : "trees",
                now.done() ? "grown" : Words.format("%,d seeds in flight", now.seeds().count())));
    Spot start = landscape.start();
    middle.set(start.x(), start.y(), start.z());
    trees.forEach(tree -> middle.addLocal(tree.x(), tree.y(), tree.z()));
    middle.divideLocal(trees.size() + 1f);
    double spread =
        trees.stream()
            .mapToDouble(
                tree -> FastMath.sqr(tree.x() - middle.x) + FastMath.sqr(tree.z() - middle.z))
            .average()
            .orElse(0);
    reach = NEAREST + 2.2f * (float) Math.sqrt(spread);
  }

  private void carryCamera(float share) {
    Camera camera = getApplication().getCamera();
    orbit.frame(middle, reach, share);
    orbit.apply(camera);
    Vector3f eye = camera.getLocation();
    camera.setLocation(
        eye.setY(Math.max(eye.y, landscape.ground().heightAt(eye.x, eye.z) + ABOVE_TREES)));
  }
}
