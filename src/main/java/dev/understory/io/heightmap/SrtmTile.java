package dev.understory.io.heightmap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One square degree of big-endian 16-bit metres, with its south-west corner in its name. */
final class SrtmTile {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])([0-8]\\d)_?[EW][01]\\d\\d");
  private static final int SECONDS = 3600;

  private SrtmTile() {}

  static StoredHeights read(Path file, Path name, Consumer<String> guesses) throws IOException {
    long bytes = Files.size(file);
    int side = (int) Math.sqrt(bytes / 2.0);
    if (2L * side * side != bytes || side < 11 || SECONDS % (side - 1) != 0) {
      throw new IOException(bytes + " bytes, where a tile has 1201 x 1201 or 3601 x 3601 points");
    }
    ByteBuffer data = ByteBuffer.wrap(Files.readAllBytes(file));
    float[] values = new float[side * side];
    for (int i = 0; i < values.length; i++) {
      values[i] = data.getShort();
    }
    NoData.clear(values, Short.MIN_VALUE);
    Matcher corner = CORNER.matcher(String.valueOf(name.getFileName()));
    double latitude = 0;
    if (corner.find()) {
      int south = Integer.parseInt(corner.group(2));
      latitude = 0.5 + (corner.group(1).equalsIgnoreCase("N") ? south : -south);
    } else {
      guesses.accept(
          "has no latitude in its name: taken to lie on the equator. Name it like N46E007.hgt for"
              + " its true width.");
    }
    double step = 1.0 / (side - 1);
    return StoredHeights.measured(side, values, Spacing.ofDegrees(step, step, latitude));
  }
}
