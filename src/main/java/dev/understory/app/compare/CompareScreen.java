package dev.understory.app.compare;

import com.jme3.app.Application;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.pair.PairPlace;
import dev.understory.app.compare.pair.Side;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.Travel;
import dev.understory.app.ui.Dropdown;
import dev.understory.app.ui.DropdownScreen;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Rng;
import dev.understory.level.SavedLevels;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.diorama.Turntable;
import dev.understory.study.VoteFile;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Generators side by side: a bar of what applies to all, the panes, and a bar to watch them by. */
public final class CompareScreen extends Screen {
  /**
   * What it needs of the rest of the game.
   *
   * @param savePicture saves a part of the window
   */
  public record Links(
      SavedLevels saved,
      VoteFile votes,
      Consumer<World> export,
      Consumer<Rectangle> savePicture,
      Supplier<Quality> quality) {}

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
  private final SweepScreen sweep;
  private final FindScreen find;
  private final BlindScreen blind;
  private final SaveScreen save;
  private final List<PaneCard> cards = new ArrayList<>();
  private @Nullable PlaybackBar playback;
  private boolean withControls = true;
  private boolean walked;
  private int arrivalsAtOpening;

  public CompareScreen(
      GameServices game, Travel travel, PlaceState places, CompareSession session, Links links) {
    super(game.screens(), Layer.PAGE);
    this.game = game;
    this.travel = travel;
    this.places = places;
    this.session = session;
    export = links.export();
    context =
        new CompareContext(
            this,
            session,
            new DropdownScreen(game.screens()),
            game,
            links.quality(),
            links.savePicture(),
            this::hint);
    gallery = new GalleryScreen(game, session);
    runMany = new RunManyScreen(context);
    sweep = new SweepScreen(context);
    find = new FindScreen(context);
    blind = new BlindScreen(context, travel, links.votes());
    save = new SaveScreen(game.screens(), links.saved());
  }

  @Override
  protected void initialize(Application app) {
    getStateManager().attachAll(context.dropdowns(), gallery, runMany, sweep, find, blind, save);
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
    whenBuilt(List.of(pane), () -> action.accept(pane.current().orElseThrow().world()));
  }

  private void whenBuilt(List<Pane> panes, Runnable action) {
    session.whenIdle(
        panes,
        () ->
            panes.stream()
                .filter(Pane::failed)
                .findFirst()
                .ifPresentOrElse(
                    pane -> game.messages().dialog("That level cannot be built", pane.message()),
                    action));
  }

  private void walkSideBySide(List<Pane> pair) {
    List<Side> sides =
        pair.stream()
            .map(
                pane ->
                    new Side(
                        pane.generator().name() + ", seed " + pane.level().seed(),
                        pane.current().orElseThrow().world(),
                        pane.subject().equals(Section.CAVE)))
            .toList();
    PairPlace.Plan plan =
        new PairPlace.Plan("Side by side", sides, "", List.of(), context.pictures());
    session.suspend();
    travel.goTo(plan.title(), load -> new PairPlace(plan, load));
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
    Panel tools = tools(theme);
    placeAt(sets(theme, width() - 3 * margin - FixedPanel.widthOf(tools)), margin, theme.px(10), 5);
    placeAt(tools, width() - margin - FixedPanel.widthOf(tools), theme.px(14), 5);
    playback = new PlaybackBar(context, width() - 2 * margin, view(theme));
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

  private Panel sets(Theme theme, float room) {
    Panel[] tabs =
        session.sets().stream()
            .map(
                set ->
                    Theme.selected(
                        theme.button(set.title(), () -> turnTo(set)), set.equals(comparison())))
            .toArray(Panel[]::new);
    Panel row = theme.row(4, tabs);
    Label heading = theme.label("Compare", Theme.Type.HEADING);
    boolean fits = FixedPanel.widthOf(heading) + theme.px(16) + FixedPanel.widthOf(row) <= room;
    return fits ? theme.row(16, heading, row) : row;
  }

  private void turnTo(Comparison set) {
    session.show(set);
    rebuild();
  }

  private Panel view(Theme theme) {
    Turntable camera = session.camera();
    List<Panel> chips = new ArrayList<>();
    if (context.canRenderPanes()) {
      chips.add(
          toggle(
              "Real picture",
              session.rendered(),
              () -> session.setRendered(!session.rendered()),
              "Draws the panes as the game does."));
    }
    chips.add(
        toggle(
            "Top-down",
            camera.fromAbove(),
            () -> camera.setFromAbove(!camera.fromAbove()),
            "Looks straight down, with north up."));
    chips.add(
        toggle(
            "Large pictures",
            !withControls,
            () -> withControls = !withControls,
            "Hides the parameters."));
    chips.add(
        command(
            "Save picture",
            () -> context.savePicture(cards.stream().map(card -> card.labelled).toList(), 0),
            "Saves the panes, with their names and figures, among your screenshots."));
    return theme.row(4, chips);
  }

  /** A list of every two panes. */
  private Panel pairs(Theme theme) {
    Map<String, List<Pane>> pairs = new LinkedHashMap<>();
    List<Pane> panes = comparison().panes();
    for (int left = 0; left < panes.size(); left++) {
      for (int right = left + 1; right < panes.size(); right++) {
        pairs.put(
            "Panes " + (left + 1) + " and " + (right + 1),
            List.of(panes.get(left), panes.get(right)));
      }
    }
    String help = "Walks in two panes at once, with one camera.";
    Consumer<List<Pane>> walk = pair -> whenBuilt(pair, () -> walkSideBySide(pair));
    if (pairs.size() == 1) {
      return command("Side by side", () -> walk.accept(panes), help);
    }
    List<Dropdown.Option> options =
        pairs.keySet().stream().map(name -> new Dropdown.Option(name, "")).toList();
    return context.explain(
        new Dropdown(
            context.dropdowns(),
            "Side by side",
            theme.px(106),
            options,
            name -> walk.accept(Objects.requireNonNull(pairs.get(name))),
            true),
        help);
  }

  private Button command(String text, Runnable action, String help) {
    return context.explain(theme().chip(text, action), help);
  }

  private Panel tools(Theme theme) {
    Comparison comparison = comparison();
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
        command(
            "Run many",
            () -> runMany.open(comparison),
            "Builds many seeds of each pane, and plots their figures."));
    more.add(
        command(
            "Sweep",
            () -> sweep.open(comparison),
            "Takes one parameter through a range, and plots a figure against it."));
    more.add(
        command(
            "Find me one",
            () -> find.open(comparison),
            "Searches a pane's seeds for those whose figures meet your bounds."));
    more.add(
        command(
            "Blind test",
            () -> blind.open(comparison),
            "Shows pairs with no names, and ranks the panes by your choices."));
    more.add(pairs(theme));
    return theme.row(
        12,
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
