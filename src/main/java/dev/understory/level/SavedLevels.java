package dev.understory.level;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.understory.core.BadInputException;
import dev.understory.io.Input;
import dev.understory.io.Output;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The levels that a user has saved from the game: one file each, in a folder. */
public record SavedLevels(Path folder) {
  private static final String EXTENSION = ".toml";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}");

  /** Names that Windows gives to devices, whatever the extension. */
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

  /** The level files of the folder by name; none if it cannot be read. */
  public SortedMap<String, Path> files() {
    SortedMap<String, Path> files = new TreeMap<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      String name = file.getName();
      if (name.endsWith(EXTENSION) && file.isFile()) {
        files.put(name.substring(0, name.length() - EXTENSION.length()), file.toPath());
      }
    }
    return files;
  }

  /**
   * Whether saving under a name would replace a file.
   *
   * @throws BadInputException if a level cannot have that name
   */
  public boolean holds(String name) {
    return Files.exists(file(name));
  }

  /** The name {@code stem}, or with the first number after it that makes it new. */
  public String freshName(String stem) {
    String name = stem;
    for (int number = 2; holds(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  /**
   * Writes a level with every parameter spelt out, and returns its file.
   *
   * @param replace whether the user has agreed to lose a level of that name
   * @throws BadInputException if the name is not fit, or is taken and may not be replaced
   */
  @CanIgnoreReturnValue
  public Path save(Level level, String name, boolean replace) {
    Path file = file(name);
    if (!replace && holds(name)) {
      throw new BadInputException(
          file + ": a level of this name is saved already; choose another name");
    }
    Output.write(file, Output.text(LevelFile.text(level, folder)));
    return file;
  }

  private Path file(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "A name takes 1 to 40 letters, digits, spaces, - and _, and begins with a letter or"
              + " digit.");
    }
    if (Levels.SHIPPED.contains(name) || DEVICE.matcher(name).matches()) {
      throw new BadInputException("The name " + name + " is reserved; choose another.");
    }
    return folder.resolve(Input.path(name + EXTENSION));
  }
}
