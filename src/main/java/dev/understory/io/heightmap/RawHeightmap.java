package dev.understory.io.heightmap;

import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Heightmaps with no header. */
public final class RawHeightmap {
  /** Longer files are mapped, so that a bad one is refused whatever the heap. */
  private static final int HELD_BYTES = 40 << 20;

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

  static Reading read(Path file, String extension, Hints hints, Consumer<String> guesses)
      throws IOException {
    ByteBuffer data = bytes(file);
    RawLayout layout = RawLayout.find(data, extension, hints);
    Limits.checkHeightmap(layout.width(), layout.height());
    RawSample sample = layout.sample();
    if (hints.sample() == RawSample.AUTO || hints.width() + hints.height() == 0) {
      guesses.accept(
          Words.format(
              "has no header: read as %d x %d points of %s. Set terrain.width and terrain.sample"
                  + " if that is wrong.",
              layout.width(), layout.height(), sample.description));
    }
    float[] values = new float[layout.width() * layout.height()];
    for (int i = 0; i < values.length; i++) {
      values[i] = sample.read(data, i);
    }
    StoredHeights heights =
        switch (sample) {
          case U8 -> StoredHeights.shades(layout.width(), values, 255);
          case U16_LITTLE, U16_BIG -> StoredHeights.shades(layout.width(), values, 65_535);
          default -> {
            NoData.clearUndeclared(values, guesses);
            yield StoredHeights.unlabelled(layout.width(), values);
          }
        };
    return new Reading(
        heights,
        "RAW, " + sample.description,
        new Hints(sample, layout.width(), layout.height(), hints.encoding(), hints.noData()));
  }

  private static ByteBuffer bytes(Path file) throws IOException {
    if (Files.size(file) <= HELD_BYTES) {
      return ByteBuffer.wrap(Files.readAllBytes(file));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }
}
