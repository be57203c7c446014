package dev.understory.app;

import dev.understory.io.UserFolders;
import java.nio.file.Path;

/**
 * Where the game keeps the user's files. None of the folders need exist yet.
 *
 * @param exports where the export proposes to write
 */
public record Folders(Path settings, Path levels, Path trees, Path screenshots, Path exports) {
  /** Those that the user's system has for the purpose. */
  public static Folders ofUser() {
    return new Folders(
        UserFolders.settings(),
        UserFolders.levels(),
        UserFolders.trees(),
        UserFolders.screenshots(),
        UserFolders.exports());
  }

  /** All within one folder, for a game that must leave the user's own alone. */
  static Folders under(Path root) {
    return new Folders(
        root,
        root.resolve("levels"),
        root.resolve("trees"),
        root.resolve("screenshots"),
        root.resolve("out"));
  }
}
