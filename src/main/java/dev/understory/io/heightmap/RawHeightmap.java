package dev.understory.io.heightmap;

import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.Output;
import dev.understory.io.heightmap.HeightSource.Meaning;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.BinaryRaster;
import dev.understory.io.raster.FileBytes;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Heightmaps with no header. */
public final class RawHeightmap {
  private RawHeightmap() {}

  /** Little-endian 16-bit values from the north, with 0 for the lowest and 65535 the highest. */
  public static Output.Content of(HeightField field) {
    return out -> {
      ByteBuffer bytes = ByteBuffer.allocate(2 * field.width()).order(ByteOrder.LITTLE_ENDIAN);
      for (int row = 0; row < field.height(); row++) {
        bytes.asShortBuffer().put(shades(field, row));
        out.write(bytes.array());
      }
    };
  }

  /** One row as unsigned values, such that the whole field spans their range. */
  static short[] shades(HeightField field, int row) {
    double relief = (double) field.max() - field.min();
    double scale = relief > 0 ? 65_535 / relief : 0;
    short[] shades = new short[field.width()];
    for (int column = 0; column < shades.length; column++) {
      shades[column] = (short) Math.round(((double) field.at(column, row) - field.min()) * scale);
    }
    return shades;
  }

  static HeightSource open(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    FileBytes data = new FileBytes(file);
    RawLayout layout = RawLayoutSearch.find(data, Input.extension(file), hints);
    RawSample sample = layout.samples().sample();
    if (hints.sample() == RawSample.AUTO || hints.width() + hints.height() == 0) {
      guesses.accept(
          Words.format(
              "has no header: read as %d x %d points of %s%s. Set terrain.width and terrain.sample"
                  + " if that is wrong.",
              layout.width(), layout.height(), sample.description, layout.samples().remark()));
    }

    Meaning meaning =
        switch (sample.type) {
          case U8, U16, U32 -> new Shades((1L << (8 * sample.type.bytes)) - 1.0, null);
          default -> Numbers.UNLABELLED;
        };
    HeightSource source =
        new HeightSource(
            "RAW, " + sample.description,
            layout.width(),
            layout.height(),
            channel(file, layout, 0),
            meaning,
            MapMetadata.NONE,
            new Hints(sample, layout.width(), layout.height(), hints.encoding(), hints.noData()));
    return layout.samples().hasAlpha()
        ? source.masked(channel(file, layout, layout.samples().channels() - 1))
        : source;
  }

  private static BinaryRaster channel(Path file, RawLayout layout, int channel) {
    RawSample sample = layout.samples().sample();
    int pointBytes = layout.samples().channels() * sample.type.bytes;
    return new BinaryRaster(
        file,
        sample.type,
        sample.order(),
        layout.samples().offset(channel),
        pointBytes,
        (long) pointBytes * layout.width());
  }
}
