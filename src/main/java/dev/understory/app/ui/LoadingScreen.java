package dev.understory.app.ui;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Covers the window while a place is being built, and shows how far that has come. */
public final class LoadingScreen extends Screen implements Progress {
  private String title = "";
  private Runnable cancel = () -> {};
  private String cancelHint = "";
  private String stageName = "";
  private double fraction;
  private @Nullable Label stage;
  private @Nullable ProgressBar bar;

  public LoadingScreen(ScreenStack screens) {
    super(screens, Layer.LOADING);
  }

  @Override
  public void open(String newTitle, String hint, Runnable onEscape) {
    title = newTitle;
    cancelHint = hint;
    cancel = onEscape;
    show("", 0);
    open();
  }

  @Override
  public void show(String newStage, double newFraction) {
    stageName = newStage;
    fraction = newFraction;
    if (stage != null && bar != null) {
      stage.setText(stageName.isEmpty() ? "Starting" : stageName);
      bar.setProgressPercent(fraction);
    }
  }

  @Override
  protected void build(Theme theme) {
    cover(Theme.NIGHT);
    Label name = theme.label("UNDERSTORY", Theme.Type.STRONG);
    name.setColor(Theme.AMBER);
    stage = theme.label("Starting", Theme.Type.BODY);
    bar = theme.progressBar(440);
    show(stageName, fraction);
    place(
        theme.column(10, name, theme.label(title, Theme.Type.TITLE), theme.space(0, 6), bar, stage),
        0.5f,
        0.46f);
    place(theme.label("Esc " + cancelHint, Theme.Type.SMALL), 0.5f, 1);
  }

  @Override
  protected void escape() {
    cancel.run();
  }
}
