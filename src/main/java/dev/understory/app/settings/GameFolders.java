package dev.understory.app.settings;

import dev.understory.io.UserFolders;
import java.nio.file.Path;

/**
 * Where the game keeps the user's files. None of the folders need exist yet.
 *
 * @param exports where the export proposes to write
 */
public record GameFolders(Path settings, Path levels, Path trees, Path screenshots, Path exports) {
  /** Those that the user's system has for the purpose. */
  public static GameFolders ofUser() {
    return new GameFolders(
        UserFolders.settings(),
        UserFolders.levels(),
        UserFolders.trees(),
        UserFolders.screenshots(),
        UserFolders.exports());
  }

  /** The file of the blind tests' votes, beside the folder of levels. */
  public Path votes() {
    return levels.resolveSibling("votes.csv");
  }

  /** All within one folder, for a game that must leave the user's own alone. */
  public static GameFolders under(Path root) {
    return new GameFolders(
        root,
        root.resolve("levels"),
        root.resolve("trees"),
        root.resolve("screenshots"),
        root.resolve("out"));
  }
}
