package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.TomlFile;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.kind.FileKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the level that a user means: a shipped one, a level file, or a bare map. */
public final class Levels {
  /** The level that the game opens in. */
  public static final String DEFAULT = "pine-forest";

  /** The levels in the jar, in the order of the menu. */
  public static final List<String> SHIPPED =
      List.of(
          DEFAULT,
          "summer-forest",
          "winter-forest",
          "fjord",
          "highlands",
          "archipelago",
          "wilderness",
          "cave",
          "branches",
          "mine",
          "deep-cave",
          "karst");

  /** The endings of the names of the files that can be opened, without the dot. */
  public static final List<String> EXTENSIONS =
      Stream.concat(Stream.of("toml", "map", "tmx", "3d", "csv"), HeightmapFile.EXTENSIONS.stream())
          .toList();

  private Levels() {}

  /**
   * Opens a shipped level by name, a {@code .toml} file, or a heightmap, a folder of tiles or a
   * grid, which gets the default forest or cave.
   *
   * @throws BadInputException if there is no such level, or it cannot be read
   */
  public static Level open(String nameOrPath) {
    if (SHIPPED.contains(nameOrPath)) {
      return LevelFile.parse(TomlFile.shipped("levels", nameOrPath));
    }
    Path file = Input.path(nameOrPath);
    String extension = Input.extension(file);
    if (extension.isEmpty() && !Files.exists(file)) {
      throw new BadInputException(
          Words.format(
              "%s: no such level or file; did you mean %s? The shipped levels are %s",
              nameOrPath, Words.nearest(nameOrPath, SHIPPED), String.join(", ", SHIPPED)));
    }
    Level bare =
        new Level(String.valueOf(file.getFileName()), LevelFile.DEFAULT_SEED)
            .withFormat(TomlFile.FORMAT);
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case LEVEL -> LevelFile.read(file);
      case GRID ->
          bare.with(Section.CAVE, "generator", "grid")
              .with(Section.CAVE, "file", Input.real(file).toString());
      case SURVEY ->
          bare.with(Section.CAVE, "generator", "survey")
              .with(Section.CAVE, "file", Input.real(file).toString());
      case HEIGHTMAP ->
          bare.with(Section.TERRAIN, "generator", "heightmap")
              .with(Section.TERRAIN, "file", Input.real(file).toString());
      case STAND ->
          throw new BadInputException(
              file
                  + ": a stand is no level; plant it in one, as in pine-forest --set"
                  + " forest.placer=stand --set forest.file="
                  + file);
      default -> throw kind.refusal(file, "give a level, a heightmap, or a cave map or survey");
    };
  }

  /** What a shipped level is, in one line: the comment that its file begins with. */
  public static String summary(String name) {
    return TomlFile.shipped("levels", name).summary();
  }
}
