package dev.understory.app.compare;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.ComparisonPreset;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.menu.ExportScreen;
import dev.understory.app.menu.MenuScreen;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Rng;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.scene.diorama.Overlay;
import dev.understory.scene.diorama.Turntable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Generators side by side: a bar of what applies to all, the panes, and a bar to watch them by. */
public final class CompareScreen extends Screen {
  private static final int MARGIN = 12;
  private static final int GAP = 8;
  private static final int TOP = 52;

  private final List<Comparison> sets = new ArrayList<>();
  private final List<PaneCard> cards = new ArrayList<>();
  private final Turntable camera = new Turntable();
  private Comparison comparison;
  private Overlay overlay = Overlay.NONE;
  private boolean withControls = true;
  private @Nullable PlaybackBar watchBar;

  /** What waits for a pane to be built. */
  private Runnable pending = () -> {};

  /** A closed one with the opening sets and, if there are any, first a set of given levels. */
  public CompareScreen(List<Level> given, int threads) {
    super(Layer.BENCH);
    if (!given.isEmpty()) {
      sets.add(Comparison.of(given, threads));
    }
    Arrays.stream(ComparisonPreset.values())
        .forEach(lineup -> sets.add(Comparison.of(lineup, threads)));
    comparison = sets.get(0);
  }

  /** The set of panes that is shown. */
  public Comparison comparison() {
    return comparison;
  }

  Turntable camera() {
    return camera;
  }

  Overlay overlay() {
    return overlay;
  }

  void setOverlay(Overlay chosen) {
    overlay = chosen;
  }

  /** Shows a line of help at the foot of the window; an empty one clears it. */
  void hint(String text) {
    if (watchBar != null) {
      watchBar.hint(text);
    }
  }

  /** Has an element give a hint while the pointer is over it. */
  @CanIgnoreReturnValue
  <T extends Panel> T explain(T element, String text) {
    return PointerEvents.explain(element, text, this::hint);
  }

  void remove(Pane pane) {
    comparison.remove(pane);
    rebuild();
  }

  /** Acts on a pane's world as soon as its last change is built, or says why that cannot be. */
  void whenBuilt(Pane pane, Consumer<World> action) {
    pending =
        () -> {
          if (!pane.busy()) {
            pending = () -> {};
            pane.current()
                .ifPresentOrElse(
                    exhibit -> action.accept(exhibit.world()),
                    () ->
                        state(MessageScreen.class)
                            .show("That level cannot be built", pane.remark()));
          }
        };
  }

  void walk(Pane pane, World world) {
    comparison.rest();
    state(CompareState.class).setOut();
    state(TravelState.class)
        .travel(pane.level(), pane.generator().name(), visit -> visit.entranceOf(world));
  }

  void save(Pane pane) {
    state(SaveScreen.class).open(pane.level(), pane.generator().name());
  }

  void export(World world) {
    state(ExportScreen.class).open(world);
  }

  @Override
  protected void build(Theme theme) {
    freeCards();
    veil(Theme.NIGHT);
    int margin = theme.px(MARGIN);
    placeAt(sets(theme), margin, theme.px(10), 5);
    Panel tools = tools(theme);
    placeAt(tools, width() - margin - FixedPanel.widthOf(tools), theme.px(14), 5);
    watchBar = new PlaybackBar(this, width() - 2 * margin);
    placeAt(watchBar, margin, height() - watchBar.height, 5);

    List<Pane> panes = comparison.panes();
    float step = (float) (width() - 2 * margin + theme.px(GAP)) / panes.size();
    for (Pane pane : panes) {
      PaneCard card =
          new PaneCard(
              this,
              pane,
              step - theme.px(GAP),
              height() - watchBar.height - theme.px(TOP),
              withControls);
      placeAt(card, margin + Math.round(step * cards.size()), theme.px(TOP), 5);
      cards.add(card);
    }
  }

  private Panel sets(Theme theme) {
    Panel[] tabs =
        sets.stream()
            .map(
                set ->
                    Theme.choose(
                        theme.button(set.title(), () -> turnTo(set)), set.equals(comparison)))
            .toArray(Panel[]::new);
    return theme.row(16, theme.label("Compare", Theme.Type.HEADING), theme.row(4, tabs));
  }

  private void turnTo(Comparison set) {
    comparison.rest();
    comparison = set;
    pending = () -> {};
    rebuild();
  }

  private Panel tools(Theme theme) {
    Panel view =
        theme.row(
            4,
            toggle(
                "Top-down",
                camera.fromAbove(),
                () -> camera.setFromAbove(!camera.fromAbove()),
                "Looks straight down, with north up."),
            toggle(
                "Large pictures",
                !withControls,
                () -> withControls = !withControls,
                "Hides the parameters."));
    Panel seeds =
        theme.row(
            4,
            toggle(
                "Lock seeds",
                comparison.seedsLocked(),
                () -> comparison.lockSeeds(!comparison.seedsLocked()),
                "Gives all panes the same seed."),
            explain(
                theme.chip("Reroll", () -> comparison.reroll(new Rng(System.nanoTime()))),
                "Draws new seeds."));
    List<Panel> more = new ArrayList<>();
    if (comparison.panes().size() < Comparison.MOST_PANES) {
      more.add(
          toggle("Add pane", false, comparison::addPane, "Adds a pane with another generator."));
    }
    more.add(
        explain(
            theme.chip("Run many", () -> state(RunManyScreen.class).open(comparison)),
            "Builds many seeds of each pane, and plots their figures."));
    return theme.row(
        16,
        view,
        seeds,
        theme.row(4, more),
        theme.chip(state(TravelState.class).place().isPresent() ? "Close" : "Menu", this::escape));
  }

  private Button toggle(String text, boolean on, Runnable action, String help) {
    Button button =
        theme()
            .chip(
                text,
                () -> {
                  action.run();
                  rebuild();
                });
    return explain(Theme.choose(button, on), help);
  }

  /** Goes back to the game or, if there is none behind it yet, opens the menu. */
  @Override
  protected void escape() {
    if (state(TravelState.class).place().isPresent()) {
      setEnabled(false);
    } else {
      state(MenuScreen.class).setEnabled(true);
    }
  }

  @Override
  public void update(float tpf) {
    comparison.update(tpf);
    camera.advance(tpf);
    Objects.requireNonNull(watchBar).update();
    cards.forEach(card -> card.update(overlay));
    pending.run();
  }

  private void freeCards() {
    cards.forEach(PaneCard::dispose);
    cards.clear();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    comparison.rest();
    freeCards();
    watchBar = null;
    pending = () -> {};
  }
}
