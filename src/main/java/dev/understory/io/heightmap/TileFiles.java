package dev.understory.io.heightmap;

import com.google.common.collect.Iterables;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files of heights in a folder or an archive, among previews, notes and other layers. */
final class TileFiles {
  /**
   * These count only where nothing of an earlier rank is there: they are often previews or notes.
   */
  private static final List<String> LESSER =
      List.of("png|pngraw|webp|bmp", "jpe?g|gif", "csv", "txt");

  /** How the names of a survey's other layers end: counts, masks, errors and pictures. */
  private static final Pattern OTHER_LAYER =
      Pattern.compile(
          "(?i).*[_.-](num|msk|mask|stk|qa|qc|quality|err|error|hem|edm|flm|wbm|acm|src|count|matchtag|datamask|mad"
              + "|uncertainty|hs|hillshade|shade|slope|aspect|browse|ql|thumb|thumbnail|preview|splat)\\.\\w+(\\.gz|\\.zip)?");

  private static final Pattern NOTES = Pattern.compile("(?i)(.*/)?(\\.|readme|licen[cs]e)[^/]*");

  /** A web map's tiles lie as zoom/column/row.png. */
  private static final int DEEPEST = 3;

  private static final int MOST_FILES = 50_000;

  private TileFiles() {}

  /** The maps that a path stands for: itself, or those in it. */
  static List<MapFile> find(Path path, TempFolder temp, Consumer<String> guesses) {
    if (!Files.isDirectory(path)) {
      return unpack(new MapFile(path, path, ""), temp, guesses);
    }
    List<MapFile> maps = new ArrayList<>();
    for (String name : inFolder(path, guesses)) {
      maps.addAll(unpack(new MapFile(path.resolve(name), path.resolve(name), name), temp, guesses));
    }
    if (maps.isEmpty()) {
      throw new BadInputException(
          "the folder holds no heightmap; give a file, or a folder of tiles");
    }
    return maps;
  }

  private static List<MapFile> unpack(MapFile map, TempFolder temp, Consumer<String> guesses) {
    Input.checkReadable(map.file());
    HeightmapFormat format =
        map.decode(HeightmapFormat.RAW, () -> HeightmapFormat.of(map.file(), guess -> {}));
    return map.decode(
        format,
        () ->
            switch (format) {
              case ZIP -> Archives.unzip(map.file(), temp, guesses);
              case GZIP -> List.of(Archives.gunzip(map.file(), temp));
              default -> List.of(map);
            });
  }

  /** The paths within a folder of the maps that lie least deep in it. */
  static List<String> inFolder(Path folder, Consumer<String> guesses) {
    List<String> level = List.of("");
    for (int depth = 0; depth < DEEPEST; depth++) {
      Map<Boolean, List<String>> children =
          level.stream()
              .flatMap(
                  inner ->
                      Stream.ofNullable(folder.resolve(inner).toFile().list())
                          .flatMap(Arrays::stream)
                          .map(name -> inner + name))
              .filter(name -> !NOTES.matcher(name).matches())
              .limit(MOST_FILES + 1)
              .collect(
                  Collectors.partitioningBy(name -> new File(folder.toFile(), name).isDirectory()));
      List<String> files = Objects.requireNonNull(children.get(false));
      level = Objects.requireNonNull(children.get(true)).stream().map(name -> name + "/").toList();
      if (files.size() + level.size() > MOST_FILES) {
        throw new BadInputException(
            "the folder holds more than "
                + MOST_FILES
                + " files; put the tiles in one of their own");
      }
      // A table or a text in a folder is a heightmap only if it shows itself to be.
      List<String> maps =
          choose(
              files.stream()
                  .filter(
                      name ->
                          !name.matches("(?i).*\\.(csv|txt)")
                              || HeightmapFile.claims(folder.resolve(name)))
                  .toList(),
              true,
              guesses);
      if (!maps.isEmpty()) {
        return maps;
      }
    }
    return List.of();
  }

  /** The heightmaps among some names, in their order. */
  static List<String> choose(Collection<String> names, boolean archives, Consumer<String> guesses) {
    List<String> maps =
        names.stream()
            .filter(
                name -> !NOTES.matcher(name).matches() && rank(name, archives) < Integer.MAX_VALUE)
            .sorted()
            .toList();
    int best = maps.stream().mapToInt(name -> rank(name, archives)).min().orElse(0);
    List<String> ranked = maps.stream().filter(name -> rank(name, archives) == best).toList();
    List<String> heights = ranked.stream().filter(OTHER_LAYER.asMatchPredicate().negate()).toList();
    if (heights.isEmpty() || heights.size() == ranked.size()) {
      return ranked;
    }
    guesses.accept(
        Words.format(
            "also holds %s, which by its name is no layer of heights; all such are left out.",
            ranked.stream()
                .filter(OTHER_LAYER.asMatchPredicate())
                .findFirst()
                .orElseThrow()
                .replaceAll("[^\\w .+@/-]", "_")));
    return heights;
  }

  /** The lower, the likelier to be the map. A folder may hold both an archive and its content. */
  private static int rank(String name, boolean archives) {
    String extension =
        name.contains(".")
            ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : "";
    int lesser = Iterables.indexOf(LESSER, extension::matches);
    return lesser >= 0
        ? 2 + lesser
        : HeightmapFormat.named(extension)
            .map(format -> !format.isArchive() ? 0 : archives ? 1 : Integer.MAX_VALUE)
            .orElse(Integer.MAX_VALUE);
  }
}
