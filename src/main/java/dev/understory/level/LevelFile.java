package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.io.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads and writes a level as TOML. */
public final class LevelFile {
  /** The newest format that this program reads, and the one that it writes. */
  static final int FORMAT = 1;

  static final long DEFAULT_SEED = 7;

  private LevelFile() {}

  /** Reads a level file. */
  public static Level read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    return parse(TextFile.read(file, Limits.TEXT_FILE_BYTES), name, file);
  }

  /** Reads the text of {@code file}, which messages name and paths are relative to. */
  static Level parse(String text, String name, Path file) {
    TomlTable toml = syntax(text, file);
    long format = whole(toml, "format", FORMAT, file);
    if (format != FORMAT) {
      String remedy = format > FORMAT ? "it needs a newer Understory" : "write format = " + FORMAT;
      throw new BadInputException(
          Words.format(
              "%s: format %d is not known to this program, which reads format %d; %s",
              place(toml, "format", file), format, FORMAT, remedy));
    }
    Level level = new Level(name, whole(toml, "seed", DEFAULT_SEED, file));
    List<Assignment> assignments = new ArrayList<>();
    for (String key : inFileOrder(toml)) {
      if (toml.get(List.of(key)) instanceof TomlTable table) {
        Section<?> section = section(key, place(toml, key, file));
        level = level.with(section, Settings.DEFAULTS);
        inFileOrder(table)
            .forEach(inner -> assignments.add(assignment(section, table, inner, file)));
      } else if (!key.equals("format") && !key.equals("seed")) {
        throw strayKey(key).at(place(toml, key, file));
      }
    }
    if (Section.ALL.stream().noneMatch(level::has)) {
      level = level.with(Section.FOREST, Settings.DEFAULTS);
    }
    return Assignment.applyAll(level, assignments, file.resolveSibling(""));
  }

  private static TomlTable syntax(String text, Path file) {
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInputException(file + ": brackets are nested too deeply for a level file", e);
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      String line = text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
      throw new BadInputException(
          Words.format(
              "%s:%d:%d: not valid TOML: %s; %s",
              file,
              error.position().line(),
              error.position().column(),
              String.valueOf(error.getMessage()),
              remedy(line)));
    }
    return toml;
  }

  private static String remedy(String line) {
    if (line.contains("\\")) {
      return "write a path with / or in 'single quotes'";
    }
    return line.matches(".*=\\s*-?\\d+,\\d.*")
        ? "write a decimal point, not a comma"
        : "write each key once, as key = 12 or key = \"word\", with straight quotes";
  }

  private static List<String> inFileOrder(TomlTable table) {
    return table.keySet().stream()
        .sorted(Comparator.comparingInt((String key) -> line(table, key)).thenComparing(key -> key))
        .toList();
  }

  private static Section<?> section(String name, String place) {
    try {
      return Section.named(name);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  private static Assignment assignment(Section<?> section, TomlTable table, String key, Path file) {
    Object value = table.get(List.of(key));
    String place = place(table, key, file);
    if (key.equals("seed") || key.equals("format")) {
      throw new BadInputException(
          place + ": " + key + " belongs above the first [section]; move it there");
    }
    if (value instanceof TomlArray || value instanceof TomlTable) {
      throw new BadInputException(
          place
              + ": "
              + section
              + "."
              + key
              + " holds a list or a table; every key takes one value");
    }
    String text =
        value instanceof Double real && Double.isFinite(real)
            ? Words.exact(real)
            : String.valueOf(value);
    return new Assignment(place, section, key, text);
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

  private static long whole(TomlTable toml, String key, long fallback, Path file) {
    Object value = toml.get(key);
    if (value != null && !(value instanceof Long)) {
      throw new BadInputException(
          place(toml, key, file) + ": " + key + " takes a whole number, without quotes");
    }
    return value == null ? fallback : (Long) value;
  }

  private static int line(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }

  private static String place(TomlTable table, String key, Path file) {
    return file + ":" + line(table, key);
  }

  /**
   * The text of a level with every parameter spelt out, for a file in {@code folder}. Paths inside
   * that folder are written relative to it, and others in full.
   */
  public static String text(Level level, Path folder) {
    StringBuilder text =
        new StringBuilder("format = " + FORMAT + "\nseed = " + level.seed() + "\n");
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
    if (param instanceof Param.File && !value.isEmpty()) {
      Path base = folder.toAbsolutePath().normalize();
      Path file = Path.of(value).toAbsolutePath();
      Path shown = file.startsWith(base) ? base.relativize(file) : file;
      return quoted(shown.toString().replace(shown.getFileSystem().getSeparator(), "/"));
    }
    boolean word =
        param instanceof Param.Choice || param instanceof Param.File || value.equals("auto");
    return word ? quoted(value) : value;
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
