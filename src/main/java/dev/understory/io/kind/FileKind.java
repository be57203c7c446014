package dev.understory.io.kind;

import dev.understory.core.BadInputException;
import dev.understory.io.Input;
import dev.understory.io.grid.GridFile;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.stand.StandFile;
import java.nio.file.Path;
import java.util.List;

/**
 * What a file holds. Every command and screen that takes a file of any kind asks here. Each reader
 * says whether a file looks like its own, and this class settles the order in which they are asked.
 */
public enum FileKind {
  LEVEL("a level"),
  HEIGHTMAP("a heightmap"),
  GRID("a cave map"),
  STAND("a stand of trees"),
  GRAMMAR("a grammar"),
  UNKNOWN("of no known kind");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /**
   * The kind of a file.
   *
   * @throws BadInputException if there is no such file
   */
  public static FileKind of(Path file) {
    Input.checkExists(file);
    String extension = Input.extension(file);
    if (extension.equals("toml")) {
      return LEVEL;
    }
    if (List.of("lsys", "l", "lpy").contains(extension)) {
      return GRAMMAR;
    }
    if (GridFile.holdsGrid(file)) {
      return GRID;
    }
    if (HeightmapFile.claims(file)) {
      return HEIGHTMAP;
    }
    if (StandFile.holdsStand(file)) {
      return STAND;
    }
    // The content is faulty, and the reader that the name suggests can best say how.
    return switch (extension) {
      case "csv", "tsv", "geojson" -> STAND;
      case "map", "txt", "tmx" -> GRID;
      default -> UNKNOWN;
    };
  }

  /** The refusal of a file of this kind, where it is not {@code wanted}. */
  public BadInputException refusal(Path file, String wanted) {
    return new BadInputException(
        file + ": not a kind of file that can be used here: it is " + description + "; " + wanted);
  }
}
