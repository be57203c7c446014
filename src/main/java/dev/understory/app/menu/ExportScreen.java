package dev.understory.app.menu;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.Progress;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.level.World;
import dev.understory.scene.Export;
import dev.understory.scene.Export.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Writes a world's files, in the formats that the player picks, into a folder. */
public final class ExportScreen extends Screen {
  private static final List<Integer> SIZES = List.of(0, 513, 1025, 2049, 4097);

  private final GameServices game;
  private final Path exports;
  private final FileScreen files;
  private final Progress progress;
  private final Set<Format> formats = EnumSet.of(Format.GLB);
  private int size;
  private @Nullable World world;
  private String folder = "";

  /** A folder with an earlier export, of which the user has been warned. */
  private @Nullable Path warnedOf;

  private @Nullable TextField folderField;
  private final JobSlot writing = new JobSlot();

  /** One that proposes a new folder within {@code exports}. */
  public ExportScreen(GameServices game, Path exports, FileScreen files, Progress progress) {
    super(game.screens(), Layer.SHEET);
    this.game = game;
    this.exports = exports;
    this.files = files;
    this.progress = progress;
  }

  /** Opens for a world, with a folder that holds no earlier export. */
  public void open(World toExport) {
    world = toExport;
    warnedOf = null;
    String name =
        toExport.level().name().replaceAll("[^\\p{L}\\p{N}]+", "-") + "-" + toExport.level().seed();
    Path fresh = exports.resolve(name);
    for (int copy = 2; Files.exists(fresh); copy++) {
      fresh = fresh.resolveSibling(name + "-" + copy);
    }
    show(fresh);
    open();
  }

  private void show(Path newFolder) {
    folder = newFolder.toString();
    folderField = null;
    rebuild();
  }

  private String folder() {
    return folderField == null ? folder : folderField.getText().strip();
  }

  @Override
  protected void build(Theme theme) {
    World shown = Objects.requireNonNull(world);
    dim(0.8f);
    List<Panel> items = new ArrayList<>();
    items.add(
        theme.label("Export " + Words.shortened(shown.level().name(), 40), Theme.Type.HEADING));
    items.add(
        theme.label(
            "The level, its report and its maps are always written. Pick what to add.",
            Theme.Type.SMALL));
    Arrays.stream(Format.values())
        .filter(format -> format.suits(shown))
        .forEach(format -> items.add(choice(theme, format)));
    if (shown.outdoors().isPresent()) {
      items.add(sizes(theme));
    }
    folderField = theme.field(folder(), 440);
    items.add(theme.space(0, 2));
    items.add(
        theme.row(
            8,
            folderField,
            theme.button(
                "Browse",
                () ->
                    reportingBadInput(() -> files.pickFolder(Input.path(folder()), this::show)))));
    items.add(
        theme.row(
            8,
            Theme.selected(
                theme.button("Write the files", () -> reportingBadInput(() -> write(shown))), true),
            theme.button("Cancel", this::escape)));
    place(theme.card(theme.column(10, items), Theme.CARD, 24), 0.5f, 0.5f);
  }

  private Panel choice(Theme theme, Format format) {
    Button toggle =
        theme.button(
            (formats.contains(format) ? "✓  " : "") + format.file(),
            () -> {
              if (!formats.remove(format)) {
                formats.add(format);
              }
              rebuild();
            });
    return theme.row(
        14,
        theme.withWidth(Theme.selected(toggle, formats.contains(format)), 150),
        theme.label(format.help(), Theme.Type.SMALL));
  }

  private Panel sizes(Theme theme) {
    List<Panel> items =
        new ArrayList<>(
            List.of(theme.withWidth(theme.label("Heightmap size", Theme.Type.BODY), 158)));
    for (int option : SIZES) {
      Button button =
          theme.button(
              option == 0 ? "As it is" : Integer.toString(option),
              () -> {
                size = option;
                rebuild();
              });
      items.add(Theme.selected(button, option == size));
    }
    return theme.row(6, items);
  }

  private void write(World shown) {
    if (folder().isEmpty()) {
      throw new BadInputException("no folder is named; type one, or press Browse");
    }
    Path target = Input.path(folder());
    if (Files.exists(target.resolve("level.toml")) && !target.equals(warnedOf)) {
      warnedOf = target;
      throw new BadInputException(
          target
              + " holds an earlier export. Choose another folder, or press Write the files again to"
              + " replace it.");
    }
    Export export =
        Export.of(
                formats.stream()
                    .filter(format -> format.suits(shown))
                    .toArray(Export.Format[]::new))
            .withHeightmapSize(size);
    writing.start(
        game.threads(),
        work -> export.write(shown, target, work),
        written -> report(written, target),
        this::reportFailure);
    progress.open("Exporting", "cancels", writing::cancel);
  }

  @Override
  public void update(float tpf) {
    if (writing.busy()) {
      progress.show(writing.stage(), writing.fraction());
      writing.poll();
    }
  }

  private void report(List<String> written, Path target) {
    progress.close();
    close();
    String told =
        written.size() + " files are in " + target + "\n" + String.join("\n", writing.notes());
    game.messages().dialog("Exported", told.strip());
  }

  private void reportFailure(Throwable failure) {
    progress.close();
    game.messages()
        .dialog(
            "Not exported",
            failure instanceof CancellationException
                ? "The export was cancelled, and no file was changed."
                : FailureMessage.describe(failure));
  }

  private void reportingBadInput(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      reportFailure(e);
    }
  }

  @Override
  protected void onDisable() {
    writing.drop();
    world = null;
    super.onDisable();
  }
}
