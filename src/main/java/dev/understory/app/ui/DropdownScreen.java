package dev.understory.app.ui;

import com.google.common.collect.Lists;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.event.DefaultMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The open list of a {@link Dropdown}. A click anywhere else closes it. */
public final class DropdownScreen extends Screen {
  private static final int MOST_LINES = 16;

  private @Nullable Dropdown picker;
  private List<Dropdown.Option> options = List.of();
  private Consumer<String> choose = name -> {};

  public DropdownScreen(ScreenStack screens) {
    super(screens, Layer.SHEET);
  }

  void open(Dropdown under, List<Dropdown.Option> offered, Consumer<String> onChoice) {
    picker = under;
    options = offered;
    choose = onChoice;
    open();
  }

  @Override
  protected void build(Theme theme) {
    Dropdown under = Objects.requireNonNull(picker);
    Panel outside = Theme.block(Theme.shade(0.35f), width(), height());
    MouseEventControl.addListenersToSpatial(
        outside,
        new DefaultMouseListener() {
          @Override
          protected void click(MouseButtonEvent event, Spatial target, Spatial capture) {
            escape();
          }
        });
    placeAt(outside, 0, 0, 0);
    double widest =
        options.stream()
            .mapToDouble(
                option -> FixedPanel.widthOf(theme.label(option.name(), Theme.Type.STRONG)))
            .max()
            .orElse(0);
    float points = Math.max(160, (float) widest / theme.scale() + 32);
    List<Panel> lines =
        options.stream()
            .map(option -> line(theme, option, option.name().equals(under.text()), points))
            .toList();
    Panel list =
        theme.card(
            theme.row(
                8,
                Lists.partition(lines, MOST_LINES).stream()
                    .map(column -> theme.column(4, column))
                    .toList()),
            Theme.CARD,
            8);
    Vector3f corner = under.getWorldTranslation();
    int margin = theme.px(8);
    placeAt(
        list,
        Math.min(corner.x - theme.px(10), width() - margin - FixedPanel.widthOf(list)),
        Math.min(
            height() - corner.y + under.height + theme.px(4),
            height() - margin - FixedPanel.heightOf(list)),
        10);
  }

  private Panel line(Theme theme, Dropdown.Option option, boolean chosen, float width) {
    Button button =
        theme.button(
            option.name(),
            () -> {
              choose.accept(option.name());
              escape();
            });
    button.setTextHAlignment(HAlignment.Left);
    theme.withWidth(Theme.selected(button, chosen), width);
    return option.help().isEmpty()
        ? button
        : theme.row(
            12,
            button,
            theme.withWidth(theme.paragraph(option.help(), Theme.Type.SMALL, 270), 270));
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    picker = null;
    choose = name -> {};
  }
}
