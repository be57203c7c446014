package dev.understory.io.heightmap;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import dev.understory.core.BadInputException;
import dev.understory.core.TextDecoder;
import dev.understory.io.ForeignFormats;
import dev.understory.io.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The kinds of file that hold heights, and how each is known by its content and by its name. */
enum HeightmapFormat {
  PNG("a PNG image", "\u0089PNG", "png pngraw"),
  JPEG("a JPEG image", "\u00ff\u00d8\u00ff", "jpg jpeg"),
  TIFF("a TIFF image", "II[*+]\0|MM\0[*+]", "tif tiff"),
  WEBP("a WebP image", "RIFF....WEBP", "webp"),
  BMP("a BMP image", "BM.{10}\0\0[\f(48l|]\0\0\0", "bmp"),
  GIF("a GIF image", "GIF8[79]a", "gif"),
  PGM("a PGM image", "P[25]\\s+(#|\\d+\\s)", "pgm"),
  EXR("an OpenEXR image", "v/1\1", "exr"),
  ZIP("a zip archive", "PK(\3\4|\5\6)", "zip"),
  GZIP("a gzip archive", "\u001f\u008b\b", "gz"),
  ASCII("an ESRI ASCII grid", "", "asc txt"),
  XYZ("an XYZ table", "", "xyz"),
  SRTM("an SRTM tile", "", "hgt"),
  RAW("a RAW heightmap", "", "raw r8 r16 r32"),
  BIL("a grid with a header beside it", "", "bil bip bsq flt"),

  ERDAS("an Erdas Imagine file", "EHFA_HEADER_TAG", "img", "HFA"),
  USGS("a USGS DEM", "", "dem", "USGSDEM"),
  BT("a VTP binary terrain", "binterr1", "bt", "BT"),
  TERRAGEN("a Terragen terrain", "TERRAGENTERRAIN", "ter", "Terragen"),
  DTED("a DTED tile", "UHL1", "dt0 dt1 dt2", "DTED"),
  SAGA("a SAGA grid", "", "sdat", "SAGA"),
  SURFER("a Surfer grid", "DS(AA\\s|BB|RB)", "grd", "GSAG", "GSBG", "GS7BG"),
  NETCDF("a netCDF grid", "CDF[\1\2]|\u0089HDF", "nc", "netCDF"),
  JPEG_2000("a JPEG 2000 image", "\0\0\0\fjP  ", "jp2", "JP2OpenJPEG");

  private static final Pattern ASCII_HEADER = Pattern.compile("(?im)^[^\\w\n]*+n(cols|rows)\\b");

  /** Names that the numbers beside a {@code .hdr} file may have, besides those of {@link #BIL}. */
  private static final List<String> BESIDE_A_HEADER =
      List.of("", "dem", "img", "bin", "dat", "envi");

  final String description;
  final ImmutableList<String> extensions;

  /** The drivers through which GDAL may convert it; none if it is read here. */
  final ImmutableList<String> gdalDrivers;

  /** A pattern for its first bytes; empty if it has no mark. */
  private final String signature;

  HeightmapFormat(String description, String signature, String extensions, String... gdalDrivers) {
    this.description = description;
    this.signature = signature;
    this.extensions = ImmutableList.copyOf(Splitter.on(' ').omitEmptyStrings().split(extensions));
    this.gdalDrivers = ImmutableList.copyOf(gdalDrivers);
  }

  /** The format that an extension claims. */
  static Optional<HeightmapFormat> named(String extension) {
    return Arrays.stream(values()).filter(f -> f.extensions.contains(extension)).findFirst();
  }

  /** The format that a file's content shows, or the header beside it. Some formats have no mark. */
  static Optional<HeightmapFormat> shown(Path file) throws IOException {
    byte[] head = Input.head(file);
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    for (HeightmapFormat format : values()) {
      if (!format.signature.isEmpty()
          && Pattern.compile(format.signature, Pattern.DOTALL).matcher(bytes).lookingAt()) {
        return Optional.of(format);
      }
    }
    String extension = Input.extension(file);
    if (!extension.equals("hdr") && ASCII_HEADER.matcher(TextDecoder.decode(head)).find()) {
      return Optional.of(ASCII);
    }
    if (XyzTable.isShownBy(file)) {
      return Optional.of(XYZ);
    }
    return BESIDE_A_HEADER.contains(extension) || BIL.extensions.contains(extension)
        ? Optional.of(BIL).filter(bil -> hasHeader(file))
        : Optional.empty();
  }

  /** Whether a {@code .hdr} file beside it, ESRI's or ENVI's, gives its layout. */
  static boolean hasHeader(Path file) {
    return Sidecars.text(file, "hdr")
        .filter(header -> header.startsWith("ENVI") || ASCII_HEADER.matcher(header).find())
        .isPresent();
  }

  /**
   * The format of a file: what its content shows, or else what its name claims.
   *
   * @throws BadInputException if it is no heightmap, saying what it seems to be
   */
  static HeightmapFormat of(Path file, Consumer<String> guesses) throws IOException {
    if (Files.size(file) == 0) {
      throw new BadInputException("the file is empty; save or download it again");
    }
    HeightmapFormat named = named(Input.extension(file)).orElse(null);
    HeightmapFormat shown = shown(file).orElse(null);
    if (shown != null) {
      if (named != null
          && named != shown
          && !(named.signature.isEmpty() && shown.signature.isEmpty())) {
        guesses.accept("is " + shown.description + ", whatever its name says, and is read so.");
      }
      return shown;
    }
    Optional<String> seems = ForeignFormats.describe(Input.head(file));
    if (seems.isPresent()) {
      throw new BadInputException("it seems to be no heightmap but " + seems.get());
    }
    if (named == null) {
      throw new BadInputException(
          "not a kind of heightmap that can be read; give a GeoTIFF, a PNG or another kind that"
              + " docs/formats.md lists, or name a file with no header .raw");
    }
    if (!named.signature.isEmpty() || named == ASCII) {
      throw new BadInputException(
          "it does not begin as "
              + named.description
              + " does; check what it is, or fetch it again");
    }
    return named;
  }

  boolean isArchive() {
    return this == ZIP || this == GZIP;
  }

  /** Work on a file, which a decoder may end with any exception. */
  interface Decoding<T> {
    T run() throws IOException;
  }

  /** Does some work on a file of this format, and turns a decoder's failure into a refusal. */
  <T> T decode(Decoding<T> work) {
    try {
      return work.run();
    } catch (BadInputException | UncheckedIOException e) {
      throw e;
    } catch (FileSystemException e) {
      throw new BadInputException("cannot be read (" + Input.reason(e) + ")", e);
    } catch (IOException | RuntimeException e) {
      throw Input.damaged(
          e,
          "it is damaged or cut short, and cannot be read as " + description,
          "save or download it again");
    }
  }
}
