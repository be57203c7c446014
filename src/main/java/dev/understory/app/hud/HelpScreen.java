package dev.understory.app.hud;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.PhysicalKey;
import dev.understory.app.ui.KeyTable;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import java.util.ArrayList;
import java.util.List;

/** The controls as they are bound, over the running game. */
public final class HelpScreen extends Screen {
  public HelpScreen(ScreenStack screens) {
    super(screens, Layer.HELP);
  }

  @Override
  protected void build(Theme theme) {
    Label foot =
        theme.label(
            "The mouse looks round. Esc opens the menu, where Settings changes these keys. "
                + caption(InputAction.HELP)
                + " closes this.",
            Theme.Type.SMALL);
    Panel content =
        theme.column(
            12,
            theme.label("Controls", Theme.Type.HEADING),
            KeyTable.of(theme, 4, this::line),
            foot);
    place(theme.card(content, Theme.SHEET, 18), 1, 0.22f);
  }

  private Panel line(InputAction action) {
    Theme theme = theme();
    List<Panel> cells =
        new ArrayList<>(
            List.of(theme.withWidth(theme.label(action.description(), Theme.Type.BODY), 124)));
    for (PhysicalKey key : keyboard().bindings().of(action)) {
      Label label = theme.label(keyboard().caption(key), Theme.Type.CHIP);
      label.setBackground(theme.rounded(Theme.RAISED, 4, 7, 2));
      cells.add(label);
    }
    return theme.row(4, cells);
  }
}
