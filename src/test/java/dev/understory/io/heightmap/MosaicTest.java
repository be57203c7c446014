package dev.understory.io.heightmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Floats;
import dev.understory.core.Rng;
import dev.understory.io.ValidFiles;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.io.heightmap.HeightmapFile.Summary;
import dev.understory.io.heightmap.StoredHeights.Range;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joining, cropping and thinning. Each point's height tells its place: 100 × row + column. */
class MosaicTest {
  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  private static float[] ground(Rectangle part, int step) {
    List<Float> values = new ArrayList<>();
    for (int row = part.y + (part.height - 1) % step; row < part.y + part.height; row += step) {
      for (int column = part.x; column < part.x + part.width; column += step) {
        values.add(100f * row + column);
      }
    }
    return Floats.toArray(values);
  }

  private Path tile(String name, Rectangle part, double cell, int system) throws IOException {
    GeoTiffs tiff =
        new GeoTiffs(part.width, ground(part, 1))
            .placed(cell, cell, 0, 1024, 1, 3072, system)
            .with(33_922, new double[] {0, 0, 0, 2.0 * part.x, -2.0 * part.y, 0});
    return Files.write(folder.resolve(name), tiff.bytes());
  }

  /** Four that make 30 x 20 points, and share margins of different widths. */
  private void fourTiles() throws IOException {
    tile("d.tif", new Rectangle(0, 0, 17, 9), 2, 32_632);
    tile("c.tif", new Rectangle(14, 0, 16, 8), 2, 32_632);
    tile("b.tif", new Rectangle(0, 8, 15, 12), 2, 32_632);
    tile("a.tif", new Rectangle(15, 8, 15, 12), 2, 32_632);
  }

  private Reading read(Path path, double x, double y, double width, double depth) {
    return HeightmapFile.read(
        path,
        Hints.NONE,
        new Crop(x, y, width, depth, OptionalDouble.empty(), OptionalDouble.empty()),
        notes::add);
  }

  @Test
  void anyWindowOfJoinedTilesAtAnyStepHoldsTheRightPointsAndCountsEachOnce() throws IOException {
    fourTiles();
    Rng rng = new Rng(1);
    try (TempFolder temp = new TempFolder()) {
      Mosaic mosaic =
          new Mosaic(
              TileFiles.find(folder, temp, notes::add).stream()
                  .map(map -> Tile.open(map, Hints.NONE, temp, notes::add))
                  .toList());
      for (int i = 0; i < 100; i++) {
        int x = rng.nextInt(28);
        int y = rng.nextInt(18);
        Rectangle window = new Rectangle(x, y, 2 + rng.nextInt(29 - x), 2 + rng.nextInt(19 - y));
        int step = 1 + rng.nextInt(4);
        MosaicReader reader = new MosaicReader(window, step, Float.NaN, notes::add);
        assertThat(reader.read(mosaic)).isEqualTo(ground(window, step));
        if (step > 1) {
          assertThat(reader.summary().missing()).isZero();
          assertThat(reader.summary().mean())
              .isCloseTo(
                  100 * (window.getCenterY() - 0.5) + window.getCenterX() - 0.5, within(1e-9));
        }
      }
    }
  }

  @Test
  void aCropIsMeasuredFromTheSouthWest() throws IOException {
    fourTiles();
    assertThat(HeightmapCases.values(read(folder, 20, 4, 16, 24).heights()))
        .isEqualTo(ground(new Rectangle(10, 5, 9, 13), 1));
    assertThat(notes).hasSize(2).first().asString().contains("4 tiles", "30 x 20");
    assertThat(read(folder, 50, 0, 100, 10).summary().width()).isEqualTo(5);
    assertThat(notes)
        .filteredOn(note -> !note.contains(HeightmapCases.METRES_ASSUMED))
        .last()
        .asString()
        .contains("past its edge");
    assertThatThrownBy(() -> read(folder, 500_000, 0, 10, 10))
        .hasMessageContainingAll("terrain.crop", "58 x 38 m");
  }

  @Test
  void aCropOfAMapThatIsStoredFromTheSouthIsTheSame() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.tif"),
            new GeoTiffs(3, 1, 2, 3, 4, 5, 6, 7, 8, 9).placed(5, -5, 0, 1024, 1).bytes());
    assertThat(HeightmapCases.values(read(file, 5, 0, 5, 5).heights())).containsExactly(5, 6, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "0,2,32632,same ground",
    "11,2,32632,does not adjoin",
    "10,3,32632,different sizes",
    "10,2,32633,different coordinate systems"
  })
  void tilesThatMakeNoMapAreRefused(int column, double cell, int system, String fault)
      throws IOException {
    tile("a.tif", new Rectangle(10, 10), 2, 32_632);
    tile("b.tif", new Rectangle(column, 0, 10, 10), cell, system);
    assertThatThrownBy(() -> HeightmapFile.read(folder, Hints.NONE, notes::add))
        .hasMessageContainingAll("b.tif", fault);
  }

  @Test
  void srtmTilesAreJoinedByTheirNames() throws IOException {
    for (String name : List.of("S01W001", "S01E000", "N00E000")) {
      Files.write(
          folder.resolve(name + ".hgt.zip"), ValidFiles.zip(new byte[2 * 11 * 11], name + ".hgt"));
    }
    StoredHeights heights = HeightmapFile.read(folder, Hints.NONE, notes::add).heights();
    assertThat(List.of(heights.width(), heights.height(), heights.missing()))
        .containsExactly(21, 21, 100);
    assertThat(heights.at(0)).isNaN();
  }

  @Test
  void aMapPastATerrainsLimitIsThinnedButDescribedWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("large.pgm"), "P5 8200 8200 255\n");
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(out.length() + 8200 * 8200 - 1);
      out.write(200);
    }
    Reading reading = HeightmapFile.read(file, Hints.NONE, notes::add);
    assertThat(reading.step()).isEqualTo(2);
    assertThat(reading.heights().width()).isEqualTo(4100);
    assertThat(reading.summary())
        .isEqualTo(new Summary(8200, 8200, new Range(0, 200), 200.0 / 8200 / 8200, 0));
    assertThat(notes).singleElement().asString().contains("thinned", "terrain.crop");
  }
}
