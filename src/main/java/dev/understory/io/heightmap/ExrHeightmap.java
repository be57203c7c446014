package dev.understory.io.heightmap;

import dev.understory.core.Words;
import dev.understory.io.exr.ExrFile;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.RasterReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** OpenEXR heightmaps, whose numbers are metres or else shades from 0 to 1. */
final class ExrHeightmap {
  /** The channels that may hold the heights, the likeliest first. Their layer does not count. */
  private static final List<String> LIKELIEST = List.of("height", "elevation", "y", "r", "z");

  private ExrHeightmap() {}

  static HeightSource open(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    ExrFile image = new ExrFile(file);
    List<String> names = image.channelNames();
    List<String> plain =
        names.stream()
            .map(name -> name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
            .toList();
    int heights =
        LIKELIEST.stream()
            .filter(plain::contains)
            .map(plain::indexOf)
            .findFirst()
            .orElse(plain.size() > 1 && plain.get(0).equals("a") ? 1 : 0);
    int alpha = names.size() > 1 ? names.indexOf("A") : -1;
    int others = names.size() - (alpha < 0 ? 1 : 2);
    if (others > 0) {
      guesses.accept(
          Words.format(
              "has %d channels: %s is taken for its heights.",
              names.size(), Words.shortened(names.get(heights), 24)));
    }
    RasterReader pixels = alpha < 0 ? image.channels(heights) : image.channels(heights, alpha);
    RasterReader points =
        new PictureHeightmap("EXR", image.width(), image.height(), pixels, 1, false, 0)
            .values(PixelEncoding.GREY);
    return new HeightSource(
        "OpenEXR",
        image.width(),
        image.height(),
        points,
        Numbers.UNLABELLED,
        MapMetadata.NONE,
        hints);
  }
}
