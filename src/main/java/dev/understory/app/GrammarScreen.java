package dev.understory.app;

import com.jme3.input.KeyInput;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.event.KeyAction;
import dev.understory.core.BadInputException;
import dev.understory.core.Failures;
import dev.understory.core.Job;
import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.lsystem.Grammars;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The workshop's left panel: which grammar is followed, and the ways to take a tree away. */
final class GrammarScreen extends Screen {
  static final float WIDTH = 216;
  private static final int A_PAGE = 14;

  private final Workshop workshop;
  private final Shelf shelf;
  private final Set<String> sources = new LinkedHashSet<>(Grammars.SHIPPED);
  private int page;
  private String typed = "";

  /** Writes a file, and gives what is left to do on the render thread. */
  private @Nullable Job<Runnable> saving;

  GrammarScreen(Workshop workshop, Shelf shelf) {
    super(Layer.PANEL);
    this.workshop = workshop;
    this.shelf = shelf;
    sources.addAll(shelf.grammars());
    list(workshop.source());
    setEnabled(true);
  }

  @Override
  boolean needsPointer() {
    return true;
  }

  @Override
  void build(Theme theme) {
    List<Panel> items = new ArrayList<>();
    items.add(theme.label(WorkshopPlace.TITLE, Theme.Type.HEADING));
    items.add(picker(theme));
    TextField path = theme.field(typed, WIDTH - 100);
    Runnable openTyped =
        () -> {
          typed = path.getText().strip();
          if (!typed.isEmpty()) {
            open(typed);
          }
        };
    path.getActionMap().put(new KeyAction(KeyInput.KEY_RETURN), (field, key) -> openTyped.run());
    items.add(theme.label("Or the path of a .lsys file", Theme.Type.SMALL));
    items.add(
        theme.row(
            4, theme.wide(path, WIDTH - 80), theme.wide(theme.button("Open", openTyped), 76)));
    items.add(theme.space(0, 2));
    items.add(theme.button("Save a copy to edit", this::copy));
    items.add(theme.button("Export .glb", this::export));
    WorldState worlds = state(WorldState.class);
    items.add(theme.button("Leave", () -> worlds.open(worlds::level)));
    place(theme.card(theme.column(6, items.toArray(Panel[]::new)), Theme.PANEL, 12), 0, 0);
  }

  private Panel picker(Theme theme) {
    List<Panel> buttons = new ArrayList<>();
    for (String source : sources.stream().skip((long) page * A_PAGE).limit(A_PAGE).toList()) {
      boolean shipped = Grammars.SHIPPED.contains(source);
      String name = Shelf.nameOf(source);
      Button button =
          theme.chip(shipped ? name : Words.shortened(name, 18) + ".lsys", () -> open(source));
      buttons.add(Theme.choose(button, source.equals(workshop.source())));
    }
    if (sources.size() > A_PAGE) {
      buttons.add(
          theme.chip(
              "More grammars",
              () -> {
                page = (page + 1) * A_PAGE < sources.size() ? page + 1 : 0;
                rebuild();
              }));
    }
    return theme.column(3, buttons.toArray(Panel[]::new));
  }

  private void list(String source) {
    sources.add(source);
    page = List.copyOf(sources).indexOf(source) / A_PAGE;
  }

  private void open(String source) {
    workshop.open(source);
    list(source);
    state(OutcomeScreen.class)
        .tell(
            Grammars.SHIPPED.contains(source)
                ? ""
                : "Edit " + source + " in any editor. The tree follows each save.");
    rebuild();
  }

  private void copy() {
    Recipe recipe = workshop.crop().recipe();
    save(
        () -> {
          String file =
              shelf
                  .add(Shelf.nameOf(recipe.draft().source()), "lsys", Output.text(recipe.text()))
                  .toString();
          return () -> open(file);
        });
  }

  private void export() {
    Crop crop = workshop.crop();
    String name = Shelf.nameOf(crop.recipe().draft().source()) + "-seed" + crop.recipe().seed();
    save(
        () -> {
          String file = shelf.add(name, "glb", crop.glb()).toString();
          return () -> state(OutcomeScreen.class).tell("Exported to " + file);
        });
  }

  private void save(Supplier<Runnable> writing) {
    if (saving == null) {
      saving = Job.start(1, work -> writing.get());
    }
  }

  @Override
  public void update(float tpf) {
    Job<Runnable> job = saving;
    if (job != null && job.done()) {
      saving = null;
      try {
        job.result().run();
      } catch (BadInputException | UncheckedIOException | OutOfMemoryError e) {
        state(MessageScreen.class).show("Nothing was saved", Failures.describe(e));
      }
    }
  }
}
