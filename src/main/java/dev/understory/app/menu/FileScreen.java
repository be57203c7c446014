package dev.understory.app.menu;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.ui.CommandKey;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.Page;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.JobSlot;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.level.Levels;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lets the player pick a file that can be played, or a folder. */
public final class FileScreen extends Screen {
  private static final int ROWS = 8;
  private static final int COLUMNS = 2;
  private static final int COLUMN_WIDTH = 310;
  private static final int ROW_HEIGHT = 36;

  private record Entry(Path path, boolean folder) {
    String name() {
      return String.valueOf(Objects.requireNonNullElse(path.getFileName(), path));
    }
  }

  private record Listing(Path folder, List<Entry> entries) {}

  private final Messages messages;
  private Listing listing = new Listing(Path.of("").toAbsolutePath(), List.of());
  private final JobSlot reading = new JobSlot();
  private Consumer<Path> chosen = path -> {};
  private boolean wantsFolder;
  private int pageTurns;

  public FileScreen(ScreenStack screens, Messages messages) {
    super(screens, Layer.DIALOG);
    this.messages = messages;
  }

  /** Opens where it last was, to pick a level, a heightmap or a grid. */
  public void pickFile(Consumer<Path> then) {
    begin(listing.folder(), false, then);
  }

  /** Opens at a folder, or the nearest above it that exists. */
  void pickFolder(Path near, Consumer<Path> then) {
    Path folder = near.toAbsolutePath();
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    begin(folder, true, then);
  }

  private void begin(Path folder, boolean folders, Consumer<Path> then) {
    wantsFolder = folders;
    chosen = then;
    listing = new Listing(folder, List.of());
    go(folder);
    open();
  }

  private void go(Path folder) {
    boolean files = !wantsFolder;
    reading.start(
        1,
        work -> list(folder.toAbsolutePath().normalize(), files),
        this::show,
        failure -> messages.failure("That folder cannot be opened", failure));
  }

  private void show(Listing read) {
    listing = read;
    pageTurns = 0;
    rebuild();
  }

  /** Folders first, then the files that can be played; at a root, the other drives too. */
  private static Listing list(Path folder, boolean files) {
    File[] children = folder.toFile().listFiles();
    if (children == null) {
      throw new BadInputException(folder + ": cannot be read; check its permissions");
    }
    Stream<File> drives =
        folder.getParent() == null ? Arrays.stream(File.listRoots()) : Stream.empty();
    return new Listing(
        folder,
        Stream.concat(drives, Arrays.stream(children).filter(child -> !child.isHidden()))
            .filter(child -> !child.equals(folder.toFile()) && child.exists())
            .map(child -> new Entry(child.toPath(), child.isDirectory()))
            .filter(
                entry ->
                    entry.folder()
                        || (files && Levels.EXTENSIONS.contains(Input.extension(entry.path()))))
            .sorted(
                Comparator.comparing((Entry entry) -> !entry.folder())
                    .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
            .toList());
  }

  @Override
  public void update(float tpf) {
    reading.poll();
  }

  @Override
  protected void build(Theme theme) {
    dim(0.8f);
    TextField path = theme.field(listing.folder().toString(), 440);
    Theme.onEnter(path, () -> typed(path.getText()));
    Button up = theme.button("Up", () -> go(listing.folder().resolve("..")));
    Button home = theme.button("Home", () -> go(Path.of(System.getProperty("user.home", "."))));
    String hint =
        wantsFolder
            ? "Go to the folder, or type or paste ("
                + CommandKey.CAPTION
                + "+V) its path and press Enter."
            : "A level, a heightmap or a cave grid. You can also paste its path ("
                + CommandKey.CAPTION
                + "+V) and press Enter, or drop it on the window.";
    Panel content =
        theme.column(
            12,
            theme.label(wantsFolder ? "Choose a folder" : "Open a file", Theme.Type.HEADING),
            theme.label(hint, Theme.Type.SMALL),
            theme.row(8, theme.withWidth(up, 70), theme.withWidth(home, 84), path),
            entries(theme),
            footer(theme));
    place(theme.card(content, Theme.CARD, 24), 0.5f, 0.5f);
    GuiGlobals.getInstance().requestFocus(path);
  }

  private Page<Entry> page() {
    return Page.of(listing.entries(), ROWS * COLUMNS, pageTurns);
  }

  private Panel entries(Theme theme) {
    List<Panel> columns = new ArrayList<>();
    for (int column = 0; column < COLUMNS; column++) {
      Panel[] buttons =
          page().items().stream()
              .skip((long) column * ROWS)
              .limit(ROWS)
              .map(entry -> button(theme, entry))
              .toArray(Panel[]::new);
      columns.add(theme.withWidth(theme.column(4, buttons), COLUMN_WIDTH));
    }
    return theme.row(0, theme.space(0, ROWS * ROW_HEIGHT), theme.row(8, columns));
  }

  private Panel button(Theme theme, Entry entry) {
    String name = entry.name();
    // The end of a long name is kept: it tells tiles of one survey apart.
    String shown =
        name.length() <= 30 ? name : Words.shortened(name, 16) + name.substring(name.length() - 14);
    Button button = theme.button(shown + (entry.folder() ? "/" : ""), () -> choose(entry));
    button.setTextHAlignment(HAlignment.Left);
    return theme.withWidth(button, COLUMN_WIDTH);
  }

  private Panel footer(Theme theme) {
    List<Panel> items = new ArrayList<>();
    if (wantsFolder) {
      items.add(
          Theme.selected(theme.button("Use this folder", () -> finish(listing.folder())), true));
    }
    items.add(theme.button("Cancel", this::escape));
    if (page().count() > 1) {
      items.add(theme.space(16, 0));
      items.add(theme.button("Previous", () -> turn(-1)));
      items.add(theme.button("Next", () -> turn(1)));
      items.add(theme.label("Page " + page().caption(), Theme.Type.SMALL));
    } else if (listing.entries().isEmpty() && !reading.busy() && !wantsFolder) {
      items.add(theme.label("Nothing here can be opened.", Theme.Type.SMALL));
    }
    return theme.row(8, items);
  }

  private void turn(int by) {
    pageTurns += by;
    rebuild();
  }

  private void typed(String text) {
    try {
      Path path = listing.folder().resolve(Input.path(text.strip().replaceAll("^\"|\"$", "")));
      choose(new Entry(path, Files.isDirectory(path)));
    } catch (BadInputException e) {
      messages.failure("That is not a path", e);
    }
  }

  private void choose(Entry entry) {
    if (entry.folder()) {
      go(entry.path());
    } else {
      finish(entry.path());
    }
  }

  private void finish(Path path) {
    close();
    chosen.accept(path);
  }
}
