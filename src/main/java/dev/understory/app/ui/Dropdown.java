package dev.understory.app.ui;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import java.util.List;
import java.util.function.Consumer;

/** A button that shows a choice, and opens a list of the others. */
public final class Dropdown extends FixedPanel {
  /** Something to choose, and a line on it that may be empty. */
  public record Option(String name, String help) {}

  private final Button button;

  /** One of a width in pixels, as high as a button or, if small, as a chip. */
  public Dropdown(
      DropdownScreen list,
      String chosen,
      float width,
      List<Option> options,
      Consumer<String> choose,
      boolean small) {
    super(width, list.theme().px(small ? 24 : 32));
    Theme theme = list.theme();
    Runnable open = () -> list.open(this, options, choose);
    button = small ? theme.chip(chosen, open) : theme.button(chosen, open);
    button.setTextHAlignment(HAlignment.Left);
    put(stretched(button, width), 0, 0, 0);
    Label arrow = theme.label("▼", Theme.Type.TINY);
    put(arrow, width - widthOf(arrow) - theme.px(9), (height - heightOf(arrow)) / 2);
  }

  String text() {
    return button.getText();
  }

  void setText(String text) {
    button.setText(text);
  }
}
