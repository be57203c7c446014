package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.io.TomlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Reads and writes a level as TOML. */
public final class LevelFile {
  static final long DEFAULT_SEED = 7;

  private LevelFile() {}

  /**
   * Reads a level file. Paths in it are relative to its folder.
   *
   * @throws BadInputException if it cannot be read, holds a mistake or is of a newer format
   */
  public static Level read(Path file) {
    return parse(TomlFile.read(file)).readFrom(file);
  }

  static Level parse(TomlFile file) {
    int format = file.checkFormat();
    TomlTable toml = file.root();
    Level level = new Level(file.name(), file.whole("seed", DEFAULT_SEED)).withFormat(format);
    List<Assignment> assignments = new ArrayList<>();
    for (String key : file.keys(toml)) {
      if (toml.get(List.of(key)) instanceof TomlTable table) {
        Section<?> section = section(key, file.place(toml, key));
        level = level.with(section, Settings.DEFAULTS);
        file.keys(table).forEach(inner -> assignments.add(assignment(section, table, inner, file)));
      } else if (!key.equals("format") && !key.equals("seed")) {
        throw strayKey(key).at(file.place(toml, key));
      }
    }
    if (Section.ALL.stream().noneMatch(level::has)) {
      level = level.with(Section.FOREST, Settings.DEFAULTS);
    }
    return Assignment.applyAll(level, assignments, file.folder());
  }

  private static Section<?> section(String name, String place) {
    try {
      return Section.named(name);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  private static Assignment assignment(
      Section<?> section, TomlTable table, String key, TomlFile file) {
    String place = file.place(table, key);
    if (key.equals("seed") || key.equals("format")) {
      throw new BadInputException(
          place + ": " + key + " belongs above the first [section]; move it there");
    }
    return new Assignment(place, section, key, file.text(table, key));
  }

  private static BadInputException strayKey(String key) {
    List<String> known = new ArrayList<>(List.of("format", "seed"));
    for (Section<?> section : Section.ALL) {
      if (section.name().equals(key)) {
        return new BadInputException(
            key + " is a section; write [" + key + "] on a line of its own");
      }
      if (section.params(Settings.DEFAULTS).stream().anyMatch(param -> param.name().equals(key))) {
        return new BadInputException(key + " belongs in a section; put it under [" + section + "]");
      }
    }
    return new BadInputException(
        "unknown key " + key + "; did you mean " + Words.nearest(key, known) + "?");
  }

  /**
   * The text of a level with every parameter spelt out, for a file in {@code folder}. Paths inside
   * that folder are written relative to it, and others in full.
   */
  public static String text(Level level, Path folder) {
    StringBuilder text =
        new StringBuilder("format = " + level.format() + "\nseed = " + level.seed() + "\n");
    for (Section<?> section : Section.ALL) {
      if (level.has(section)) {
        Settings settings = level.settings(section);
        text.append("\n[").append(section.name()).append("]\n");
        for (Param<?> param : section.params(settings)) {
          text.append(param.name())
              .append(" = ")
              .append(literal(param, settings.text(param), folder))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  private static String literal(Param<?> param, String value, Path folder) {
    if (param instanceof Param.Names names) {
      return names.parse(value).stream()
          .map(name -> path(name, folder))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (param instanceof Param.File) {
      return path(value, folder);
    }
    boolean word =
        param instanceof Param.Choice
            || value.equals("auto")
            || (param instanceof Param.Numbers numbers && value.equals(numbers.absent()));
    return word ? quoted(value) : value;
  }

  /** A shipped thing's name, which has no extension, stays as it is. */
  private static String path(String value, Path folder) {
    if (!Assignment.hasExtension(value) && !Path.of(value).isAbsolute()) {
      return quoted(value);
    }
    Path base = folder.toAbsolutePath().normalize();
    Path file = Path.of(value).toAbsolutePath();
    Path shown = file.startsWith(base) ? base.relativize(file) : file;
    return quoted(
        file.equals(base)
            ? "."
            : shown.toString().replace(shown.getFileSystem().getSeparator(), "/"));
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
