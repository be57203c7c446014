package dev.understory.app.settings;

import dev.understory.io.Input;
import dev.understory.io.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder of the user's own grammars, trees or pictures. Nothing in it is ever overwritten. */
public record OutputFolder(Path folder) {
  /**
   * The paths of its files with an extension, in order; none if it is missing or cannot be listed.
   */
  public List<String> files(String extension) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Input.extension(file).equals(extension))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Writes a new file, whose name gets a number if it is taken. */
  public Path add(String name, String extension, Output.Content content) {
    Path file = free(name, extension);
    Output.write(file, content);
    return file;
  }

  /** A path that is not taken, with a number after the name if need be. */
  Path free(String name, String extension) {
    Path file = folder.resolve(name + "." + extension);
    for (int number = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); number++) {
      file = folder.resolve(name + "-" + number + "." + extension);
    }
    return file;
  }
}
