package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.TextFile;
import dev.understory.io.geo.CellSize;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.RasterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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

  private final Map<String, Double> header = new HashMap<>();
  private final NumberTokenizer text;

  private AsciiGrid(Reader in) throws IOException {
    text = new NumberTokenizer(in);
    readHeader();
  }

  static HeightSource open(Path file, Hints hints) throws IOException {
    AsciiGrid grid;
    try (Reader in = TextFile.reader(file)) {
      grid = new AsciiGrid(in);
    }
    int width = grid.side("ncols");
    int height = grid.side("nrows");
    RasterReader points =
        (window, sink) -> {
          try (Reader in = TextFile.reader(file)) {
            new AsciiGrid(in).text.readGrid(width, height, sink);
          }
        };
    MapMetadata metadata =
        MapMetadata.placed(transform(grid.header, height), CoordinateSystem.UNKNOWN)
            .withNoData(grid.header.getOrDefault("nodata_value", Double.NaN));
    return new HeightSource(
        "ESRI ASCII grid", width, height, points, Numbers.MEASURED, metadata, hints);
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

  /** Where the keys of such a header put a grid of so many rows; null if they give no cell size. */
  static @Nullable GeoTransform transform(Map<String, Double> header, int rows) {
    Double x = header.getOrDefault("dx", header.get("cellsize"));
    if (x == null) {
      return null;
    }
    CellSize step = new CellSize(x, header.getOrDefault("dy", x));
    double west = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", 0.0));
    double south = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", 0.0));
    return new GeoTransform(west, south + rows * step.y(), step.x(), -step.y());
  }
}
