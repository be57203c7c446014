package dev.understory.app.settings;

import com.google.common.base.Splitter;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.KeyBindings;
import dev.understory.app.input.PhysicalKey;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.io.TomlFile;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** The text of the settings file. Whatever a file leaves out has its default. */
final class PreferencesToml {
  /** The newest format that this program reads, and the one that it writes. */
  static final int FORMAT = 1;

  private static final String KEYS = "keys";

  private PreferencesToml() {}

  static String text(Preferences preferences) {
    StringBuilder text =
        new StringBuilder("# Understory's settings. The game rewrites this file.\n");
    text.append("format = " + FORMAT + "\n\n");
    for (Param<?> param : Preferences.PARAMS) {
      String value = preferences.values().text(param);
      String line = param.name() + " = " + (param instanceof Param.Choice ? quoted(value) : value);
      text.append(Words.format("%-22s # %s\n", line, param.range()));
    }
    text.append("\n[" + KEYS + "]\n");
    for (InputAction key : InputAction.values()) {
      text.append(
          preferences.keys().of(key).stream()
              .map(cap -> quoted(cap.name()))
              .collect(Collectors.joining(", ", key.settingName() + " = [", "]\n")));
    }
    return text.toString();
  }

  private static String quoted(String word) {
    return '"' + word + '"';
  }

  /** Reads a file, or refuses it with the line at fault. */
  static Preferences parse(TomlFile file) {
    TomlTable root = file.root();
    if (file.whole("format", FORMAT) != FORMAT) {
      throw new BadInputException(file.place(root, "format") + ": write format = " + FORMAT);
    }
    file.checkKeys(
        root,
        Stream.concat(Stream.of("format", KEYS), Preferences.PARAMS.stream().map(Param::name))
            .toList());
    Settings values = Settings.DEFAULTS;
    for (Param<?> param : Preferences.PARAMS) {
      if (root.contains(param.name())) {
        String text = file.text(root, param.name());
        try {
          values = values.withText(param, text);
        } catch (BadInputException e) {
          throw e.at(file.place(root, param.name()));
        }
      }
    }
    if (root.contains(KEYS) && !root.isTable(KEYS)) {
      throw new BadInputException(file.place(root, KEYS) + ": write the keys under [keys]");
    }
    return new Preferences(values, bindings(file, root.getTableOrEmpty(KEYS)));
  }

  private static KeyBindings bindings(TomlFile file, TomlTable table) {
    file.checkKeys(
        table, Arrays.stream(InputAction.values()).map(InputAction::settingName).toList());
    Map<InputAction, List<PhysicalKey>> given = new EnumMap<>(InputAction.class);
    Set<PhysicalKey> taken = new HashSet<>();
    for (String name : file.keys(table)) {
      String text = file.text(table, name);
      try {
        given.put(InputAction.valueOf(name.toUpperCase(Locale.ROOT)), caps(text, taken));
      } catch (BadInputException e) {
        throw e.at(file.place(table, name));
      }
    }
    return KeyBindings.withDefaults(given);
  }

  private static List<PhysicalKey> caps(String text, Set<PhysicalKey> taken) {
    List<PhysicalKey> caps =
        Splitter.on('\n')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(text)
            .map(PhysicalKey::named)
            .toList();
    if (caps.size() > KeyBindings.SLOTS) {
      throw new BadInputException(caps.size() + " keys are named; keep " + KeyBindings.SLOTS);
    }
    for (PhysicalKey cap : caps) {
      if (!taken.add(cap)) {
        throw new BadInputException(quoted(cap.name()) + " is bound twice; remove one");
      }
    }
    return caps;
  }
}
