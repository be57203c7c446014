package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** ESRI's ASCII grid: a header of keys and values, then the heights from the north-west. */
final class AsciiGrid {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");

  /** A finer cell than this, at a corner that could be a place on the globe, is in degrees. */
  private static final double LEAST_METRES = 0.1;

  private final Map<String, Double> header = new HashMap<>();
  private final NumberText text;
  private final Consumer<String> guesses;

  private AsciiGrid(NumberText text, Consumer<String> guesses) {
    this.text = text;
    this.guesses = guesses;
  }

  static StoredHeights read(Path file, Consumer<String> guesses) throws IOException {
    try (BufferedReader in = TextFile.reader(file)) {
      return new AsciiGrid(new NumberText(in), guesses).read(file);
    }
  }

  private StoredHeights read(Path file) throws IOException {
    readHeader();
    int width = side("ncols");
    int height = side("nrows");
    Limits.checkHeightmap(width, height);
    float[] values = readValues(width, height);
    NoData.clear(values, header.getOrDefault("nodata_value", Double.NaN).floatValue());
    NoData.clearUndeclared(values, guesses);
    return StoredHeights.measured(width, values, spacing(file, height));
  }

  /** Skips any title, and stops at the first height. */
  private void readHeader() throws IOException {
    while (text.next()) {
      String key = text.word().toLowerCase(Locale.ROOT);
      if (KEYS.contains(key)) {
        if (!text.next() || header.put(key, text.number()) != null) {
          throw text.fault(key + " is repeated or has no value; give it once, with a number");
        }
      } else if (!header.isEmpty()) {
        if (key.matches("[a-z_]{4,}") && !key.equals("null")) {
          throw text.fault(
              "unknown key "
                  + key
                  + "; did you mean "
                  + Words.nearest(key, new TreeSet<>(KEYS))
                  + "?");
        }
        return;
      }
    }
  }

  private int side(String key) {
    Double value = header.get(key);
    if (value == null || value != Math.rint(value)) {
      throw new BadInputException(
          "its header needs " + key + " with a whole number; write it as in '" + key + " 100'");
    }
    return value.intValue();
  }

  /** The array grows with what is really there, so a false header costs no memory. */
  private float[] readValues(int width, int height) throws IOException {
    int points = width * height;
    float[] values = new float[Math.min(points, 1 << 16)];
    int count = 0;
    for (boolean more = !text.word().isEmpty(); more; more = text.next()) {
      if (count == points) {
        throw text.fault(
            Words.format(
                "more follows the %d x %d values that the header declares; correct ncols and"
                    + " nrows, or remove it",
                width, height));
      }
      if (count == values.length) {
        values = Arrays.copyOf(values, Math.min(points, 2 * count));
      }
      values[count++] = (float) text.number();
    }
    if (count < points) {
      throw new BadInputException(
          Words.format(
              "the header declares %d x %d values, but %d follow; the file is cut short, or its"
                  + " values are not parted by spaces",
              width, height, count));
    }
    return values;
  }

  private @Nullable Spacing spacing(Path file, int rows) {
    Double x = header.getOrDefault("dx", header.get("cellsize"));
    if (x == null) {
      return null;
    }
    double y = header.getOrDefault("dy", x);
    double west = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", 0.0));
    double south = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", 0.0));
    double latitude = south + y * rows / 2;
    Path beside =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\w+$", "prj"));
    String projection =
        beside.toFile().length() > 0 ? TextFile.read(beside, Limits.TEXT_FILE_BYTES).strip() : "";
    if (projection.startsWith("PROJ")) {
      return new Spacing(x, y);
    }
    if (projection.startsWith("GEOG")) {
      return Spacing.ofDegrees(x, y, latitude);
    }
    if (x < LEAST_METRES && Math.abs(west) <= 360 && Math.abs(latitude) < 90) {
      guesses.accept(
          Words.format(
              "does not name its unit: the cell size %s is taken as degrees, at latitude %.2f. Set"
                  + " terrain.cell_size and terrain.cell_aspect if that is wrong.",
              Words.exact(x), latitude));
      return Spacing.ofDegrees(x, y, latitude);
    }
    return new Spacing(x, y);
  }
}
