package dev.understory.app.ui;

import com.simsilica.lemur.Button;

/** Shows messages: a dialog by itself, and toasts through a screen of their own. */
public final class MessageScreen extends Screen implements Messages {
  private final ToastScreen toasts;
  private String title = "";
  private String text = "";

  public MessageScreen(ScreenStack screens, ToastScreen toasts) {
    super(screens, Layer.MESSAGE);
    this.toasts = toasts;
  }

  @Override
  public void toast(String note) {
    toasts.show(note, false);
  }

  @Override
  public void toastOverMenus(String note) {
    toasts.show(note, true);
  }

  @Override
  public void dialog(String newTitle, String newText) {
    title = newTitle;
    text = newText;
    open();
  }

  @Override
  protected void build(Theme theme) {
    dim(0.8f);
    Button close = Theme.selected(theme.button("OK", this::escape), true);
    place(
        theme.card(
            theme.column(
                14,
                theme.label(title, Theme.Type.HEADING),
                theme.paragraph(text, Theme.Type.BODY, 520),
                theme.row(0, theme.withWidth(close, 90))),
            Theme.RAISED,
            22),
        0.5f,
        0.45f);
  }
}
