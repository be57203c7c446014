package dev.understory.app.hud;

import com.jme3.app.Application;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.FrameGrab;
import dev.understory.app.window.SimpleAppState;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.io.Output;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Saves what the window shows, less the HUD and its notes, at the press of a key. */
public final class ScreenshotState extends SimpleAppState {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);

  private final OutputFolder shelf;
  private final JobSlot saving = new JobSlot();
  private boolean wanted;
  private boolean posing;

  public ScreenshotState(OutputFolder shelf) {
    this.shelf = shelf;
  }

  @Override
  public void update(float tpf) {
    saving.poll();
    wanted |= state(Keyboard.class).take(InputAction.SCREENSHOT);
    if (wanted && !saving.busy()) {
      wanted = false;
      posing = true;
      state(ToastScreen.class).tell("");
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
    state(ToastScreen.class).announce(text);
  }

  @Override
  protected void cleanup(Application app) {
    saving.finish();
  }
}
