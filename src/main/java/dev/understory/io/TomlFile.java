package dev.understory.io;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A parsed level, species or settings file, which knows the line of each key for messages. */
public final class TomlFile {
  /** The newest format that this program reads. */
  public static final int FORMAT = 2;

  /** What a file that names no format is read as, in every release. */
  private static final int UNSTATED_FORMAT = 1;

  private final Path path;
  private final String source;
  private final TomlParseResult root;

  private TomlFile(String source, Path path) {
    this.path = path;
    this.source = source;
    try {
      root = Toml.parse(source);
    } catch (StackOverflowError e) {
      throw new BadInputException(path + ": brackets are nested too deeply; remove them", e);
    } catch (RuntimeException | AssertionError e) {
      // The parser trips over some broken escapes, and then knows no place.
      throw new BadInputException(
          path + ": not valid TOML; check what follows each backslash in a quoted text", e);
    }
    if (root.hasErrors()) {
      // A newer format may be a newer TOML.
      checkFormat();
      TomlParseError error = root.errors().get(0);
      String line = source.lines().skip(error.position().line() - 1L).findFirst().orElse("");
      throw new BadInputException(
          Words.format(
              "%s:%d:%d: not valid TOML: %s; %s",
              path,
              error.position().line(),
              error.position().column(),
              String.valueOf(error.getMessage()),
              remedy(line)));
    }
  }

  public static TomlFile read(Path path) {
    return new TomlFile(TextFile.read(path, Limits.TEXT_FILE_BYTES), path);
  }

  /** A file from a folder of the jar. */
  public static TomlFile shipped(String folder, String name) {
    return new TomlFile(TextFile.shipped(folder + "/" + name + ".toml"), Path.of(name + ".toml"));
  }

  private static String remedy(String line) {
    if (line.contains("\\")) {
      return "write a path with / or in 'single quotes'";
    }
    return line.matches(".*=\\s*-?\\d+,\\d.*")
        ? "write a decimal point, not a comma"
        : "write each key once, as key = 12 or key = \"word\", with straight quotes";
  }

  public TomlTable root() {
    return root;
  }

  /** Its name without the extension. */
  public String name() {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "");
  }

  /** The folder that its paths are relative to. */
  public Path folder() {
    return path.resolveSibling("");
  }

  /** The comment that it begins with. */
  public String summary() {
    return source
        .lines()
        .findFirst()
        .filter(line -> line.startsWith("#"))
        .orElse("#")
        .substring(1)
        .strip();
  }

  /** Its format, or a refusal if this program does not read that. */
  @CanIgnoreReturnValue
  public int checkFormat() {
    long format = whole("format", UNSTATED_FORMAT);
    if (format < 1 || format > FORMAT) {
      String remedy = format > FORMAT ? "it needs a newer Understory" : "write format = " + FORMAT;
      throw new BadInputException(
          Words.format(
              "%s: format %d is not known to this program, which reads up to format %d; %s",
              place(root, "format"), format, FORMAT, remedy));
    }
    return (int) format;
  }

  /** Refuses the first key of a table that is not known. */
  public void checkKeys(TomlTable table, List<String> known) {
    for (String key : keys(table)) {
      if (!known.contains(key)) {
        throw new BadInputException(
            place(table, key)
                + ": unknown key "
                + key
                + "; did you mean "
                + Words.nearest(key, known)
                + "?");
      }
    }
  }

  /** A whole number from above the first section. */
  public long whole(String key, long fallback) {
    Object value = root.get(key);
    if (value != null && !(value instanceof Long)) {
      throw new BadInputException(
          place(root, key) + ": " + key + " takes a whole number, without quotes");
    }
    return value == null ? fallback : (Long) value;
  }

  /** A value as parameters read it; a list of words gives one word to a line. */
  public String text(TomlTable table, String key) {
    Object value = table.get(List.of(key));
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(String.class::isInstance)) {
      return array.toList().stream().map(word -> word + "\n").collect(Collectors.joining());
    }
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(Number.class::isInstance)) {
      return array.toList().toString();
    }
    if (value instanceof TomlArray || value instanceof TomlTable) {
      throw new BadInputException(
          place(table, key)
              + ": "
              + key
              + " holds a list or a table; every key takes one value, or a list of names or of"
              + " numbers");
    }
    return value instanceof Double real && Double.isFinite(real)
        ? Words.exact(real)
        : String.valueOf(value);
  }

  /** The keys of a table, in the order of the file. */
  public List<String> keys(TomlTable table) {
    return table.keySet().stream()
        .sorted(Comparator.comparingInt((String key) -> line(table, key)).thenComparing(key -> key))
        .toList();
  }

  /** The file and line of a key. */
  public String place(TomlTable table, String key) {
    return path + ":" + line(table, key);
  }

  private static int line(TomlTable table, String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? 1 : position.line();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
