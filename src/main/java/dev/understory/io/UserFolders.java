package dev.understory.io;

import java.nio.file.Path;

/** Where this program keeps things for the user, by the custom of each system. */
public final class UserFolders {
  private UserFolders() {}

  /** For what can be made again. The folder may not exist yet. */
  public static Path cache() {
    return bySystem("LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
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
