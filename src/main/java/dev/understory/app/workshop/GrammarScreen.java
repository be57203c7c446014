package dev.understory.app.workshop;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.Page;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.JobSlot;
import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.lsystem.Grammars;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The workshop's left panel: which grammar is followed, and the ways to take a tree away. */
final class GrammarScreen extends Screen {
  static final float WIDTH = 216;
  private static final int PAGE_SIZE = 14;

  private final Messages messages;
  private final TreeStatusScreen status;
  private final Workshop workshop;
  private final OutputFolder folder;
  private final Runnable leave;
  private final Set<String> sources = new LinkedHashSet<>(Grammars.SHIPPED);
  private int pageTurns;
  private String typed = "";

  private final JobSlot saving = new JobSlot();

  GrammarScreen(
      GameServices game,
      Workshop workshop,
      OutputFolder folder,
      TreeStatusScreen status,
      Runnable leave) {
    super(game.screens(), Layer.PANEL);
    messages = game.messages();
    this.status = status;
    this.workshop = workshop;
    this.folder = folder;
    this.leave = leave;
    sources.addAll(folder.files("lsys"));
    list(workshop.source());
    open();
  }

  @Override
  protected boolean needsPointer() {
    return true;
  }

  @Override
  protected void build(Theme theme) {
    List<Panel> items = new ArrayList<>();
    items.add(theme.label(Workshop.TITLE, Theme.Type.HEADING));
    items.add(sourceList(theme));
    TextField path = theme.field(typed, WIDTH - 100);
    Runnable openTyped =
        () -> {
          typed = path.getText().strip();
          if (!typed.isEmpty()) {
            open(typed);
          }
        };
    Theme.onEnter(path, openTyped);
    items.add(theme.label("Or the path of a .lsys file", Theme.Type.SMALL));
    items.add(
        theme.row(
            4,
            theme.withWidth(path, WIDTH - 80),
            theme.withWidth(theme.button("Open", openTyped), 76)));
    items.add(theme.space(0, 2));
    items.add(theme.button("Save a copy to edit", this::copy));
    items.add(theme.button("Export .glb", this::export));

    items.add(theme.button("Leave", leave));
    place(theme.card(theme.column(6, items), Theme.PANEL, 12), 0, 0);
  }

  private Panel sourceList(Theme theme) {
    List<Panel> buttons = new ArrayList<>();
    for (String source : Page.of(sources, PAGE_SIZE, pageTurns).items()) {
      boolean shipped = Grammars.SHIPPED.contains(source);
      String name = TreeParameters.GrammarText.nameOf(source);
      Button button =
          theme.chip(shipped ? name : Words.shortened(name, 18) + ".lsys", () -> open(source));
      buttons.add(Theme.selected(button, source.equals(workshop.source())));
    }
    if (sources.size() > PAGE_SIZE) {
      buttons.add(theme.chip("More grammars", this::turnPage));
    }
    return theme.column(3, buttons);
  }

  private void turnPage() {
    pageTurns++;
    rebuild();
  }

  private void list(String source) {
    sources.add(source);
    pageTurns = List.copyOf(sources).indexOf(source) / PAGE_SIZE;
  }

  private void open(String source) {
    workshop.open(source);
    list(source);
    status.tell(
        Grammars.SHIPPED.contains(source)
            ? ""
            : "Edit " + source + " in any editor. The tree follows each save.");
    rebuild();
  }

  private void copy() {
    TreeParameters parameters = workshop.trees().parameters();
    String name = parameters.grammarText().name();
    save(
        () -> folder.add(name, "lsys", Output.text(parameters.text())),
        file -> open(file.toString()));
  }

  private void export() {
    GrownTrees trees = workshop.trees();
    String name = trees.parameters().grammarText().name() + "-seed" + trees.parameters().seed();
    save(() -> folder.add(name, "glb", trees.glb()), file -> status.tell("Exported to " + file));
  }

  private void save(Supplier<Path> writing, Consumer<Path> then) {
    if (!saving.busy()) {
      saving.start(
          1,
          work -> writing.get(),
          then,
          failure -> messages.failure("Nothing was saved", failure));
    }
  }

  @Override
  public void update(float tpf) {
    saving.poll();
  }
}
