package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.io.Input;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One key and value, from a level file or the command line.
 *
 * @param place where it was written, for messages
 */
record Assignment(String place, Section<?> section, String key, String text) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([^.=\\s]+)\\.([^=\\s]+)\\s*=(.*)", Pattern.DOTALL);
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");

  private static final Pattern LIST = Pattern.compile("\\[(.*)]");

  /** Reads {@code section.key=value}, where the value may be in quotes. */
  static Assignment parse(String argument) {
    String place = "--set " + argument;
    Matcher form = FORM.matcher(argument);
    if (!form.matches()) {
      String remedy =
          argument.startsWith("seed=")
              ? "use --seed N"
              : "write section.key=value, as in terrain.octaves=5";
      throw new BadInputException(place + ": not an assignment to a section's key; " + remedy);
    }
    String text = form.group(3).strip();

    try {
      return new Assignment(place, Section.named(form.group(1)), form.group(2), unquoted(text));
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  private static String unquoted(String text) {
    Matcher quoted = QUOTED.matcher(text.strip());
    return quoted.matches() ? quoted.group(2) : text;
  }

  /** A list may be written as in a level file. */
  private static String unbracketed(String text) {
    Matcher list = LIST.matcher(text);
    return list.matches()
        ? Arrays.stream(list.group(1).split(",", -1))
            .map(Assignment::unquoted)
            .collect(Collectors.joining(","))
        : text;
  }

  /** Applies those that choose a generator, then the rest, with paths taken from {@code folder}. */
  static Level applyAll(Level level, List<Assignment> assignments, Path folder) {
    Level result = level;
    for (Assignment assignment :
        assignments.stream()
            .sorted(Comparator.comparing(Assignment::choosesGenerator).reversed())
            .toList()) {
      result = assignment.applyTo(result, folder);
    }
    return result;
  }

  private boolean choosesGenerator() {
    return section.selector().filter(selector -> selector.name().equals(key)).isPresent();
  }

  private Level applyTo(Level level, Path folder) {
    try {
      Param<?> param = section.param(key, level.settings(section));
      if (param instanceof Param.File && namesAFile(text)) {
        return level.with(section, key, locate(folder, text));
      }
      if (param instanceof Param.Names names) {
        return level.with(
            section,
            key,
            names.format(
                names.parse(unbracketed(text)).stream()
                    .map(name -> hasExtension(name) ? locate(folder, name) : name)
                    .toList()));
      }
      return level.with(section, key, text);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  /** Whether the value of a file parameter is a path, and neither empty nor a shipped map. */
  static boolean namesAFile(String text) {
    return !text.isEmpty() && !HeightmapTerrain.SHIPPED.contains(text);
  }

  /** Whether a name in a list is a path: a shipped thing's name has no extension. */
  static boolean hasExtension(String name) {
    return !Input.extension(Input.path(name)).isEmpty();
  }

  /** The full path of a file that is named in a file in {@code folder}. */
  static String locate(Path folder, String text) {
    Path file = folder.resolve(Input.path(text));
    if (!Files.exists(file)) {
      // A level from Windows may part its folders with backslashes.
      file = folder.resolve(Input.path(text.replace('\\', '/')));
    }
    return Input.real(file).toString();
  }
}
