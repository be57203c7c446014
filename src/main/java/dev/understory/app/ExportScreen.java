package dev.understory.app;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.core.BadInputException;
import dev.understory.core.Failures;
import dev.understory.core.Job;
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
final class ExportScreen extends Screen {
  private static final List<Integer> SIZES = List.of(0, 513, 1025, 2049, 4097);

  private final Set<Format> formats = EnumSet.of(Format.GLB);
  private int size;
  private @Nullable World world;
  private String folder = "";
  private @Nullable TextField folderField;
  private @Nullable Job<List<String>> writing;

  ExportScreen() {
    super(Layer.SHEET);
  }

  /** Opens for a world, with a folder that holds no earlier export. */
  void open(World toExport) {
    world = toExport;
    String name =
        toExport.level().name().replaceAll("[^\\p{L}\\p{N}]+", "-") + "-" + toExport.level().seed();
    Path fresh = Path.of("out").toAbsolutePath().resolve(name);
    for (int copy = 2; Files.exists(fresh); copy++) {
      fresh = fresh.resolveSibling(name + "-" + copy);
    }
    show(fresh);
    setEnabled(true);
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
  void build(Theme theme) {
    World shown = Objects.requireNonNull(world);
    veil(Theme.colour(0x060B09, 0.8f));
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
                    attempt(
                        () ->
                            state(FileScreen.class)
                                .pickFolder(Input.path(folder()), this::show)))));
    items.add(
        theme.row(
            8,
            Theme.choose(theme.button("Write the files", () -> attempt(() -> write(shown))), true),
            theme.button("Cancel", this::escape)));
    place(theme.card(theme.column(10, items.toArray(Panel[]::new)), Theme.NIGHT, 24), 0.5f, 0.5f);
  }

  private Panel choice(Theme theme, Format format) {
    Button toggle =
        theme.button(
            format.file(),
            () -> {
              if (!formats.remove(format)) {
                formats.add(format);
              }
              rebuild();
            });
    return theme.row(
        14,
        theme.wide(Theme.choose(toggle, formats.contains(format)), 150),
        theme.label(format.help(), Theme.Type.SMALL));
  }

  private Panel sizes(Theme theme) {
    List<Panel> items =
        new ArrayList<>(List.of(theme.wide(theme.label("Heightmap size", Theme.Type.BODY), 158)));
    for (int option : SIZES) {
      Button button =
          theme.button(
              option == 0 ? "As it is" : Integer.toString(option),
              () -> {
                size = option;
                rebuild();
              });
      items.add(Theme.choose(button, option == size));
    }
    return theme.row(6, items.toArray(Panel[]::new));
  }

  private void write(World shown) {
    if (folder().isEmpty()) {
      throw new BadInputException("no folder is named; type one, or press Browse");
    }
    Path target = Input.path(folder());
    Export export =
        Export.of(
                formats.stream()
                    .filter(format -> format.suits(shown))
                    .toArray(Export.Format[]::new))
            .withHeightmapSize(size);
    Job<List<String>> job =
        Job.start(state(WorldState.class).threads(), work -> export.write(shown, target, work));
    writing = job;
    state(LoadingScreen.class).open("Exporting", "cancels", job::cancel);
  }

  @Override
  public void update(float tpf) {
    Job<List<String>> job = writing;
    if (job == null) {
      return;
    }
    state(LoadingScreen.class).show(job.stage(), job.fraction());
    if (job.done()) {
      writing = null;
      state(LoadingScreen.class).setEnabled(false);
      attempt(
          () -> {
            String told =
                job.result().size()
                    + " files are in "
                    + folder()
                    + "\n"
                    + String.join("\n", job.notes());
            setEnabled(false);
            state(MessageScreen.class).show("Exported", told.strip());
          });
    }
  }

  private void attempt(Runnable action) {
    try {
      action.run();
    } catch (CancellationException e) {
      state(MessageScreen.class).show("Cancelled", "Nothing was written.");
    } catch (RuntimeException | OutOfMemoryError e) {
      state(MessageScreen.class).show("Nothing was written", Failures.describe(e));
    }
  }

  @Override
  protected void onDisable() {
    if (writing != null) {
      writing.cancel();
      writing = null;
    }
    world = null;
    super.onDisable();
  }
}
