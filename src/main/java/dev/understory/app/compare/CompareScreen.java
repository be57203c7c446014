package dev.understory.app.compare;

import com.jme3.app.Application;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.BuiltLevel;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.Travel;
import dev.understory.app.ui.DropdownScreen;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Rng;
import dev.understory.level.SavedLevels;
import dev.understory.level.World;
import dev.understory.scene.diorama.Turntable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Generators side by side: a bar of what applies to all, the panes, and a bar to watch them by. */
public final class CompareScreen extends Screen {
  private static final int MARGIN = 12;
  private static final int GAP = 8;
  private static final int TOP = 52;

  private final GameServices game;
  private final Travel travel;
  private final PlaceState places;
  private final CompareSession session;
  private final CompareContext context;
  private final Consumer<World> export;
  private final GalleryScreen gallery;
  private final RunManyScreen runMany;
  private final SaveScreen save;
  private final List<PaneCard> cards = new ArrayList<>();
  private @Nullable PlaybackBar playback;
  private boolean withControls = true;
  private boolean walked;
  private int arrivalsAtOpening;

  public CompareScreen(
      GameServices game,
      Travel travel,
      PlaceState places,
      CompareSession session,
      SavedLevels saved,
      Consumer<World> export) {
    super(game.screens(), Layer.PAGE);
    this.game = game;
    this.travel = travel;
    this.places = places;
    this.session = session;
    this.export = export;
    context =
        new CompareContext(
            this, session, new DropdownScreen(game.screens()), game.messages(), this::hint);
    gallery = new GalleryScreen(game, session);
    runMany = new RunManyScreen(game);
    save = new SaveScreen(game.screens(), saved);
  }

  @Override
  protected void initialize(Application app) {
    getStateManager().attachAll(context.dropdowns(), gallery, runMany, save);
  }

  /** The menu's button that leads here. */
  public Place.Action menuAction() {
    return new Place.Action(walked ? "Back to the comparison" : "Compare generators", this::open);
  }

  /** The set of panes that is shown. */
  public Comparison comparison() {
    return session.comparison();
  }

  private void hint(String text) {
    if (playback != null) {
      playback.hint(text);
    }
  }

  private PaneCard.Actions actionsOf(Pane pane) {
    return new PaneCard.Actions(
        () -> gallery.open(pane),
        () -> whenBuilt(pane, world -> walk(pane, world)),
        () -> whenBuilt(pane, world -> save.open(pane.level(), pane.generator().name())),
        () -> whenBuilt(pane, export),
        () -> {
          comparison().remove(pane);
          rebuild();
        });
  }

  /** Acts on a pane's world as soon as its last change is built, or says why that cannot be. */
  private void whenBuilt(Pane pane, Consumer<World> action) {
    session.whenIdle(
        pane,
        () ->
            pane.current()
                .map(BuiltLevel::world)
                .ifPresentOrElse(
                    action,
                    () -> game.messages().dialog("That level cannot be built", pane.message())));
  }

  private void walk(Pane pane, World world) {
    session.suspend();
    travel.enter(
        pane.level(),
        world,
        pane.generator().name(),
        () -> {
          walked = true;
          game.messages().toast(caption(InputAction.COMPARE) + " goes back to the comparison.");
        });
  }

  @Override
  protected void build(Theme theme) {
    freeCards();
    cover(Theme.NIGHT);
    int margin = theme.px(MARGIN);
    placeAt(sets(theme), margin, theme.px(10), 5);
    Panel tools = tools(theme);
    placeAt(tools, width() - margin - FixedPanel.widthOf(tools), theme.px(14), 5);
    playback = new PlaybackBar(context, width() - 2 * margin);
    placeAt(playback, margin, height() - playback.height, 5);

    List<Pane> panes = comparison().panes();
    float step = (float) (width() - 2 * margin + theme.px(GAP)) / panes.size();
    for (Pane pane : panes) {
      PaneCard card =
          new PaneCard(
              context,
              pane,
              actionsOf(pane),
              step - theme.px(GAP),
              height() - playback.height - theme.px(TOP),
              withControls);
      placeAt(card, margin + Math.round(step * cards.size()), theme.px(TOP), 5);
      cards.add(card);
    }
  }

  private Panel sets(Theme theme) {
    Panel[] tabs =
        session.sets().stream()
            .map(
                set ->
                    Theme.selected(
                        theme.button(set.title(), () -> turnTo(set)), set.equals(comparison())))
            .toArray(Panel[]::new);
    return theme.row(16, theme.label("Compare", Theme.Type.HEADING), theme.row(4, tabs));
  }

  private void turnTo(Comparison set) {
    session.show(set);
    rebuild();
  }

  private Panel tools(Theme theme) {
    Comparison comparison = comparison();
    Turntable camera = session.camera();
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
            context.explain(
                theme.chip("Reroll", () -> comparison.reroll(new Rng(System.nanoTime()))),
                "Draws new seeds."));
    List<Panel> more = new ArrayList<>();
    if (comparison.panes().size() < Comparison.MOST_PANES) {
      more.add(
          toggle("Add pane", false, comparison::addPane, "Adds a pane with another generator."));
    }
    more.add(
        context.explain(
            theme.chip("Run many", () -> runMany.open(comparison)),
            "Builds many seeds of each pane, and plots their figures."));
    return theme.row(
        16,
        view,
        seeds,
        theme.row(4, more),
        theme.chip(places.place().isPresent() ? "Close" : "Menu", this::escape));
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
    return context.explain(Theme.selected(button, on), help);
  }

  /** Goes back to the game or, if there is none behind it yet, opens the menu. */
  @Override
  protected void escape() {
    if (places.place().isPresent()) {
      close();
    } else {
      screens().openMenu();
    }
  }

  @Override
  public void update(float tpf) {
    if (places.arrivals() != arrivalsAtOpening) {
      // The player has gone into a level.
      close();
      return;
    }
    session.update(tpf);
    Objects.requireNonNull(playback).update();
    cards.forEach(PaneCard::update);
  }

  @Override
  protected void onEnable() {
    arrivalsAtOpening = places.arrivals();
    super.onEnable();
  }

  private void freeCards() {
    cards.forEach(PaneCard::dispose);
    cards.clear();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    session.suspend();
    freeCards();
    playback = null;
  }
}
