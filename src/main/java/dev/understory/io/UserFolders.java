package dev.understory.io;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where this program keeps things for the user, by the custom of each system. */
public final class UserFolders {
  private UserFolders() {}

  /** For what can be made again. The folder may not exist yet. */
  public static Path cache() {
    return bySystem("LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
  }

  /**
   * For the levels that the user saves, unless the system property {@code understory.levels} names
   * another. The folder may not exist yet.
   */
  public static Path levels() {
    String given = System.getProperty("understory.levels", "");
    return given.isBlank() ? data().resolve("levels") : Path.of(given);
  }

  /** For the user's own grammars and exported trees. The folder may not exist yet. */
  public static Path trees() {
    return data().resolve("trees");
  }

  /** For the game's screenshots. The folder may not exist yet. */
  public static Path screenshots() {
    return data().resolve("screenshots");
  }

  /** Where the game proposes to export: {@code out} here or, if that is read-only, the user's. */
  public static Path exports() {
    Path here = Path.of("").toAbsolutePath();
    return Files.isWritable(here) ? here.resolve("out") : data().resolve("exports");
  }

  /** For the game's settings. The folder may not exist yet. */
  public static Path settings() {
    return bySystem("APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
  }

  private static Path data() {
    return bySystem("APPDATA", "Library/Application Support", "XDG_DATA_HOME", ".local/share");
  }

  private static Path bySystem(
      String windowsVariable, String onMac, String xdgVariable, String elsewhere) {
    String system = System.getProperty("os.name", "");
    Path home = Path.of(System.getProperty("user.home", "."));
    if (system.startsWith("Mac")) {
      return home.resolve(onMac).resolve("understory");
    }
    String given = System.getenv(system.startsWith("Windows") ? windowsVariable : xdgVariable);
    return (given == null || given.isBlank() ? home.resolve(elsewhere) : Path.of(given))
        .resolve("understory");
  }
}
