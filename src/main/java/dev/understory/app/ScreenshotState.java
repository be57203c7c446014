package dev.understory.app;

import com.jme3.app.Application;
import dev.understory.core.FailureMessage;
import dev.understory.io.Output;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Saves what the window shows, less the HUD and its notes, at the press of a key. */
final class ScreenshotState extends GameState {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);

  private final Shelf shelf;
  private final Errand saving = new Errand();
  private boolean wanted;
  private boolean posing;

  ScreenshotState(Shelf shelf) {
    this.shelf = shelf;
  }

  @Override
  public void update(float tpf) {
    saving.poll();
    wanted |= state(Keys.class).take(Key.SCREENSHOT);
    if (wanted && !saving.busy()) {
      wanted = false;
      posing = true;
      state(NoteScreen.class).tell("");
      state(HudScreen.class).setHidden(true);
    }
  }

  @Override
  public void postRender() {
    if (!posing) {
      return;
    }
    posing = false;
    state(HudScreen.class).setHidden(false);
    FrameGrab frame = FrameGrab.ofWindow(getApplication());
    String name = "understory-" + MOMENT.format(LocalDateTime.now(ZoneId.systemDefault()));
    saving.start(
        1,
        work -> shelf.add(name, "png", Output.png(frame.picture())),
        file -> tell("Saved as " + file),
        failure -> tell("No screenshot was saved. " + FailureMessage.describe(failure)));
  }

  private void tell(String text) {
    state(NoteScreen.class).announce(text);
  }

  @Override
  protected void cleanup(Application app) {
    saving.finish();
  }
}
