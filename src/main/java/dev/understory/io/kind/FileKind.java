package dev.understory.io.kind;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.ForeignFormats;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import dev.understory.io.grid.GridFile;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.stand.StandFile;
import dev.understory.io.survey.SurvexReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a file holds. Every command and screen that takes a file of any kind asks here. Each reader
 * says whether a file looks like its own, and this class settles the order in which they are asked.
 */
public enum FileKind {
  LEVEL("a level"),
  HEIGHTMAP("a heightmap"),
  GRID("a cave map"),
  SURVEY("a cave survey"),
  STAND("a stand of trees"),
  GRAMMAR("a grammar"),
  UNKNOWN("of no known kind");

  private static final List<String> PICTURES = List.of("png", "gif", "bmp");
  private static final Pattern LEVEL_LINE = Pattern.compile("(?m)^\\[(terrain|forest|cave)] *$");
  private static final Pattern GRAMMAR_LINE =
      Pattern.compile(
          "(?im)^\\h*+(axiom|premise|ω)\\h*+:|^[^#\\n]{1,80}(→|(?<![-=<+.])->)[^#\\n]*[F\\[]");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /**
   * The kind of a file, or of a folder of tiles: what its content shows, or else what its name
   * suggests, since that reader can best say what is wrong with it.
   *
   * @throws BadInputException if there is no such file
   */
  public static FileKind of(Path path) {
    if (Files.isDirectory(path)) {
      return HeightmapFile.isShownBy(path) ? HEIGHTMAP : UNKNOWN;
    }
    Input.checkReadable(path);
    FileKind named = named(path);
    // Levels and grammars may begin with comments of any length and any shape.
    if (named == LEVEL || named == GRAMMAR) {
      return named;
    }
    if (named == SURVEY || SurvexReader.holdsSurvey(path)) {
      return SURVEY;
    }
    boolean heights = HeightmapFile.isShownBy(path);
    // A table of heights may pass for a cave map, and so may plain numbers with no header.
    boolean numbers =
        heights
            ? !PICTURES.contains(Input.extension(path))
            : HeightmapFile.isNamedAsHeaderless(path);
    if (!numbers && GridFile.holdsGrid(path) && !StandFile.holdsStand(path)) {
      return GRID;
    }
    if (heights) {
      return HEIGHTMAP;
    }
    if (foreign(path).isPresent()) {
      return UNKNOWN;
    }
    String head = TextFile.head(path);
    if (LEVEL_LINE.matcher(head).find()) {
      return LEVEL;
    }
    // A point cloud has the columns of a stand.
    if (StandFile.holdsStand(path) && !Input.extension(path).equals("xyz")) {
      return STAND;
    }
    return named != HEIGHTMAP && GRAMMAR_LINE.matcher(head).find() ? GRAMMAR : named;
  }

  private static FileKind named(Path file) {
    String extension = Input.extension(file);
    return switch (extension) {
      case "3d" -> SURVEY;
      case "toml" -> LEVEL;
      case "lsys", "l", "lpy" -> GRAMMAR;
      case "csv", "tsv", "geojson" -> STAND;
      case "map", "txt", "tmx" -> GRID;
      default -> HeightmapFile.EXTENSIONS.contains(extension) ? HEIGHTMAP : UNKNOWN;
    };
  }

  private static Optional<String> foreign(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of("a folder with no heightmap in it");
    }
    try {
      return ForeignFormats.describe(Input.head(path));
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot be read (" + Input.reason(e) + ")", e);
    }
  }

  /** The refusal of a file of this kind, where something else is {@code wanted}. */
  public BadInputException refusal(Path file, String wanted) {
    String seems = this == UNKNOWN ? foreign(file).orElse(description) : description;
    return new BadInputException(
        Words.format(
            "%s: not a kind of file that can be used here: it seems to be %s; %s",
            file, seems, wanted));
  }
}
