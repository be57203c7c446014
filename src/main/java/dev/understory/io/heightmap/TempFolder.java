package dev.understory.io.heightmap;

import dev.understory.io.Input;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A private folder for unpacked and converted files, made when first needed. Closing deletes it.
 */
final class TempFolder implements AutoCloseable {
  private @Nullable Path folder;
  private int count;

  /** The path of a file that does not exist yet, with a stem of its own and this ending. */
  Path newFile(String ending) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("understory");
        folder.toFile().deleteOnExit();
      }
    } catch (IOException e) {
      throw full(e);
    }
    Path file = folder.resolve("map" + count++ + ending);
    file.toFile().deleteOnExit();
    return file;
  }

  /** A full disk is no fault of the file that is read. */
  static UncheckedIOException full(IOException failure) {
    return new UncheckedIOException(
        "cannot unpack into the temporary folder (" + Input.reason(failure) + ")", failure);
  }

  @Override
  public void close() {
    if (folder != null) {
      Stream.ofNullable(folder.toFile().listFiles()).flatMap(Arrays::stream).forEach(File::delete);
      folder.toFile().delete();
    }
  }
}
