package dev.understory.app.settings;

import dev.understory.app.input.KeyBindings;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Cameras;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's settings: how the game looks and handles. None of them changes a world. */
public record Preferences(Settings values, KeyBindings keys) {
  static final String AUTO = "auto";
  static final Param.Choice<String> QUALITY =
      new Param.Choice<>(
          "quality",
          Stream.concat(Stream.of(AUTO), Arrays.stream(Quality.values()).map(Words::spell))
              .toList(),
          AUTO,
          "Quality");
  public static final Param.Real FIELD_OF_VIEW =
      Param.real(
          "field_of_view", "°", 40, 100, Cameras.DEFAULT_FIELD_OF_VIEW, "Field of view, vertical");
  public static final Param.Flag FULL_SCREEN = new Param.Flag("full_screen", false, "Full screen");
  public static final Param.Flag STATISTICS = new Param.Flag("statistics", false, "Statistics");
  public static final Param.Real MOUSE_SPEED =
      Param.real("mouse_speed", "×", 0.1, 4, 1, "Mouse speed");
  public static final Param.Flag INVERT_Y = new Param.Flag("invert_y", false, "Invert up and down");
  public static final Param.Flag RAW_MOUSE = new Param.Flag("raw_mouse", true, "Raw motion");

  /** In the order of the file. */
  static final List<Param<?>> PARAMS =
      List.of(QUALITY, FIELD_OF_VIEW, FULL_SCREEN, STATISTICS, MOUSE_SPEED, INVERT_Y, RAW_MOUSE);

  public static final Preferences DEFAULTS =
      new Preferences(Settings.DEFAULTS, KeyBindings.DEFAULTS);

  public <T> T get(Param<T> param) {
    return values.get(param);
  }

  <T> Preferences with(Param<T> param, T value) {
    return new Preferences(values.with(param, value), keys);
  }

  Preferences with(KeyBindings newKeys) {
    return new Preferences(values, newKeys);
  }

  /** The quality that was chosen; none for {@code auto}. */
  Optional<Quality> quality() {
    return Arrays.stream(Quality.values())
        .filter(quality -> Words.spell(quality).equals(get(QUALITY)))
        .findFirst();
  }
}
