package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import java.nio.file.Path;

/**
 * One file of heights, with its sidecars beside it.
 *
 * @param file where its bytes are, which for one from an archive is a temporary folder
 * @param name the path that the user knows it by, which may tell where a tile lies
 * @param label its name within an archive or a folder, for messages; else empty
 */
record MapFile(Path file, Path name, String label) {
  /** Does some work on it, and leads any refusal with its label. */
  <T> T decode(HeightmapFormat format, HeightmapFormat.Decoding<T> work) {
    try {
      return format.decode(work);
    } catch (BadInputException e) {
      throw label.isEmpty() ? e : e.at(label);
    }
  }
}
