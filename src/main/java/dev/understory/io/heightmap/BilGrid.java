package dev.understory.io.heightmap;

import com.google.common.primitives.Doubles;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.io.Input;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.BinaryRaster;
import dev.understory.io.raster.SampleType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * ESRI's BIL, BIP, BSQ and GridFloat, and ENVI's grids: plain numbers, whose layout is in a header
 * beside them.
 */
final class BilGrid {
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();

  private BilGrid(String header) {
    Pattern.compile("(?m)^[ \\t\"]*+(\\w++)[ \\t=;\"]++([^\\s;\"]{1,60})")
        .matcher(header.toLowerCase(Locale.ROOT).replace(',', '.').replace('\u2212', '-'))
        .results()
        .forEach(line -> words.put(line.group(1), line.group(2)));
    words.forEach(
        (key, word) ->
            Optional.ofNullable(Doubles.tryParse(word))
                .ifPresent(number -> numbers.put(key, number)));
  }

  static HeightSource open(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    String header =
        Sidecars.text(file, "hdr")
            .orElseThrow(
                () ->
                    new BadInputException(
                        "its .hdr file is missing; put that beside it, or end its name in .raw to"
                            + " have its layout guessed"));
    if (!header.startsWith("ENVI")) {
      return new BilGrid(header).source(file, hints, guesses);
    }
    EnviHeader envi = new EnviHeader(header);
    HeightSource source = new BilGrid(envi.asEsri()).source(file, hints, guesses);
    return source.with(source.meaning(), source.metadata().or(envi.metadata()));
  }

  private HeightSource source(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    int width = whole("ncols", -1);
    int height = whole("nrows", -1);
    Limits.checkHeightmapFile(width, height);
    int bands = whole("nbands", 1);
    SampleType type = type(file, (double) width * height * bands);
    String layout = words.getOrDefault("layout", Input.extension(file));
    long bandRow = whole("bandrowbytes", (long) width * type.bytes);
    long row = layout.equals("bsq") ? bandRow : whole("totalrowbytes", bands * bandRow);
    if (bands > 1) {
      guesses.accept("has " + bands + " bands: the first is taken for its heights.");
    }
    if (!words.containsKey("byteorder") && type.bytes > 1) {
      guesses.accept(
          "has no byteorder in its header: taken as big-endian. Add the line 'byteorder I' if that"
              + " is wrong.");
    }
    ByteOrder order =
        words.getOrDefault("byteorder", "m").matches("[il].*")
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    BinaryRaster points =
        new BinaryRaster(
            file,
            type,
            order,
            whole("skipbytes", 0),
            type.bytes * (layout.equals("bip") ? bands : 1),
            row);
    MapMetadata metadata =
        MapMetadata.placed(transform(height), CoordinateSystem.UNKNOWN)
            .withNoData(number("nodata", number("nodata_value", Double.NaN)));
    return new HeightSource(
        Input.extension(file).equals("flt") ? "GridFloat" : "BIL grid",
        width,
        height,
        points.checkHolds(width, height),
        Numbers.MEASURED,
        metadata,
        hints);
  }

  /** Old elevation models hold signed 16-bit numbers and do not say so. */
  private SampleType type(Path file, double samples) throws IOException {
    boolean floats = Input.extension(file).equals("flt");
    int bits = whole("nbits", floats ? 32 : 8 * Math.max(1, (long) (Files.size(file) / samples)));
    String kind =
        words.getOrDefault(
            "pixeltype",
            floats
                ? "float"
                : bits > 8 && !(number("nodata", 0) > Short.MAX_VALUE) ? "signed" : "unsigned");
    return SampleType.of(bits, kind.startsWith("s"), kind.startsWith("f"))
        .orElseThrow(
            () ->
                new BadInputException(
                    "its header gives nbits " + bits + "; heights take 8, 16, 32 or 64"));
  }

  /** Either the middle of the north-western cell is given, or the corner as in an ASCII grid. */
  private @Nullable GeoTransform transform(int rows) {
    double x = number("xdim", number("cellsize", Double.NaN));
    double y = number("ydim", x);
    if (Double.isNaN(x)) {
      return null;
    }
    if (words.containsKey("ulymap")) {
      return new GeoTransform(number("ulxmap", 0) - x / 2, number("ulymap", 0) + y / 2, x, -y);
    }
    numbers.putAll(Map.of("dx", x, "dy", y));
    return AsciiGrid.transform(numbers, rows);
  }

  private double number(String key, double fallback) {
    if (words.containsKey(key)
        && !numbers.containsKey(key)
        && !words.get(key).matches("-?(nan|inf)")) {
      throw new BadInputException(
          "in its header, " + key + " is '" + words.get(key) + "'; write a number");
    }
    return numbers.getOrDefault(key, fallback);
  }

  private int whole(String key, long fallback) {
    double value = number(key, (double) fallback);
    if (value < 0 || value != Math.rint(value)) {
      throw new BadInputException(
          "its header needs " + key + " with a whole number; write it as in '" + key + " 100'");
    }
    return (int) value;
  }
}
