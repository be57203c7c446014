package dev.understory.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.understory.core.BadInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes files whole or not at all: each is written aside, and moved into place once all are. */
public final class Output {
  /** What goes into one file. */
  public interface Content {
    /** Writes it all; the caller closes {@code out}. */
    void writeTo(OutputStream out) throws IOException;
  }

  private Output() {}

  /** Text, as UTF-8. */
  public static Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Rows of cells, as CSV. */
  public static Content csv(List<List<String>> rows) {
    return out -> {
      CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
      rows.forEach(csv::writeRecord);
      csv.flush();
    };
  }

  /** A picture, as PNG. */
  public static Content png(BufferedImage image) {
    return out -> {
      try (var stream = new MemoryCacheImageOutputStream(out)) {
        ImageIO.write(image, "png", stream);
      }
    };
  }

  /** What a file would hold. */
  public static byte[] bytes(Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    return bytes.toByteArray();
  }

  /** Writes one file, and makes its folder if need be. */
  public static void write(Path file, Content content) {
    checkFile(file);
    Path absolute = file.toAbsolutePath();
    writeAll(
        Objects.requireNonNull(absolute.getParent()),
        Map.of(absolute.getFileName().toString(), content));
  }

  /** Refuses, before any work is done for it, a path that cannot become a file. */
  public static void checkFile(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, where a file is to be written");
    }
    checkFolder(folder);
  }

  /** Refuses, before any work is done for it, a path that cannot become a folder to write in. */
  public static void checkFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new BadInputException(
          existing + ": is a file, where a folder is needed; choose another place");
    }
    if (!Files.isWritable(existing)) {
      throw new BadInputException(
          folder + ": no permission to write there; allow it, or use another place");
    }
  }

  /**
   * Writes files by name into a folder, which is made if need be.
   *
   * @throws UncheckedIOException if writing fails; files from before are then as they were, or the
   *     message says where they are kept
   */
  public static void writeAll(Path folder, Map<String, Content> files) {
    writeAll(folder, files, new FileReplacement(FileReplacement.ATOMIC));
  }

  static void writeAll(Path folder, Map<String, Content> files, FileReplacement replacement) {
    files.keySet().forEach(name -> checkFile(folder.resolve(name)));
    Thread onInterrupt = new Thread(replacement::discard);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, Content> file : files.entrySet()) {
        try (OutputStream out = replacement.draft(folder.resolve(file.getKey()))) {
          file.getValue().writeTo(out);
        }
      }
      replacement.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(
          folder + ": cannot write here (" + Input.reason(e) + "); no file was changed", e);
    } finally {
      replacement.discard();
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }
}
