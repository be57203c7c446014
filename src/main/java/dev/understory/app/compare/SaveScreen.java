package dev.understory.app.compare;

import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.level.Level;
import dev.understory.level.SavedLevels;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks for a name, and saves a pane's level under it in the user's own folder. */
final class SaveScreen extends Screen {
  private static final int WIDTH = 440;

  private enum Stage {
    NAMING,
    TAKEN,
    SAVED
  }

  private final SavedLevels saved;
  private @Nullable Level level;
  private @Nullable TextField field;
  private Stage stage = Stage.NAMING;
  private String name = "";
  private String message = "";

  SaveScreen(ScreenStack screens, SavedLevels saved) {
    super(screens, Layer.MENU);
    this.saved = saved;
  }

  void open(Level chosen, String generator) {
    level = chosen;
    name = saved.freshName(generator + "-" + chosen.seed());
    turnTo(Stage.NAMING, "");
    open();
  }

  private void turnTo(Stage next, String newMessage) {
    stage = next;
    message = newMessage;
    field = null;
    rebuild();
  }

  @Override
  protected void build(Theme theme) {
    dim(0.8f);
    List<Panel> parts = new ArrayList<>();
    parts.add(theme.label(stage == Stage.SAVED ? "Saved" : "Save as level", Theme.Type.HEADING));
    if (stage == Stage.NAMING) {
      field = theme.field(field == null ? name : field.getText(), WIDTH - 20);
      Theme.onEnter(field, () -> save(false));
      parts.add(field);
    }
    if (!message.isEmpty()) {
      parts.add(theme.withWidth(theme.paragraph(message, Theme.Type.BODY, WIDTH), WIDTH));
    }
    parts.add(
        switch (stage) {
          case NAMING ->
              theme.row(
                  8,
                  Theme.selected(theme.button("Save", () -> save(false)), true),
                  theme.button("Cancel", this::escape));
          case TAKEN ->
              theme.row(
                  8,
                  Theme.selected(
                      theme.button("Choose another name", () -> turnTo(Stage.NAMING, "")), true),
                  theme.button("Replace it", () -> save(true)));
          case SAVED ->
              theme.row(
                  0, theme.withWidth(Theme.selected(theme.button("OK", this::escape), true), 90));
        });
    place(theme.card(theme.column(14, parts), Theme.CARD, 22), 0.5f, 0.45f);
    if (field != null) {
      GuiGlobals.getInstance().requestFocus(field);
      field.getDocumentModel().end(false);
    }
  }

  private void save(boolean replace) {
    name = field == null ? name : field.getText().strip();

    try {
      if (!replace && saved.holds(name)) {
        turnTo(Stage.TAKEN, "You have a level named " + name + " already.");
      } else {
        Path file = saved.save(Objects.requireNonNull(level), name, replace);
        turnTo(Stage.SAVED, "The menu now lists " + name + ". Its file is\n" + file);
      }
    } catch (BadInputException | UncheckedIOException e) {
      turnTo(Stage.NAMING, FailureMessage.describe(e));
    }
  }
}
