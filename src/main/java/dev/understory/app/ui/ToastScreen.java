package dev.understory.app.ui;

import com.simsilica.lemur.Label;

/** A passing note, shown for as long as it takes to read. Each replaces the last. */
public final class ToastScreen extends Screen {
  private static final float SECONDS = 4;
  private static final float SECONDS_A_CHARACTER = 0.04f;

  private String note = "";
  private boolean overMenus;
  private float secondsLeft;

  public ToastScreen(ScreenStack screens) {
    super(screens, Layer.TOAST);
  }

  /** Shows a note, which waits while a menu is open unless it is urgent. An empty one clears it. */
  void show(String text, boolean urgent) {
    note = text;
    overMenus = urgent;
    secondsLeft = SECONDS + SECONDS_A_CHARACTER * text.length();
    rebuild();
    setEnabled(!text.isEmpty());
  }

  @Override
  protected void build(Theme theme) {
    Label label = theme.paragraph(note, Theme.Type.BODY, 620);
    label.setBackground(theme.rounded(overMenus ? Theme.RAISED : Theme.PANEL, 10, 14, 10));
    place(label, 0.5f, 0.78f);
  }

  @Override
  public void update(float tpf) {
    boolean waiting = !overMenus && screens().paused();
    setHidden(waiting);
    secondsLeft -= waiting ? 0 : tpf;
    if (secondsLeft < 0) {
      close();
    }
  }
}
