package dev.understory.io.heightmap;

import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.MapProjection;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.BinaryRaster;
import dev.understory.io.raster.SampleType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One square degree of big-endian 16-bit metres, with its south-west corner in its name. */
final class SrtmTile {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])([0-8]\\d)_?([EW])([01]\\d\\d)");
  private static final int SECONDS = 3600;

  private SrtmTile() {}

  /** The user knows the file by {@code name}. */
  static HeightSource open(Path file, Path name, Hints hints, Consumer<String> guesses)
      throws IOException {
    long bytes = Files.size(file);
    int side = (int) Math.sqrt(bytes / 2.0);
    if (2L * side * side != bytes || side < 11 || SECONDS % (side - 1) != 0) {
      throw new IOException(bytes + " bytes, where a tile has 1201 x 1201 or 3601 x 3601 points");
    }
    Matcher corner = CORNER.matcher(String.valueOf(name.getFileName()));
    double south = -0.5;
    double west = 0;
    if (corner.find()) {
      south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("N") ? 1 : -1);
      west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("E") ? 1 : -1);
    } else {
      guesses.accept(
          "has no latitude in its name: taken to lie on the equator. Name it like N46E007.hgt for"
              + " its true width.");
    }
    double step = 1.0 / (side - 1);
    GeoTransform place = new GeoTransform(west - step / 2, south + 1 + step / 2, step, -step);
    return new HeightSource(
        "SRTM tile",
        side,
        side,
        BinaryRaster.packed(file, SampleType.S16, ByteOrder.BIG_ENDIAN, 0, side),
        Numbers.METRES,
        MapMetadata.placed(place, CoordinateSystem.of(MapProjection.DEGREES))
            .withNoData(Short.MIN_VALUE),
        hints);
  }
}
