package dev.understory.app.ui;

import com.simsilica.lemur.Label;

/** A passing note, shown for as long as it takes to read. Each replaces the last. */
public final class ToastScreen extends Screen {
  private static final float SECONDS = 4;
  private static final float SECONDS_A_CHARACTER = 0.04f;

  private String note = "";
  private boolean overMenus;
  private float secondsLeft;

  public ToastScreen() {
    super(Layer.NOTE);
  }

  /** Shows a note on the game, which waits while a menu is open. An empty one clears it. */
  public void tell(String text) {
    show(text, false);
  }

  /** Shows a note over whatever is open. */
  public void announce(String text) {
    show(text, true);
  }

  private void show(String text, boolean urgent) {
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
    boolean waiting = !overMenus && state(ScreenStack.class).paused();
    setHidden(waiting);
    secondsLeft -= waiting ? 0 : tpf;
    if (secondsLeft < 0) {
      tell("");
    }
  }
}
