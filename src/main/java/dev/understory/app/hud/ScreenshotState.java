package dev.understory.app.hud;

import com.jme3.app.Application;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.ui.Messages;
import dev.understory.app.window.FrameGrab;
import dev.understory.app.window.SimpleAppState;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.io.Output;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves what the window shows, less the HUD and its notes, at the press of a key. */
public final class ScreenshotState extends SimpleAppState {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);

  private final OutputFolder folder;
  private final Keyboard keyboard;
  private final Messages messages;
  private final Consumer<Boolean> hideHud;
  private final JobSlot saving = new JobSlot();

  /** The part of the window to be saved next, from its top left corner. */
  private @Nullable Rectangle wanted;

  private @Nullable Rectangle capturing;

  public ScreenshotState(
      OutputFolder folder, Keyboard keyboard, Messages messages, Consumer<Boolean> hideHud) {
    this.folder = folder;
    this.keyboard = keyboard;
    this.messages = messages;
    this.hideHud = hideHud;
  }

  /** Saves a part of the next frame. */
  public void take(Rectangle part) {
    wanted = part;
  }

  @Override
  public void update(float tpf) {
    saving.poll();
    if (keyboard.consume(InputAction.SCREENSHOT)) {
      take(new Rectangle(Integer.MAX_VALUE, Integer.MAX_VALUE));
    }
    if (wanted != null && !saving.busy()) {
      capturing = wanted;
      wanted = null;
      messages.toast("");
      hideHud.accept(true);
    }
  }

  @Override
  public void postRender() {
    Rectangle part = capturing;
    if (part == null) {
      return;
    }
    capturing = null;
    hideHud.accept(false);
    FrameGrab frame = FrameGrab.ofWindow(getApplication());
    String name = "understory-" + MOMENT.format(LocalDateTime.now(ZoneId.systemDefault()));
    saving.start(
        1,
        work -> folder.add(name, "png", Output.png(cut(frame.picture(), part))),
        file -> messages.toastOverMenus("Saved as " + file),
        failure ->
            messages.toastOverMenus(
                "No screenshot was saved. " + FailureMessage.describe(failure)));
  }

  private static BufferedImage cut(BufferedImage picture, Rectangle part) {
    Rectangle kept = part.intersection(picture.getRaster().getBounds());
    return picture.getSubimage(kept.x, kept.y, kept.width, kept.height);
  }

  @Override
  protected void cleanup(Application app) {
    saving.finish();
  }
}
