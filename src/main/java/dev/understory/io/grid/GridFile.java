package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import dev.understory.io.heightmap.HeightmapFile;
import java.nio.file.Path;
import java.util.List;

/** Reads a cave grid from a file of any kind that holds one. */
public final class GridFile {
  private static final List<String> TEXTS = List.of("map", "txt");
  private static final List<String> IMAGES = List.of("png", "gif", "bmp");

  /** The largest grid in UTF-16 with CR LF line ends, and room to spare. */
  private static final long TEXT_BYTES = 3L * Limits.CAVE_SIDE * Limits.CAVE_SIDE;

  private GridFile() {}

  /**
   * Whether a file is meant as a grid: a text map with no heights, or an image of just black and
   * white.
   */
  public static boolean holdsGrid(Path file) {
    String extension = Input.extension(file);
    return (TEXTS.contains(extension) && !HeightmapFile.claims(file))
        || (IMAGES.contains(extension) && GridImage.isBlackAndWhite(file));
  }

  /**
   * Reads an image by its extension, and anything else as text.
   *
   * @throws BadInputException if it cannot be read, or is no grid
   */
  public static CaveGrid read(Path file) {
    return IMAGES.contains(Input.extension(file))
        ? GridImage.read(file)
        : GridText.parse(TextFile.read(file, TEXT_BYTES), file);
  }
}
