package dev.understory.app.workshop;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import dev.understory.app.ui.LabelledSlider;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.lsystem.SliderSetting;
import dev.understory.mesh.TreeDetail;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The workshop's right panel: sliders, growth by iteration, variants and detail levels. */
final class TreeParametersScreen extends Screen {
  private static final float WIDTH = GrammarScreen.WIDTH;
  private static final int VARIANTS = 5;
  private static final float SECONDS_TO_GROW = 5;
  private static final float LONGEST_ITERATION = 0.8f;

  /** A book's grammar never ends, so the slider goes a little past its own count. */
  private static final int EXTRA_ITERATIONS = 2;

  private static final Param.Real AGE = Param.real("age", "", 0, 1, 1, "Age");

  private final Workshop workshop;
  private final TreeTurntable turntable;

  /** Each brings one element up to date. */
  private final List<Runnable> refreshers = new ArrayList<>();

  private boolean playing;
  private float waited;
  private @Nullable GrownTrees treesShown;
  private @Nullable TreeParameters parametersShown;
  private boolean playingShown;

  TreeParametersScreen(ScreenStack screens, Workshop workshop, TreeTurntable turntable) {
    super(screens, Layer.PANEL);
    this.workshop = workshop;
    this.turntable = turntable;
    open();
  }

  @Override
  protected void build(Theme theme) {
    refreshers.clear();
    List<Panel> items = new ArrayList<>(sliders(theme));
    items.add(
        equalRow(
            theme,
            theme.chip("Back", () -> stopAt(iteration() - 1)),
            toggle(theme, "Grow", () -> playing, this::play),
            theme.chip("Step", () -> stopAt(iteration() + 1))));
    items.add(theme.label("Detail level", Theme.Type.SMALL));
    List<Button> details = new ArrayList<>();
    for (TreeDetail detail : TreeDetail.values()) {
      details.add(
          toggle(
              theme,
              Words.spell(detail),
              () -> workshop.parameters().detail() == detail,
              () -> workshop.change(parameters -> parameters.with(detail))));
    }
    items.add(equalRow(theme, details.toArray(Button[]::new)));
    items.add(theme.space(0, 2));
    items.add(
        equalRow(
            theme,
            toggle(
                theme,
                "Variants",
                () -> workshop.parameters().variants() > 1,
                () ->
                    workshop.change(
                        parameters ->
                            parameters.withVariants(parameters.variants() > 1 ? 1 : VARIANTS))),
            theme.chip(
                "Next seed",
                () ->
                    workshop.change(
                        parameters ->
                            parameters.withSeed(parameters.seed() + parameters.variants())))));
    items.add(
        equalRow(
            theme,
            toggle(
                theme,
                "Turn",
                turntable::turning,
                () -> {
                  turntable.setTurning(!turntable.turning());
                  rebuild();
                }),
            theme.chip("Reset", this::reset)));
    items.add(theme.label("Drag to look round, scroll to zoom.", Theme.Type.SMALL));
    refreshers.forEach(Runnable::run);
    place(theme.card(theme.column(6, items), Theme.PANEL, 12), 1, 0);
  }

  private List<Panel> sliders(Theme theme) {
    List<Panel> items = new ArrayList<>();
    items.add(
        slider(
            theme,
            () -> AGE,
            () -> workshop.parameters().age(),
            age -> workshop.change(parameters -> parameters.withAge(age))));
    for (SliderSetting setting : SliderSetting.values()) {
      Supplier<Param.Real> written = () -> workshop.trees().setting(setting);
      items.add(
          slider(
              theme,
              written,
              () ->
                  workshop.parameters().settings().getOrDefault(setting, written.get().fallback()),
              value -> workshop.change(parameters -> parameters.with(setting, value))));
    }
    items.add(
        slider(
            theme,
            () ->
                Param.real(
                    "iterations",
                    "",
                    0,
                    lastIteration(),
                    workshop.trees().iterations(),
                    "Iteration"),
            this::iteration,
            value -> stopAt((int) Math.round(value))));
    return items;
  }

  private Panel slider(
      Theme theme, Supplier<Param.Real> range, DoubleSupplier value, DoubleConsumer moved) {
    LabelledSlider slider = new LabelledSlider(theme, WIDTH, range.get()).onMove(moved);
    refreshers.add(() -> slider.show(range.get(), value.getAsDouble()));
    return slider;
  }

  private Button toggle(Theme theme, String text, BooleanSupplier on, Runnable action) {
    Button button = theme.chip(text, action);
    refreshers.add(() -> Theme.selected(button, on.getAsBoolean()));
    return button;
  }

  /** Buttons that share the panel's width. */
  private static Panel equalRow(Theme theme, Button... buttons) {
    return theme.equalRow(WIDTH, List.of(buttons));
  }

  private int iteration() {
    return workshop.parameters().iterationOf(workshop.trees().iterations());
  }

  private int lastIteration() {
    return workshop.trees().iterations() + EXTRA_ITERATIONS;
  }

  private void stopAt(int iteration) {
    playing = false;
    growTo(Math.max(0, Math.min(lastIteration(), iteration)));
  }

  private void growTo(int iteration) {
    waited = 0;
    int asked = iteration == workshop.trees().iterations() ? TreeParameters.GROWN : iteration;
    workshop.change(parameters -> parameters.withIteration(asked));
  }

  private void play() {
    playing = !playing;
    if (playing && iteration() >= workshop.trees().iterations()) {
      growTo(0);
    }
  }

  private void reset() {
    playing = false;
    workshop.change(TreeParameters::asWritten);
  }

  @Override
  public void update(float tpf) {
    int iterations = workshop.trees().iterations();
    waited += tpf;
    playing &= iteration() < iterations;
    if (playing
        && workshop.idle()
        && waited > Math.min(LONGEST_ITERATION, SECONDS_TO_GROW / iterations)) {
      growTo(iteration() + 1);
    }
    if (playing != playingShown
        || !workshop.trees().equals(treesShown)
        || !workshop.parameters().equals(parametersShown)) {
      playingShown = playing;
      treesShown = workshop.trees();
      parametersShown = workshop.parameters();
      refreshers.forEach(Runnable::run);
    }
  }
}
