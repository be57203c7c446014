package dev.understory.app.settings;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import dev.understory.app.ui.LabelledSlider;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.scene.Quality;
import java.util.List;
import java.util.Objects;

/** The settings. Each change acts at once, on the world that shows around the card. */
public final class SettingsScreen extends Screen {
  private static final int WIDTH = 280;

  private final PreferenceState settings;
  private final KeyBindingsPanel keys;
  private boolean resetting;

  public SettingsScreen(ScreenStack screens, PreferenceState settings) {
    super(screens, Layer.SHEET);
    this.settings = settings;
    keys = new KeyBindingsPanel(this, settings);
  }

  @Override
  protected void build(Theme theme) {
    dim(0.2f);
    Panel left =
        theme.column(
            12,
            theme.label("Settings", Theme.Type.TITLE),
            theme.groupHeading("Picture"),
            quality(theme),
            slider(theme, Preferences.FIELD_OF_VIEW),
            flag(theme, Preferences.FULL_SCREEN),
            flag(theme, Preferences.STATISTICS),
            theme.space(0, 0),
            theme.groupHeading("Mouse"),
            slider(theme, Preferences.MOUSE_SPEED),
            flag(theme, Preferences.INVERT_Y),
            flag(theme, Preferences.RAW_MOUSE),
            theme.space(0, 6),
            footer(theme));
    place(theme.card(theme.row(24, left, theme.rule(), keys.build()), Theme.SHEET, 24), 0.5f, 0.5f);
  }

  private Panel quality(Theme theme) {

    String chosen =
        settings.qualityFromCommandLine()
            ? Words.spell(settings.quality())
            : settings.preferences().get(Preferences.QUALITY);
    List<Button> options =
        Preferences.QUALITY.options().stream()
            .map(
                name ->
                    Theme.selected(
                        chip(name, () -> settings.chooseQuality(name)), name.equals(chosen)))
            .toList();
    return theme.column(
        6,
        theme.label(Preferences.QUALITY.help(), Theme.Type.BODY),
        theme.equalRow(WIDTH, options),
        theme.label(hint(), Theme.Type.SMALL));
  }

  private String hint() {

    if (settings.qualityFromCommandLine()) {
      return "From --quality, for this run only.";
    }
    if (settings.preferences().quality().isEmpty()) {
      return settings.automatic() == Quality.LOW
          ? "Low, since this machine draws in software."
          : "Medium, or low on a software renderer.";
    }

    return switch (settings.quality()) {
      case LOW -> "For software renderers and old laptops.";
      case MEDIUM -> "For most machines.";
      case HIGH -> "For a strong graphics card.";
    };
  }

  private Panel slider(Theme theme, Param.Real param) {
    LabelledSlider slider = new LabelledSlider(theme, WIDTH, param);
    slider.show(param, settings.preferences().get(param));
    return slider.onMove(
        value -> {
          settings.change(settings.preferences().with(param, value));
          slider.show(param, value);
        });
  }

  private Panel flag(Theme theme, Param.Flag param) {
    boolean on = settings.preferences().get(param);
    Button button = chip(on ? "on" : "off", () -> settings.toggle(param));
    button.setName(param.name());
    return theme.row(
        0,
        theme.withWidth(theme.label(param.help(), Theme.Type.BODY), WIDTH - 67),
        theme.withWidth(Theme.selected(button, on), 67));
  }

  private Button chip(String text, Runnable change) {
    return theme()
        .chip(
            text,
            () -> {
              keys.stopListening();
              resetting = false;
              change.run();
              rebuild();
            });
  }

  /** A reset takes a second click, since it loses every binding. */
  private Panel footer(Theme theme) {
    Button reset =
        theme.button(
            resetting ? "Click again to reset" : "Reset to defaults",
            () -> {
              keys.stopListening();
              resetting = !resetting;
              if (!resetting) {
                settings.change(Preferences.DEFAULTS);
              }
              rebuild();
            });
    return theme.row(
        8,
        theme.withWidth(Theme.selected(theme.button("Done", this::escape), true), 96),
        theme.withWidth(reset, WIDTH - 104));
  }

  /** These two have keys of their own, which work while this is open. */
  @Override
  public void update(float tpf) {
    Preferences now = settings.preferences();
    follow(Objects.hash(now.get(Preferences.FULL_SCREEN), now.get(Preferences.STATISTICS)));
  }

  @Override
  protected void escape() {
    close();
    screens().openMenu();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    keys.stopListening();
    resetting = false;
  }
}
