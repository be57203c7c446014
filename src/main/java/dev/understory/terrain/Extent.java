package dev.understory.terrain;

import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The size of a generated field, in points and metres between them. */
public record Extent(int width, int height, float cellSize) {
  private static final int LONGEST_SIDE = 65_537;

  public static final Param.Whole WIDTH =
      Param.whole("width", "points", 2, LONGEST_SIDE, 1025, "Points from west to east");
  public static final Param.Whole HEIGHT =
      Param.whole("height", "points", 2, LONGEST_SIDE, 1025, "Points from north to south");
  public static final Param.Real CELL_SIZE =
      Param.real("cell_size", "m", 0.1, 1000, 2, "Distance between neighbouring points");

  public Extent {
    Limits.checkHeightmap(width, height);
  }

  static Extent of(Settings settings) {
    return new Extent(
        settings.get(WIDTH), settings.get(HEIGHT), settings.get(CELL_SIZE).floatValue());
  }

  /** A generator's own parameters, followed by those of the extent. */
  static List<Param<?>> after(Param<?>... own) {
    return Stream.concat(Arrays.stream(own), Stream.of(WIDTH, HEIGHT, CELL_SIZE)).toList();
  }

  HeightField fill(float[] values) {
    return new HeightField(width, height, cellSize, values);
  }

  HeightField fill(float[] values, HeightRange range) {
    return new HeightField(width, height, cellSize, values, range);
  }
}
