package dev.understory.io;

import dev.understory.core.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
public final class TextFile {
  private TextFile() {}

  /**
   * The text of a file of at most {@code limit} bytes, with no byte-order mark and LF line ends.
   */
  public static String read(Path file, long limit) {
    return Text.decode(Input.bytes(file, limit));
  }

  /** The same for bytes that are already read. */
  public static String decode(byte[] bytes) {
    return Text.decode(bytes);
  }

  /** Opens a text too long to hold. Any byte-order mark and the line ends are left as they are. */
  static BufferedReader reader(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(4096);
    }
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(file), Text.charset(head)));
  }
}
