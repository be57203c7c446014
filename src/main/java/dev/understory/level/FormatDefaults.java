package dev.understory.level;

import dev.understory.core.Settings;
import java.util.Map;

/**
 * What a key means when a level leaves it out. A {@link dev.understory.core.Param} declares its
 * default of format 1, which never changes; a later format's are listed here.
 */
public final class FormatDefaults {
  private static final Map<Section<?>, Settings> SECOND =
      Map.of(
          Section.TERRAIN,
          settings(
              Section.TERRAIN,
              Map.of("detail", "1", "streams", "100", "outflows", "true", "viewpoint", "true")),
          Section.FOREST,
          settings(Section.FOREST, Map.of("extent", "map", "vista", "300")),
          Section.CAVE,
          settings(Section.CAVE, Map.of("open_mouth", "true")));

  private FormatDefaults() {}

  /** The defaults of a section that differ in a format from those of the first. */
  public static Settings of(Section<?> section, int format) {
    return format < 2 ? Settings.DEFAULTS : SECOND.getOrDefault(section, Settings.DEFAULTS);
  }

  private static Settings settings(Section<?> section, Map<String, String> texts) {
    Settings settings = Settings.DEFAULTS;
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      settings = settings.withText(section.param(entry.getKey(), settings), entry.getValue());
    }
    return settings;
  }
}
