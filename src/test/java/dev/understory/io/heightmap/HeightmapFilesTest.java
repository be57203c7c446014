package dev.understory.io.heightmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.io.Output;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.HeightmapFile.Hints;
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
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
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

  private static HeightmapFile.Reading read(Path file, RawSample sample, int width, int height) {
    return HeightmapFile.read(
        file,
        new Hints(sample, width, height, PixelEncoding.AUTO, Hints.NONE.noData()),
        note -> {});
  }

  private static StoredHeights read(Path file) {
    return read(file, RawSample.AUTO, 0, 0).heights();
  }

  private Path raw(int[] values, RawSample sample) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(4 * values.length)
            .order(sample.name().endsWith("BIG") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int value : values) {
      switch (sample) {
        case U8 -> bytes.put((byte) value);
        case F32_LITTLE, F32_BIG -> bytes.putFloat(value + 0.1f);
        default -> bytes.putShort((short) value);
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
    for (RawSample sample : EnumSet.range(RawSample.U16_LITTLE, RawSample.F32_BIG)) {
      int[] values = hills(width, height, sample == RawSample.U8 ? 255 : 65_535);
      HeightmapFile.Reading reading = read(raw(values, sample), RawSample.AUTO, 0, 0);
      assertThat(reading.settled().sample()).isEqualTo(sample);
      assertThat(reading.heights().width()).isEqualTo(width);
      assertThat(values(reading.heights())).isEqualTo(values);
    }
  }

  /** A point is {@code channels} numbers of {@code bytes} each: equal greys, and then any alpha. */
  @ParameterizedTest
  @CsvSource({
    "1,2,0,255,U8",
    "1,3,0,255,U8",
    "2,3,0,65535,U16_LITTLE",
    "2,4,0,65535,U16_LITTLE",
    "2,1,-160,250,S16_LITTLE",
    "2,1,-30000,60000,S16_LITTLE",
    "4,1,-160,250,S32_LITTLE",
    "4,1,300,900,S32_LITTLE"
  })
  void theChannelsAndTheSignOfARawFileAreFound(
      int bytes, int channels, int lowest, int range, RawSample sample) throws IOException {
    int[] values = Arrays.stream(hills(90, 60, range)).map(value -> lowest + value).toArray();
    byte[] file = new byte[values.length * channels * bytes];
    for (int at = 0; at < file.length; at++) {
      boolean alpha = channels % 2 == 0 && at / bytes % channels == channels - 1;
      file[at] = (byte) (alpha ? -1 : values[at / bytes / channels] >> 8 * (at % bytes));
    }
    HeightmapFile.Reading reading =
        read(Files.write(folder.resolve("map.raw"), file), RawSample.AUTO, 0, 0);
    assertThat(reading.settled().sample()).isEqualTo(sample);
    assertThat(reading.heights().width()).isEqualTo(90);
    assertThat(values(reading.heights())).isEqualTo(values);
  }

  @Test
  void aBlankSecondHalfIsPaddingUnlessTheLandEndsBeforeIt() throws IOException {
    assertThat(values(read(raw(Arrays.copyOf(hills(90, 60, 255), 90 * 120), RawSample.U8))))
        .isEqualTo(hills(90, 60, 255));
    int[] coast = Arrays.copyOf(hills(90, 40, 255), 90 * 120);
    assertThat(values(read(raw(coast, RawSample.U8)))).isEqualTo(coast);
  }

  /** In a point, v is the height, 1 is opaque and 0 is blank. */
  @ParameterizedTest
  @CsvSource({
    "1vvv,U8",
    "vvv0,U8",
    "v001,U8",
    "1vvv,U16_BIG",
    "vvv,U16_LITTLE",
    "vvv,F32_LITTLE",
    "vvv1,F32_LITTLE",
    "v1,F32_BIG",
    "v,F64_BIG"
  })
  void theHeightIsFoundInAnyArrangementOfChannels(String point, RawSample sample)
      throws IOException {
    int[] values = hills(90, 60, 255);
    ByteBuffer file =
        ByteBuffer.allocate(values.length * point.length() * sample.type.bytes)
            .order(sample.order());
    for (int value : values) {
      for (char channel : point.toCharArray()) {
        int shade = channel == 'v' ? value : channel == '1' ? 255 : 0;
        switch (sample.type) {
          case U8 -> file.put((byte) shade);
          case U16 -> file.putShort((short) (257 * shade));
          case F32 -> file.putFloat(shade / 255f);
          default -> file.putDouble(shade / 255.0);
        }
      }
    }
    StoredHeights heights = read(Files.write(folder.resolve("map.raw"), file.array()));
    float step = sample.isReal() ? 1 / 255f : sample == RawSample.U8 ? 1 : 257;
    assertThat(heights.width()).isEqualTo(90);
    assertThat(
            IntStream.range(0, values.length).map(i -> Math.round(heights.at(i) / step)).toArray())
        .isEqualTo(values);
  }

  @Test
  void aRawPictureInColourIsRefusedAsSuch() throws IOException {
    Path file =
        raw(
            Arrays.stream(hills(90, 60, 255))
                .flatMap(red -> IntStream.of(red, 255 - red, red / 4))
                .toArray(),
            RawSample.U8);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("3 channels of different colours");
  }

  @Test
  void eightBitsWidenedToSixteenKeepTheirWidth() throws IOException {
    Path file =
        raw(
            Arrays.stream(hills(90, 60, 255)).map(value -> 257 * value).toArray(),
            RawSample.U16_LITTLE);
    assertThat(read(file, RawSample.AUTO, 0, 0).heights().width()).isEqualTo(90);
  }

  @Test
  void whatTheUserSaysOverridesTheGuessOrIsRefused() throws IOException {
    Path file = raw(hills(90, 60, 65_535), RawSample.U16_LITTLE);
    assertThat(read(file, RawSample.U8, 100, 0).heights().height()).isEqualTo(108);
    assertThatThrownBy(() -> read(file, RawSample.AUTO, 77, 0))
        .hasMessageContainingAll("map.raw", "whole rows");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100, 1234, 9999})
  void aRawFileThatIsCutShortIsRefused(int lostPoints) throws IOException {
    Path file =
        raw(Arrays.copyOf(hills(257, 257, 65_535), 257 * 257 - lostPoints), RawSample.U16_LITTLE);
    assertThatThrownBy(() -> read(file, RawSample.AUTO, 0, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ",255", BufferedImage.TYPE_USHORT_GRAY + ",65535"})
  void greysAreReadAsStored(int type, int highest) {
    BufferedImage image = new BufferedImage(37, 11, type);
    image.getRaster().setPixels(0, 0, 37, 11, hills(37, 11, highest));
    StoredHeights heights = read(png(image));
    assertThat(values(heights)).isEqualTo(hills(37, 11, highest));
    assertThat(heights.storable().high()).isEqualTo(highest);
  }

  @Test
  void aPaletteGivesItsGreysAndNotItsIndices() {
    byte[] greys = {(byte) 200, 17, 90};
    BufferedImage image =
        new BufferedImage(
            2, 2, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 3, greys, greys, greys));
    image.getRaster().setPixels(0, 0, 2, 2, new int[] {0, 1, 2, 0});
    assertThat(values(read(png(image)))).containsExactly(200, 17, 90, 200);
  }

  @Test
  void colourAndDamageAreRefused() throws IOException {
    BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB);
    image.setRGB(3, 5, 0x102030);
    Path file = png(image);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("column 3, row 5", "colour");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 50));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void aWrittenHeightmapUsesTheWholeRangeAndReadsBack() {
    HeightField field = Lands.field(33, 1, (x, z) -> 900 + x + 3 * Math.sin(z));
    Output.write(folder.resolve("out.png"), PngHeightmap.of(field, 3));
    StoredHeights back = read(folder.resolve("out.png"));
    assertThat(back.found()).isEqualTo(back.storable());
    assertThat(back.cellSize()).contains(new CellSize(1, 3));
    assertThat(back.field(1, back.metres().orElseThrow()).toArray())
        .containsExactly(field.toArray(), within(4e-4f));
    Output.write(folder.resolve("out.r16"), RawHeightmap.of(field));
    assertThat(values(read(folder.resolve("out.r16")))).isEqualTo(values(back));
  }

  @Test
  void noiseIsNoLandscape() throws IOException {
    Path file =
        raw(
            IntStream.range(0, 4096).map(i -> (int) Rng.hash(1, i, 0)).toArray(),
            RawSample.U16_BIG);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("no width makes a landscape");
  }

  @Test
  void aTransparentPixelIsAGap() {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 2, 2, new int[] {0xFF101010, 0x00FF0000, 0x80202020, 0xFF303030}, 0, 2);
    StoredHeights heights = read(png(image));
    assertThat(heights.missing()).isEqualTo(1);
    assertThat(heights.mean()).isEqualTo(0x20);
  }

  @ParameterizedTest
  @CsvSource({"100000,10", "8388608,256"})
  void encodedTilesAreKnownByTheirColoursAndScaledByTheirPath(int zero, int perMetre) {
    int[] metres = hills(64, 64, 500);
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    image.setRGB(
        0, 0, 64, 64, Arrays.stream(metres).map(m -> zero + m * perMetre).toArray(), 0, 64);
    Path file = folder.resolve("12/2000/2047.png");
    Output.write(file, Output.png(image));
    assertThat(values(read(file))).isEqualTo(metres);
    assertThat(read(file).cellSize().orElseThrow().x())
        .isCloseTo(40_075_017.0 / 4096 / 64, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpg", "tif"})
  void otherPicturesAreReadIfGreyAndWhole(String format) throws IOException {
    int[] greys = hills(80, 50, 255);
    BufferedImage image = new BufferedImage(80, 50, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, 80, 50, Arrays.stream(greys).map(grey -> 0x010101 * grey).toArray(), 0, 80);
    Path file = folder.resolve("map." + format);
    ImageIO.write(image, format, file.toFile());
    int[] back = values(read(file));
    assertThat(IntStream.range(0, greys.length).map(i -> Math.abs(back[i] - greys[i])))
        .allMatch(off -> off < 8);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 200));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("cut short");
    image.setRGB(0, 0, 80, 50, Arrays.stream(greys).map(grey -> 0x010100 * grey).toArray(), 0, 80);
    ImageIO.write(image, format, file.toFile());
    assertThatThrownBy(() -> read(file)).hasMessageContaining("colour");
  }
}
