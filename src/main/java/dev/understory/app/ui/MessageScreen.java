package dev.understory.app.ui;

import com.simsilica.lemur.Button;

/** A dialog that tells of a failure. */
public final class MessageScreen extends Screen {
  private String title = "";
  private String text = "";

  public MessageScreen() {
    super(Layer.MESSAGE);
  }

  public void show(String newTitle, String newText) {
    title = newTitle;
    text = newText;
    setEnabled(true);
    rebuild();
  }

  @Override
  protected void build(Theme theme) {
    dim(0.8f);
    Button close = Theme.choose(theme.button("OK", this::escape), true);
    place(
        theme.card(
            theme.column(
                14,
                theme.label(title, Theme.Type.HEADING),
                theme.paragraph(text, Theme.Type.BODY, 520),
                theme.row(0, theme.wide(close, 90))),
            Theme.RAISED,
            22),
        0.5f,
        0.45f);
  }
}
