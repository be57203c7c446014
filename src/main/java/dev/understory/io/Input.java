package dev.understory.io;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** Opens the files that users name, and says plainly why one cannot be read. */
public final class Input {
  private static final int HEAD_BYTES = 4096;

  private Input() {}

  /** Turns what a user typed into a path. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          text + ": not a path that this system can open (" + e.getReason() + ")", e);
    }
  }

  /** The lower-case extension of a file's name, without its dot; empty if it has none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Refuses anything but a file that exists. */
  public static void checkExists(Path file) {
    if (!Files.isRegularFile(file)) {
      String fault = Files.exists(file) ? "not a file" : "no such file";
      throw new BadInputException(file + ": " + fault + "; check the path");
    }
  }

  /** Refuses anything but a file that may be read, which a decoder would take for damage. */
  public static void checkReadable(Path file) {
    checkExists(file);
    if (!Files.isReadable(file)) {
      throw unreadable(file, new AccessDeniedException(file.toString()));
    }
  }

  /** The refusal for a decoder's failure. A want of memory, which they wrap, is thrown instead. */
  public static BadInputException damaged(Exception failure, String fault, String remedy) {
    if (failure.getCause() instanceof OutOfMemoryError error) {
      throw error;
    }
    String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
    return new BadInputException(fault + detail + "; " + remedy, failure);
  }

  /** The one true path of a file or a folder that exists, with links followed. */
  public static Path real(Path file) {
    if (!Files.isDirectory(file)) {
      checkExists(file);
    }
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path file, IOException failure) {
    return new BadInputException(file + ": cannot be read (" + reason(failure) + ")", failure);
  }

  /** All bytes of a file that is not empty and holds at most {@code limit} of them. */
  public static byte[] bytes(Path file, long limit) {
    checkExists(file);
    try {
      long size = Files.size(file);
      if (size == 0) {
        throw new BadInputException(file + ": the file is empty");
      }
      if (size > limit) {
        throw new BadInputException(
            Words.format(
                "%s: %d bytes is past the limit of %d (%.0f MB) for such a file",
                file, size, limit, limit / 1048576.0));
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The cause of a failure, without the path that its message repeats. */
  public static String reason(IOException failure) {
    if (failure.getCause() instanceof IOException cause) {
      return reason(cause);
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** The first bytes of a file, by which its kind is known. */
  public static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }
}
