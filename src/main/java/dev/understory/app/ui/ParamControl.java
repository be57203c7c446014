package dev.understory.app.ui;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.core.GuiControl;
import com.simsilica.lemur.focus.FocusChangeEvent;
import com.simsilica.lemur.focus.FocusChangeListener;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * The control that a parameter's declaration calls for: a slider with a field to type in, a picker,
 * a switch, or a field alone.
 */
public final class ParamControl extends FixedPanel {
  /** Its height in points. */
  public static final int POINTS = 32;

  private static final String AUTO = "auto";

  private final DropdownScreen list;
  private final Messages messages;
  private final Theme theme;
  private final Param<?> param;
  private final Consumer<String> change;
  private final Consumer<String> hint;
  private String value;
  private Runnable refresh = () -> {};

  /**
   * One of a width in pixels.
   *
   * @param value the present value, as a user writes it
   * @param change hears of each new, legal value
   * @param hint is given the help while the pointer is over it
   */
  public ParamControl(
      DropdownScreen list,
      Messages messages,
      Param<?> param,
      String value,
      float width,
      Consumer<String> change,
      Consumer<String> hint) {
    super(width, list.theme().px(POINTS));
    this.list = list;
    this.messages = messages;
    this.theme = list.theme();
    this.param = param;
    this.value = value;
    this.change = change;
    this.hint = hint;
    setName(param.name());
    setBackground(new QuadBackgroundComponent(Theme.CLEAR));
    explained(this);
    Label name = theme.label(param.name().replace('_', ' '), Theme.Type.SMALL);
    Optional<SliderRange> range = SliderRange.of(param, number().orElse(0));
    if (range.isPresent()) {
      put(name, 0, 0);
      addSlider(range.get());
    } else {
      put(name, 0, theme.px(6));
      Panel control =
          explained(plainControl(Math.min(0.6f * width, width - widthOf(name) - theme.px(8))));
      put(control, width - widthOf(control), theme.px(2));
    }
    refresh.run();
  }

  private <T extends Panel> T explained(T element) {
    String usual = param.fallbackText().isEmpty() ? "" : "; the default is " + param.fallbackText();
    return PointerEvents.explain(
        element,
        Words.format("%s: %s. It takes %s%s.", param.name(), param.help(), param.range(), usual),
        hint);
  }

  private void addSlider(SliderRange range) {
    Slider slider = new Slider(theme, width, share -> set(Words.exact(range.value(share))));
    put(explained(slider), 0, theme.px(15));
    String unit =
        param instanceof Param.Real real
            ? real.unit()
            : param instanceof Param.Whole whole ? whole.unit() : ((Param.Auto) param).unit();
    Label unitLabel = theme.label(unit.isEmpty() ? "" : " " + unit, Theme.Type.SMALL);
    float right = width - (unit.isEmpty() ? 0 : widthOf(unitLabel));

    TextField field = field(theme.px(64));
    field.setBackground(new QuadBackgroundComponent(Theme.CLEAR));
    field.setTextHAlignment(HAlignment.Right);
    explained(field);
    Button auto = theme.chip("reset to auto", () -> set(AUTO));
    auto.setBackground(theme.rounded(Theme.RAISED, 4, 6, 0));
    refresh =
        () -> {
          field.setText(value);
          // "auto" has no unit.
          put(unitLabel, right, 0).setText(number().isEmpty() || unit.isEmpty() ? "" : " " + unit);
          put(field, (number().isEmpty() ? width : right) - theme.px(64), 0, 2);
          number().ifPresentOrElse(number -> slider.show(range.share(number)), slider::showNothing);
          auto.removeFromParent();
          if (param instanceof Param.Auto && number().isPresent()) {
            put(auto, right - theme.px(50) - widthOf(auto), 0, 3);
          }
        };
  }

  private Panel plainControl(float room) {
    if (param instanceof Param.Choice<?> choice) {
      Dropdown picker = new Dropdown(list, value, room, options(choice), this::set, true);
      refresh = () -> picker.setText(value);
      return picker;
    }
    if (param instanceof Param.Flag) {
      Button flag =
          stretched(
              theme.chip("off", () -> set(String.valueOf(!Boolean.parseBoolean(value)))),
              theme.px(48));
      refresh =
          () ->
              Theme.selected(flag, Boolean.parseBoolean(value))
                  .setText(Boolean.parseBoolean(value) ? "on" : "off");
      return flag;
    }
    TextField field = field(room - theme.px(12));
    field.setBackground(theme.rounded(Theme.WELL, 5, 6, 4));
    refresh = () -> field.setText(value.replace('\n', ','));
    return field;
  }

  private static <T> List<Dropdown.Option> options(Param.Choice<T> choice) {
    return choice.options().stream()
        .map(option -> new Dropdown.Option(choice.format(option), ""))
        .toList();
  }

  /** A field whose text counts once Enter is pressed or the focus leaves it. */
  private TextField field(float room) {
    TextField field = theme.field(value, Theme.Type.SMALL);
    field.setPreferredWidth(Math.round(room));
    Theme.onEnter(field, () -> GuiGlobals.getInstance().releaseFocus(field));
    field
        .getControl(GuiControl.class)
        .addFocusChangeListener(
            new FocusChangeListener() {
              private String before = "";

              @Override
              public void focusGained(FocusChangeEvent event) {
                before = field.getText();
              }

              @Override
              public void focusLost(FocusChangeEvent event) {
                if (!field.getText().equals(before)) {
                  set(field.getText());
                }
              }
            });
    return field;
  }

  private OptionalDouble number() {
    Object parsed = param.parse(value);
    return parsed instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : parsed instanceof OptionalDouble auto ? auto : OptionalDouble.empty();
  }

  private void set(String text) {
    String before = value;
    try {
      value = Settings.DEFAULTS.withText(param, text).text(param);
    } catch (BadInputException e) {
      messages.failure("That value cannot be used", e);
    }
    refresh.run();
    if (!value.equals(before)) {
      change.accept(value);
    }
  }
}
