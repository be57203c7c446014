package dev.understory.io.heightmap;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.understory.core.BadInputException;
import dev.understory.io.Input;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.LengthUnits;
import dev.understory.io.geo.MapProjection;
import dev.understory.io.heightmap.HeightSource.MeasuredShades;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.tiff.TiffTags;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An opened file of heights, with all that it, its sidecars and its name tell. */
record Tile(MapFile map, HeightmapFormat format, HeightSource source) {
  private static final Pattern WEB_TILE =
      Pattern.compile("(?<!\\d)(1?\\d|2[0-2])[-_/\\\\](\\d{1,7})[-_/\\\\](\\d{1,7})(@2x)?\\.\\w+$");

  static Tile open(MapFile map, Hints hints, TempFolder temp, Consumer<String> guesses) {
    HeightmapFormat shown =
        map.decode(HeightmapFormat.RAW, () -> HeightmapFormat.of(map.file(), guesses));
    // A header beside a RAW file tells more than a guess, but less than the user.
    HeightmapFormat format =
        shown == HeightmapFormat.RAW
                && hints.sample() == RawSample.AUTO
                && hints.width() + hints.height() == 0
                && map.decode(shown, () -> HeightmapFormat.hasHeader(map.file()))
            ? HeightmapFormat.BIL
            : shown;
    return map.decode(
        format,
        () -> {
          HeightSource source = Sidecars.apply(read(map, format, hints, temp, guesses), map.file());
          PixelEncoding encoding = source.settled().encoding();
          boolean encoded = source.meaning() == Numbers.METRES && format != HeightmapFormat.SRTM;
          return new Tile(
              map,
              format,
              encoded ? encoded(source, encoding, map.name(), guesses) : scaled(source));
        });
  }

  private static HeightSource read(
      MapFile map, HeightmapFormat format, Hints hints, TempFolder temp, Consumer<String> guesses)
      throws IOException {
    Path file = map.file();
    return switch (format) {
      case PNG -> PngHeightmap.open(file, hints, guesses);
      case JPEG, WEBP, BMP, GIF -> picture(file, format).source(MapMetadata.NONE, hints, guesses);
      case PGM -> PgmHeightmap.open(file, hints, guesses);
      case EXR -> ExrHeightmap.open(file, hints, guesses);
      case ASCII -> AsciiGrid.open(file, hints);
      case XYZ -> XyzTable.open(file, hints);
      case SRTM -> SrtmTile.open(file, map.name(), hints, guesses);
      case RAW -> RawHeightmap.open(file, hints, guesses);
      case BIL -> BilGrid.open(file, hints, guesses);
      case TIFF -> {
        Optional<HeightSource> source = TiffHeightmap.open(file, hints, guesses);
        yield source.isPresent()
            ? source.get()
            : converted(
                map, "a TIFF in LERC or another rare form", List.of("GTiff"), hints, temp, guesses);
      }
      case ZIP, GZIP ->
          throw new BadInputException("it is an archive within an archive; unpack it yourself");
      default -> converted(map, format.description, format.gdalDrivers, hints, temp, guesses);
    };
  }

  private static PictureHeightmap picture(Path file, HeightmapFormat format) throws IOException {
    if (format == HeightmapFormat.WEBP) {
      boolean exact = new String(Input.head(file), StandardCharsets.ISO_8859_1).contains("VP8L");
      return PictureHeightmap.of(
          file, exact ? "WebP" : "lossy WebP", exact ? 0 : PictureHeightmap.LOSSY_TINT);
    }
    return PictureHeightmap.of(
        file, format.name(), format == HeightmapFormat.JPEG ? PictureHeightmap.LOSSY_TINT : 0);
  }

  private static HeightSource converted(
      MapFile map,
      String what,
      List<String> drivers,
      Hints hints,
      TempFolder temp,
      Consumer<String> guesses)
      throws IOException {
    Path tiff = GdalConversion.convert(map, what, drivers, System.getenv("PATH"), temp);
    HeightSource source =
        TiffHeightmap.open(tiff, hints, guesses)
            .orElseThrow(() -> new IOException("its numbers are no heights"));
    checkClassicNetCdf(map.file(), TiffTags.of(tiff).get(0));
    guesses.accept("is " + what + ", and was converted by gdal_translate.");
    return new HeightSource(
        what.replaceFirst("^an? ", "") + ", through GDAL",
        source.width(),
        source.height(),
        source.points(),
        source.meaning(),
        source.metadata(),
        source.settled());
  }

  /** Such a file is not compressed, and GDAL gives zeros for whatever it lacks. */
  private static void checkClassicNetCdf(Path file, TiffTags read) throws IOException {
    double bytes = read.number(TIFF.TAG_BITS_PER_SAMPLE, 1) / 8 * read.width() * read.height();
    if (new String(Input.head(file), StandardCharsets.ISO_8859_1).startsWith("CDF")
        && bytes > Files.size(file)) {
      throw read.cutShort();
    }
  }

  /** Shades that come with a scale or a unit are measurements. Eight bits are too few to trust. */
  private static HeightSource scaled(HeightSource source) {
    MapMetadata told = source.metadata();
    boolean unit =
        !Double.isNaN(LengthUnits.named(told.unit()))
            && !(source.meaning() instanceof Shades shades && shades.white() <= 255);
    if (source.meaning() == Numbers.METRES || !(told.rescales() || unit)) {
      return source;
    }
    return source.meaning() instanceof Shades shades
        ? source.with(new MeasuredShades(shades.white()), told.withPointsAsStored())
        : source.with(Numbers.MEASURED, told);
  }

  /** Encoded colours have a gap where all three hold the mark, and may be placed by their path. */
  private static HeightSource encoded(
      HeightSource source, PixelEncoding encoding, Path name, Consumer<String> guesses) {
    MapMetadata told = source.metadata();
    if (!Double.isNaN(told.noData())) {
      told = told.withNoData(encoding.metres(0x010101 * (int) told.noData()));
    }
    Matcher tile = WEB_TILE.matcher(name.toAbsolutePath().normalize().toString());
    if (told.transform() == null && tile.find()) {
      int zoom = Integer.parseInt(tile.group(1));
      int column = Integer.parseInt(tile.group(2));
      int row = Integer.parseInt(tile.group(3));
      if (Math.max(column, row) < 1 << zoom) {
        guesses.accept(
            "is taken by its path for a web map's tile at zoom "
                + zoom
                + ", which gives its cell size.");
        GeoTransform place =
            GeoTransform.ofTile(zoom, column, row, source.width(), source.height());
        told = MapMetadata.placed(place, CoordinateSystem.of(MapProjection.WEB_MERCATOR)).or(told);
      }
    }
    return source.with(source.meaning(), told);
  }
}
