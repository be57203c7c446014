package dev.understory.app.hud;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.input.PhysicalKey;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The controls as they are bound, over the running game. */
public final class HelpScreen extends Screen {
  public HelpScreen() {
    super(Layer.HELP);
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
            12, theme.label("Controls", Theme.Type.HEADING), table(theme, 4, this::line), foot);
    place(theme.card(content, Theme.SHEET, 18), 1, 0.22f);
  }

  /** A line for each key, so many points apart, under its topic and in two columns. */
  public static Panel table(Theme theme, float gap, Function<InputAction, Panel> line) {
    List<Panel> topics = new ArrayList<>();
    for (InputAction.Topic topic : InputAction.Topic.values()) {
      List<Panel> lines = new ArrayList<>(List.of(theme.topic(topic.title())));
      topic.keys().stream().map(line).forEach(lines::add);
      topics.add(theme.column(gap, lines));
    }
    int half = topics.size() / 2;
    return theme.row(
        28,
        theme.column(16, topics.subList(0, half)),
        theme.column(16, topics.subList(half, topics.size())));
  }

  private Panel line(InputAction key) {
    Theme theme = theme();
    List<Panel> cells =
        new ArrayList<>(List.of(theme.wide(theme.label(key.meaning(), Theme.Type.BODY), 124)));
    for (PhysicalKey cap : state(PreferenceState.class).preferences().keys().of(key)) {
      Label label = theme.label(state(Keyboard.class).caption(cap), Theme.Type.CHIP);
      label.setBackground(theme.rounded(Theme.RAISED, 4, 7, 2));
      cells.add(label);
    }
    return theme.row(4, cells);
  }
}
