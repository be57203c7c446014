package dev.understory.io.heightmap;

import com.google.common.collect.ImmutableList;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.TextDecoder;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold heights, and how each is known by its name and its first bytes. */
enum HeightmapFormat {
  PNG("a PNG image", 8, "(?s)\u0089PNG.*", "png", "pngraw"),
  JPEG("a JPEG image", 4, "(?s)\u00ff\u00d8\u00ff.*", "jpg", "jpeg"),
  TIFF("a TIFF image", 12, "(?s)(II[*+]\0|MM\0[*+]).*", "tif", "tiff"),
  ASCII("an ESRI ASCII grid", 30, null, "asc", "txt"),
  SRTM("an SRTM tile", 2, null, "hgt"),
  RAW("a RAW heightmap", 4, null, "raw", "r8", "r16", "r32"),
  ZIP("a zip archive", 30, "(?s)PK(\3\4|\5\6).*", "zip"),
  GZIP("a gzip archive", 30, "(?s)\u001f\u008b\b.*", "gz");

  private static final Pattern ASCII_HEADER = Pattern.compile("(?im)^\\W*n(cols|rows)\\b");
  private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*<(!doctype|html|\\?xml)");

  final String description;
  final ImmutableList<String> extensions;

  /** The length of the longest such file that can hold a map within the limit. */
  final long mostBytes;

  private final @Nullable String signature;

  HeightmapFormat(
      String description, int bytesAPoint, @Nullable String signature, String... extensions) {
    this.description = description;
    this.signature = signature;
    this.extensions = ImmutableList.copyOf(extensions);
    mostBytes = (long) bytesAPoint * Limits.HEIGHTMAP_SIDE * Limits.HEIGHTMAP_SIDE;
  }

  /** The format that a file's name claims. */
  static Optional<HeightmapFormat> named(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(f -> f.extensions.contains(extension)).findFirst();
  }

  /** The format that a file's first bytes show. Some formats have no mark. */
  static Optional<HeightmapFormat> shown(Path file) throws IOException {
    byte[] head = Input.head(file);
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(format -> format.signature != null && bytes.matches(format.signature))
        .findFirst()
        .or(
            () ->
                Optional.of(ASCII)
                    .filter(f -> ASCII_HEADER.matcher(TextDecoder.decode(head)).find()));
  }

  boolean isArchive() {
    return this == ZIP || this == GZIP;
  }

  /** Refuses a length that no map within the limit has. */
  void checkLength(long bytes) {
    if (bytes == 0) {
      throw new BadInputException("the file is empty; save or download it again");
    }
    if (bytes > mostBytes) {
      throw new BadInputException(
          Words.format(
              "%d bytes is past the limit for %s, which is %d x %d points' worth; use a smaller"
                  + " map",
              bytes, description, Limits.HEIGHTMAP_SIDE, Limits.HEIGHTMAP_SIDE));
    }
  }

  /** Refuses a file that is not of this format. */
  void check(Path file) throws IOException {
    checkLength(Files.size(file));
    HeightmapFormat shown = shown(file).orElse(null);
    if (shown != null && shown != this) {
      throw new BadInputException(
          Words.format(
              "this is %s, but its name says %s; end the name in .%s",
              shown.description, description, shown.extensions.get(0)));
    }
    if (WEB_PAGE.matcher(TextDecoder.decode(Input.head(file))).lookingAt()) {
      throw new BadInputException(
          "this is a web page, not " + description + "; the download failed, so fetch it again");
    }
    if (shown == null && (signature != null || this == ASCII)) {
      throw new BadInputException(
          "it does not begin as " + description + " does; check what it is, or fetch it again");
    }
  }
}
