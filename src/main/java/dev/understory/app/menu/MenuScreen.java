package dev.understory.app.menu;

import com.jme3.app.Application;
import com.jme3.input.KeyInput;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyAction;
import dev.understory.app.compare.CompareScreen;
import dev.understory.app.compare.CompareState;
import dev.understory.app.hud.HelpScreen;
import dev.understory.app.settings.SettingsScreen;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.MessageScreen;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.app.workshop.WorkshopPlace;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import dev.understory.level.Level;
import dev.understory.level.LevelFile;
import dev.understory.level.Levels;
import dev.understory.level.SavedLevels;
import dev.understory.lsystem.Grammars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The pause menu: levels, the seed, and the ways on. */
public final class MenuScreen extends Screen {
  private static final int LEVELS_A_PAGE = 11;

  /** The level that the game was opened with. */
  private Level first;

  private int page;

  public MenuScreen() {
    super(Layer.MENU);
  }

  @Override
  protected void initialize(Application app) {
    first = state(TravelState.class).level();
  }

  /** The levels on offer: one that was opened from a file, the saved ones, and the shipped ones. */
  private Map<String, Supplier<Level>> levels() {
    Map<String, Supplier<Level>> levels = new LinkedHashMap<>();
    if (!Levels.SHIPPED.contains(first.name())) {
      levels.put(first.name(), () -> first);
    }
    new SavedLevels(state(TravelState.class).folders().levels())
        .files()
        .forEach((name, file) -> levels.putIfAbsent(name, () -> LevelFile.read(file)));
    Levels.SHIPPED.forEach(name -> levels.put(name, () -> Levels.open(name)));
    return levels;
  }

  @Override
  protected void build(Theme theme) {
    dim(0.45f);

    place(
        theme.card(theme.row(24, actions(theme), theme.rule(), levelList(theme)), Theme.SHEET, 24),
        0.5f,
        0.5f);
  }

  @Override
  protected void onEnable() {
    state(HelpScreen.class).setEnabled(false);
    super.onEnable();
  }

  private Panel actions(Theme theme) {
    TravelState worlds = state(TravelState.class);
    TextField seed = theme.field(Long.toString(worlds.level().seed()), 150);
    seed.getActionMap()
        .put(new KeyAction(KeyInput.KEY_RETURN), (source, key) -> regenerate(seed.getText()));
    List<Panel> items = new ArrayList<>();
    items.add(theme.label("Understory", Theme.Type.TITLE));
    items.add(theme.space(0, 2));
    items.add(Theme.choose(theme.button("Resume", this::escape), true));
    for (Place.Action action : worlds.place().map(Place::actions).orElse(List.of())) {
      items.add(closing(theme, action.name(), action.run()));
    }
    items.add(
        closing(
            theme,
            state(CompareState.class).invitation(),
            () -> state(CompareScreen.class).setEnabled(true)));
    if (!(worlds.place().orElse(null) instanceof WorkshopPlace)) {
      items.add(
          closing(
              theme,
              WorkshopPlace.TITLE,
              () -> WorkshopPlace.visit(worlds, Grammars.SHIPPED.get(0))));
    }
    items.add(closing(theme, "Settings", () -> state(SettingsScreen.class).setEnabled(true)));
    items.add(theme.space(0, 4));
    items.add(theme.row(10, theme.label("Seed", Theme.Type.BODY), seed));
    items.add(theme.button("Regenerate", () -> regenerate(seed.getText())));
    items.add(
        theme.button(
            "Random seed",
            () -> regenerate(Integer.toString(new Rng(System.nanoTime()).nextInt(1_000_000)))));
    items.add(theme.space(0, 4));
    items.add(theme.button("Quit", () -> getApplication().stop()));
    return theme.column(8, items);
  }

  private Panel levelList(Theme theme) {
    Map<String, Supplier<Level>> levels = levels();
    String current = state(TravelState.class).level().name();
    List<Panel> items = new ArrayList<>();
    items.add(theme.label("Levels", Theme.Type.HEADING));
    int pages = (levels.size() + LEVELS_A_PAGE - 1) / LEVELS_A_PAGE;
    page %= pages;
    levels.entrySet().stream()
        .skip((long) page * LEVELS_A_PAGE)
        .limit(LEVELS_A_PAGE)
        .forEach(
            level -> {
              String name = level.getKey();
              Button open =
                  closing(
                      theme,
                      Words.shortened(name, 17),
                      () -> state(TravelState.class).open(level.getValue()));
              String summary =
                  Levels.SHIPPED.contains(name) ? Levels.summary(name) : "From a file of your own.";
              items.add(
                  theme.row(
                      14,
                      theme.wide(Theme.choose(open, name.equals(current)), 190),
                      theme.wide(theme.paragraph(summary, Theme.Type.SMALL, 310), 310)));
            });
    if (pages > 1) {
      Button more =
          theme.button(
              "More levels",
              () -> {
                page++;
                rebuild();
              });
      items.add(
          theme.row(
              14,
              theme.wide(more, 190),
              theme.label("Page " + (page + 1) + " of " + pages, Theme.Type.SMALL)));
    }
    items.add(theme.space(0, 2));
    items.add(files(theme));
    return theme.column(8, items);
  }

  private Panel files(Theme theme) {
    List<Panel> items = new ArrayList<>();
    items.add(theme.wide(theme.button("Open a file", state(OpenFileState.class)::pick), 190));
    state(TravelState.class)
        .place()
        .flatMap(place -> place.parts().world())
        .ifPresent(
            world ->
                items.add(closing(theme, "Export", () -> state(ExportScreen.class).open(world))));
    return theme.row(14, items);
  }

  private Button closing(Theme theme, String text, Runnable action) {
    return theme.button(
        text,
        () -> {
          setEnabled(false);
          action.run();
        });
  }

  private void regenerate(String seedText) {
    long seed;
    try {
      seed = Long.parseLong(seedText.strip());
    } catch (NumberFormatException e) {
      state(MessageScreen.class)
          .show("That is not a seed", "A seed is a whole number of up to 18 digits, such as 7.");
      return;
    }
    setEnabled(false);
    TravelState worlds = state(TravelState.class);
    worlds.open(() -> worlds.level().withSeed(seed));
  }
}
