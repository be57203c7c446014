package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Finds grammars: those that ship in {@code assets/grammars}, and users' own files. */
public final class Grammars {
  /** The names of the shipped grammars. */
  public static final List<String> SHIPPED =
      List.of(
          "scots-pine",
          "norway-spruce",
          "birch",
          "oak",
          "snag",
          "juniper",
          "fern",
          "leafy-tree",
          "bare-tree");

  private Grammars() {}

  /**
   * Reads the shipped grammar of this name, or else the file at this path.
   *
   * @throws BadInputException if there is neither, or it holds a mistake
   */
  public static Grammar open(String nameOrPath) {
    return Grammar.parse(nameOrPath, text(nameOrPath));
  }

  /** The text of the shipped grammar of this name, or else of the file at this path. */
  public static String text(String nameOrPath) {
    try (InputStream in =
        SHIPPED.contains(nameOrPath)
            ? Grammars.class.getResourceAsStream("/grammars/" + nameOrPath + ".lsys")
            : Files.newInputStream(Path.of(nameOrPath))) {
      byte[] bytes = Objects.requireNonNull(in).readNBytes(Limits.TEXT_FILE_BYTES + 1);
      if (bytes.length > Limits.TEXT_FILE_BYTES) {
        throw new BadInputException("the file is past the limit of 1 MB for a grammar")
            .at(nameOrPath);
      }
      return TextDecoder.decode(bytes);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new BadInputException(
              "no such grammar or file; give a .lsys file, or one of " + String.join(", ", SHIPPED),
              e)
          .at(nameOrPath);
    } catch (IOException e) {
      throw new BadInputException("cannot be read (" + e.getMessage() + "); give a .lsys file", e)
          .at(nameOrPath);
    }
  }
}
