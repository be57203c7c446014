package dev.understory.app.menu;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.Travel;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.Page;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import dev.understory.level.Level;
import dev.understory.level.LevelFile;
import dev.understory.level.Levels;
import dev.understory.level.SavedLevels;
import dev.understory.level.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The pause menu: levels, the seed, and the ways on. */
public final class MenuScreen extends Screen {
  private static final int PAGE_SIZE = 11;

  /**
   * Where the menu leads, besides to levels.
   *
   * @param modes the other parts of the game that can be gone to now
   */
  public record Links(
      Supplier<List<Place.Action>> modes, Runnable openFile, Consumer<World> export) {}

  private final Travel travel;
  private final PlaceState places;
  private final SavedLevels saved;
  private final Messages messages;
  private final Links links;

  /** The level that the game was opened with. */
  private final Level first;

  private int pageTurns;

  public MenuScreen(
      GameServices game, Travel travel, PlaceState places, SavedLevels saved, Links links) {
    super(game.screens(), Layer.MENU);
    this.travel = travel;
    this.places = places;
    this.saved = saved;
    this.links = links;
    messages = game.messages();
    first = travel.level();
  }

  /** The levels on offer: one that was opened from a file, the saved ones, and the shipped ones. */
  private Map<String, Supplier<Level>> levels() {
    Map<String, Supplier<Level>> levels = new LinkedHashMap<>();
    if (!Levels.SHIPPED.contains(first.name())) {
      levels.put(first.name(), () -> first);
    }
    saved.files().forEach((name, file) -> levels.putIfAbsent(name, () -> LevelFile.read(file)));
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

  private Panel actions(Theme theme) {

    TextField seed = theme.field(Long.toString(travel.level().seed()), 150);
    Theme.onEnter(seed, () -> regenerate(seed.getText()));
    List<Panel> items = new ArrayList<>();
    items.add(theme.label("Understory", Theme.Type.TITLE));
    items.add(theme.space(0, 2));
    items.add(Theme.selected(theme.button("Resume", this::escape), true));
    Stream.concat(places.gameplay().actions().stream(), links.modes().get().stream())
        .forEach(action -> items.add(closing(theme, action.name(), action.run())));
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
    Page<Map.Entry<String, Supplier<Level>>> page =
        Page.of(levels().entrySet(), PAGE_SIZE, pageTurns);
    List<Panel> items = new ArrayList<>(List.of(theme.label("Levels", Theme.Type.HEADING)));
    page.items().forEach(level -> items.add(levelRow(theme, level.getKey(), level.getValue())));
    if (page.count() > 1) {
      Button more = theme.withWidth(theme.button("More levels", this::turnPage), 190);
      items.add(theme.row(14, more, theme.label("Page " + page.caption(), Theme.Type.SMALL)));
    }
    items.add(theme.space(0, 2));
    items.add(files(theme));
    return theme.column(8, items);
  }

  private Panel levelRow(Theme theme, String name, Supplier<Level> level) {
    Button open = closing(theme, Words.shortened(name, 17), () -> travel.open(level));
    String summary =
        Levels.SHIPPED.contains(name) ? Levels.summary(name) : "From a file of your own.";
    return theme.row(
        14,
        theme.withWidth(Theme.selected(open, name.equals(travel.level().name())), 190),
        theme.withWidth(theme.paragraph(summary, Theme.Type.SMALL, 310), 310));
  }

  private void turnPage() {
    pageTurns++;
    rebuild();
  }

  private Panel files(Theme theme) {
    List<Panel> items = new ArrayList<>();
    items.add(theme.withWidth(theme.button("Open a file", links.openFile()), 190));
    places
        .place()
        .flatMap(place -> place.parts().world())
        .ifPresent(
            world -> items.add(closing(theme, "Export", () -> links.export().accept(world))));
    return theme.row(14, items);
  }

  private Button closing(Theme theme, String text, Runnable action) {
    return theme.button(
        text,
        () -> {
          close();
          action.run();
        });
  }

  private void regenerate(String seedText) {
    long seed;
    try {
      seed = Long.parseLong(seedText.strip());
    } catch (NumberFormatException e) {
      messages.dialog(
          "That is not a seed", "A seed is a whole number of up to 18 digits, such as 7.");
      return;
    }
    close();

    travel.open(() -> travel.level().withSeed(seed));
  }
}
