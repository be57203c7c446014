package dev.understory.app.ui;

import com.simsilica.lemur.Panel;
import dev.understory.app.input.InputAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The layout of all keys that the help and the settings share. */
public final class KeyTable {
  private KeyTable() {}

  /** A line for each action, so many points apart, under its topic and in two columns. */
  public static Panel of(Theme theme, float gap, Function<InputAction, Panel> line) {
    List<Panel> topics = new ArrayList<>();
    for (InputAction.Topic topic : InputAction.Topic.values()) {
      List<Panel> lines = new ArrayList<>(List.of(theme.groupHeading(topic.title())));
      topic.actions().stream().map(line).forEach(lines::add);
      topics.add(theme.column(gap, lines));
    }
    int half = topics.size() / 2;
    return theme.row(
        28,
        theme.column(16, topics.subList(0, half)),
        theme.column(16, topics.subList(half, topics.size())));
  }
}
