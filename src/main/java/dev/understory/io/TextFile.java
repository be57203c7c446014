package dev.understory.io;

import dev.understory.core.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
public final class TextFile {
  /** Holds a few rows of the widest cave map. */
  private static final int HEAD_BYTES = 1 << 16;

  private TextFile() {}

  /**
   * The beginning of a text, by which its kind is known: whole lines, unless the first is longer.
   * It is empty if the file cannot be read, which its reader will report.
   */
  public static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(HEAD_BYTES);
      // Half a character at the end would make UTF-8 pass for Windows-1252.
      int length = bytes.length;
      while (bytes.length == HEAD_BYTES && length > 0 && bytes[length - 1] < 0) {
        length--;
      }
      String text = TextDecoder.decode(Arrays.copyOf(bytes, length));
      return bytes.length < HEAD_BYTES || text.indexOf('\n') < 0
          ? text
          : text.substring(0, text.lastIndexOf('\n') + 1);
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * The text of a file of at most {@code limit} bytes, with no byte-order mark and LF line ends.
   */
  public static String read(Path file, long limit) {
    return TextDecoder.decode(Input.bytes(file, limit));
  }

  /** The text of a file in the jar, such as {@code levels/cave.toml}. */
  public static String shipped(String name) {
    try (InputStream in = TextFile.class.getResourceAsStream("/" + name)) {
      return TextDecoder.decode(Objects.requireNonNull(in, name).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a text too long to hold. Any byte-order mark and the line ends are left as they are. */
  public static BufferedReader reader(Path file) throws IOException {
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(file), TextDecoder.charset(Input.head(file))));
  }
}
