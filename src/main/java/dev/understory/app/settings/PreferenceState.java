package dev.understory.app.settings;

import com.jme3.app.Application;
import dev.understory.app.ui.Messages;
import dev.understory.app.window.SimpleAppState;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.core.Param;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Gpu;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds the settings in force, passes each change on at once, and stores it soon after. */
public final class PreferenceState extends SimpleAppState {
  /** A dragged slider is stored when it has rested so long. */
  private static final float SECONDS_TO_REST = 0.4f;

  private final PreferencesFile file;
  private final Messages messages;
  private final Consumer<Preferences> onChange;
  private final JobSlot saving = new JobSlot();
  private Preferences preferences;
  private Preferences stored;
  private float rested;
  private @Nullable Quality commandLineQuality;
  private Quality automatic = Quality.MEDIUM;
  private String notice;
  private String lastFailure = "";

  /**
   * Reads the file.
   *
   * @param commandLineQuality the command line's quality, which goes before the one in the file
   * @param onChange hears the settings at the start, and after each change
   */
  public PreferenceState(
      PreferencesFile file,
      @Nullable Quality commandLineQuality,
      Messages messages,
      Consumer<Preferences> onChange) {
    PreferencesFile.Loaded loaded = file.load();
    this.file = file;
    this.commandLineQuality = commandLineQuality;
    this.messages = messages;
    this.onChange = onChange;
    preferences = loaded.preferences();
    stored = preferences;
    notice = loaded.notice();
  }

  @Override
  protected void initialize(Application app) {
    automatic = Gpu.isSoftware() ? Quality.LOW : Quality.MEDIUM;
    onChange.accept(preferences);
  }

  Preferences preferences() {
    return preferences;
  }

  /** The quality at which places are drawn. */
  public Quality quality() {
    return commandLineQuality != null
        ? commandLineQuality
        : preferences.quality().orElse(automatic);
  }

  /** What {@code auto} means on this machine. */
  Quality automatic() {
    return automatic;
  }

  /** Whether the command line's quality is in force. */
  boolean qualityFromCommandLine() {
    return commandLineQuality != null;
  }

  /** Chooses a quality by name, which ends the command line's. */
  void chooseQuality(String name) {

    commandLineQuality = null;
    change(preferences.with(Preferences.QUALITY, name));
  }

  public void toggle(Param.Flag flag) {
    change(preferences.with(flag, !preferences.get(flag)));
  }

  public void change(Preferences next) {
    preferences = next;
    rested = 0;
    onChange.accept(next);
  }

  @Override
  public void update(float tpf) {
    saving.poll();
    rested += tpf;
    if (rested > SECONDS_TO_REST && !saving.busy()) {
      save();
    }
    if (!notice.isEmpty()) {
      messages.dialog("Your settings file cannot be used", notice);
      notice = "";
    }
  }

  private void save() {
    if (!preferences.equals(stored)) {
      Preferences now = preferences;
      stored = now;
      saving.start(1, work -> file.save(now), said -> notice = said, this::reportFailure);
    }
  }

  private void reportFailure(Throwable failure) {
    String cause = FailureMessage.describe(failure);
    if (!cause.equals(lastFailure)) {
      lastFailure = cause;
      messages.dialog("Your settings cannot be stored", cause + "\n\nChanges last until you quit.");
    }
  }

  @Override
  protected void cleanup(Application app) {
    saving.finish();
    save();
    saving.finish();
  }
}
