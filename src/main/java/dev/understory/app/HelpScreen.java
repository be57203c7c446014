package dev.understory.app;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import java.util.ArrayList;
import java.util.List;

/** The controls, over the running game. */
final class HelpScreen extends Screen {
  HelpScreen() {
    super(Layer.PANEL);
  }

  @Override
  void build(Theme theme) {
    List<Panel> lines = new ArrayList<>();
    lines.add(theme.label("Controls", Theme.Type.HEADING));
    lines.add(line(theme, "Mouse", "Look"));
    for (Key key : Key.values()) {
      if (!key.caption().isEmpty()) {
        lines.add(line(theme, key.caption(), key.meaning()));
      }
    }
    place(theme.card(theme.column(6, lines.toArray(Panel[]::new)), Theme.PANEL, 16), 1, 0.3f);
  }

  private static Panel line(Theme theme, String caption, String meaning) {
    Label key = theme.label(caption, Theme.Type.STRONG);
    key.setColor(Theme.AMBER);
    return theme.row(0, theme.wide(key, 84), theme.label(meaning, Theme.Type.BODY));
  }
}
