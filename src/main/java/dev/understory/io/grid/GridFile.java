package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads a cave grid from a file of any kind that holds one. */
public final class GridFile {
  private static final List<String> IMAGES = List.of("png", "gif", "bmp");

  /** The largest grid with a comma after each cell, in UTF-16, and room to spare. */
  private static final long TEXT_BYTES = 5L * Limits.CAVE_SIDE * Limits.CAVE_SIDE;

  private GridFile() {}

  /**
   * Whether a file begins as a text map or one of Tiled's does, or is an image of just black and
   * white.
   */
  public static boolean holdsGrid(Path file) {
    if (IMAGES.contains(Input.extension(file))) {
      return GridImage.isBlackAndWhite(file);
    }
    String head = TextFile.head(file);
    return TmxReader.isTmx(head) || GridText.isMap(head.lines().toList());
  }

  /**
   * Reads an image by its extension, and anything else as text. {@code notes} is told how any cell
   * was read that is not plainly floor or wall.
   *
   * @throws BadInputException if it cannot be read, or is no grid
   */
  public static CaveGrid read(Path file, Consumer<String> notes) {
    if (IMAGES.contains(Input.extension(file))) {
      return GridImage.read(file);
    }
    String text = TextFile.read(file, TEXT_BYTES);
    Consumer<String> named = note -> notes.accept(file.getFileName() + ": " + note);
    return TmxReader.isTmx(text) || Input.extension(file).equals("tmx")
        ? TmxReader.parse(text, file, named)
        : GridText.parse(text, file, named);
  }
}
