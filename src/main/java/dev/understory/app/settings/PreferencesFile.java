package dev.understory.app.settings;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.Output;
import dev.understory.io.TextFile;
import dev.understory.io.TomlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the settings are kept. Nothing that cannot be read is ever overwritten: a damaged file is
 * renamed first, and one from a newer program is left alone.
 */
public record PreferencesFile(Path path) {
  /** Found without parsing, since a newer format may not be TOML as this program knows it. */
  private static final Pattern FORMAT =
      Pattern.compile("(?m)^\\s*[\"']?format[\"']?\\s*=\\s*[\"'+]?(\\d{1,30})");

  /** The settings to use, and what the user must be told of their file; that may be empty. */
  public record Loaded(Preferences preferences, String notice) {}

  /** The stored settings, or else the defaults. It never fails. */
  public Loaded load() {
    try {
      return readOrSetAside();
    } catch (BadInputException e) {
      return new Loaded(
          Preferences.DEFAULTS,
          e.getMessage() + "\n\nThe default settings are used, and changes last until you quit.");
    }
  }

  /**
   * Writes the settings, whole or not at all, and returns what the user must be told.
   *
   * @throws BadInputException if the file must be left alone, or its folder cannot be written in
   * @throws UncheckedIOException if writing fails
   */
  String save(Preferences preferences) {
    // An editor or another release may have changed it since it was loaded.
    String notice = readOrSetAside().notice();
    Output.write(
        Files.exists(path) ? Input.real(path) : path,
        Output.text(PreferencesToml.text(preferences)));
    return notice;
  }

  private Loaded readOrSetAside() {
    if (!Files.exists(path)) {
      return new Loaded(Preferences.DEFAULTS, "");
    }
    try {
      return new Loaded(PreferencesToml.parse(TomlFile.read(path)), "");
    } catch (BadInputException damage) {
      refuseIfNewer();
      return new Loaded(
          Preferences.DEFAULTS,
          Words.format(
              "%s\n\nThe file is kept as %s. To use it again, mend it and give it its name back.",
              String.valueOf(damage.getMessage()), setAside(damage).getFileName()));
    }
  }

  private void refuseIfNewer() {
    String text;
    try {
      text = TextFile.read(path, Limits.TEXT_FILE_BYTES);
    } catch (BadInputException unreadable) {
      return;
    }
    Matcher format = FORMAT.matcher(text);
    if (format.find() && Double.parseDouble(format.group(1)) > PreferencesToml.FORMAT) {
      throw new BadInputException(
          Words.format(
              "%s: format %s needs a newer Understory; this one reads format %d, and leaves the"
                  + " file as it is.",
              path, format.group(1), PreferencesToml.FORMAT));
    }
  }

  private Path setAside(BadInputException damage) {
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    try {
      return Files.move(path, new OutputFolder(folder).free("settings-damaged", "toml"));
    } catch (IOException e) {
      throw new BadInputException(
          damage.getMessage() + " (it cannot be renamed, so it is left as it is)", e);
    }
  }
}
