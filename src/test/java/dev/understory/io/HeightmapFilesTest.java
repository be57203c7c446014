package dev.understory.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.Samples;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.terrain.GradientNoise;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeightmapFilesTest {
  @TempDir Path folder;

  private static int[] hills(int width, int height, int highest) {
    GradientNoise noise = new GradientNoise(new Rng(width), 0.04);
    return IntStream.range(0, width * height)
        .map(i -> (int) (highest * (0.5 + 0.48 * noise.at(i % width, i / width))))
        .toArray();
  }

  private static int[] values(StoredHeights heights) {
    return IntStream.range(0, heights.width() * heights.height())
        .map(i -> (int) heights.at(i))
        .toArray();
  }

  private Path raw(int[] values, RawHeightmap.Sample sample) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * values.length)
            .order(
                sample == RawHeightmap.Sample.U16_BIG
                    ? ByteOrder.BIG_ENDIAN
                    : ByteOrder.LITTLE_ENDIAN);
    for (int value : values) {
      if (sample == RawHeightmap.Sample.U8) {
        bytes.put((byte) value);
      } else {
        bytes.putShort((short) value);
      }
    }
    return Files.write(folder.resolve("map.raw"), Arrays.copyOf(bytes.array(), bytes.position()));
  }

  private Path png(BufferedImage image) {
    Output.write(folder.resolve("map.png"), Output.png(image));
    return folder.resolve("map.png");
  }

  @ParameterizedTest
  @CsvSource({"64,64", "65,129", "300,100", "100,300", "97,31", "128,64", "512,8", "200,100"})
  void theShapeDepthAndByteOrderOfARawFileAreFound(int width, int height) throws IOException {
    for (RawHeightmap.Sample sample : EnumSet.complementOf(EnumSet.of(RawHeightmap.Sample.AUTO))) {
      int[] values = hills(width, height, sample == RawHeightmap.Sample.U8 ? 255 : 65_535);
      RawHeightmap.Reading reading =
          RawHeightmap.read(raw(values, sample), RawHeightmap.Sample.AUTO, 0, 0);
      assertThat(reading.sample()).isEqualTo(sample);
      assertThat(reading.heights().width()).isEqualTo(width);
      assertThat(values(reading.heights())).isEqualTo(values);
    }
  }

  @Test
  void eightBitsWidenedToSixteenKeepTheirWidth() throws IOException {
    Path file =
        raw(
            Arrays.stream(hills(90, 60, 255)).map(value -> 257 * value).toArray(),
            RawHeightmap.Sample.U16_LITTLE);
    assertThat(RawHeightmap.read(file, RawHeightmap.Sample.AUTO, 0, 0).heights().width())
        .isEqualTo(90);
  }

  @Test
  void whatTheUserSaysOverridesTheGuessOrIsRefused() throws IOException {
    Path file = raw(hills(90, 60, 65_535), RawHeightmap.Sample.U16_LITTLE);
    assertThat(RawHeightmap.read(file, RawHeightmap.Sample.U8, 100, 0).heights().height())
        .isEqualTo(108);
    assertThatThrownBy(() -> RawHeightmap.read(file, RawHeightmap.Sample.AUTO, 77, 0))
        .hasMessageContainingAll("map.raw", "whole rows");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100, 1234, 9999})
  void aRawFileThatIsCutShortIsRefused(int lostPoints) throws IOException {
    Path file =
        raw(
            Arrays.copyOf(hills(257, 257, 65_535), 257 * 257 - lostPoints),
            RawHeightmap.Sample.U16_LITTLE);
    assertThatThrownBy(() -> RawHeightmap.read(file, RawHeightmap.Sample.AUTO, 0, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ",255", BufferedImage.TYPE_USHORT_GRAY + ",65535"})
  void greysAreReadAsStored(int type, int highest) {
    BufferedImage image = new BufferedImage(37, 11, type);
    image.getRaster().setPixels(0, 0, 37, 11, hills(37, 11, highest));
    StoredHeights heights = PngHeightmap.read(png(image));
    assertThat(values(heights)).isEqualTo(hills(37, 11, highest));
    assertThat(heights.highestStorable()).isEqualTo(highest);
  }

  @Test
  void aPaletteGivesItsGreysAndNotItsIndices() {
    byte[] greys = {(byte) 200, 17, 90};
    BufferedImage image =
        new BufferedImage(
            2, 2, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 3, greys, greys, greys));
    image.getRaster().setPixels(0, 0, 2, 2, new int[] {0, 1, 2, 0});
    assertThat(values(PngHeightmap.read(png(image)))).containsExactly(200, 17, 90, 200);
  }

  @Test
  void colourAndDamageAreRefused() throws IOException {
    BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB);
    image.setRGB(3, 5, 0x102030);
    Path file = png(image);
    assertThatThrownBy(() -> PngHeightmap.read(file))
        .hasMessageContainingAll("column 3, row 5", "colour");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 50));
    assertThatThrownBy(() -> PngHeightmap.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a whole PNG");
  }

  @Test
  void aWrittenHeightmapUsesTheWholeRangeAndReadsBack() {
    HeightField field = Lands.field(33, 1, (x, z) -> 900 + x + 3 * Math.sin(z));
    Output.write(folder.resolve("out.png"), PngHeightmap.of(field));
    HeightField back =
        PngHeightmap.read(folder.resolve("out.png")).scaled(1, field.min(), field.max());
    assertThat(back.toArray()).containsExactly(field.toArray(), within(4e-4f));
  }

  @ParameterizedTest
  @CsvSource({
    "norway_besseggen.raw, 200, 23718.1171, 51867, 31355, 142",
    "montblanc_16bit.png, 647, 21897.4658, 13952, 23167, 3008",
    "raylib_heightmap.png, 128, 79.5943604, 5, 0, 3"
  })
  void realMapsAreReadAsGdalReadsThem(
      String name, int side, double mean, int topLeft, int topRight, int bottomLeft) {
    Path file = Samples.get("heightmaps/" + name);
    int[] values =
        values(
            name.endsWith("raw")
                ? RawHeightmap.read(file, RawHeightmap.Sample.AUTO, 0, 0).heights()
                : PngHeightmap.read(file));
    assertThat(values).hasSize(side * side);
    assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(mean, within(1e-3));
    assertThat(List.of(values[0], values[side - 1], values[side * (side - 1)]))
        .containsExactly(topLeft, topRight, bottomLeft);
  }
}
