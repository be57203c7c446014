package dev.understory.io.heightmap;

import static dev.understory.io.ValidFiles.gzip;
import static dev.understory.io.ValidFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.Samples;
import dev.understory.core.BadInputException;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SurveyFilesTest {
  private static final String GRID =
      "ncols 3\nnrows 2\nxllcorner 500\nyllcorner 700\ncellsize 2.5\nNODATA_value -9999\n"
          + "1.5 2 -9999\n4 -5.25 6\n";

  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  private StoredHeights read(Path file) {
    return HeightmapFile.read(file, Hints.NONE, notes::add).heights();
  }

  private StoredHeights read(String name, byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve(name), bytes));
  }

  private static float[] values(StoredHeights heights) {
    float[] values = new float[heights.width() * heights.height()];
    IntStream.range(0, values.length).forEach(i -> values[i] = heights.at(i));
    return values;
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private void assertRefused(String name, byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(name, bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, cause);
  }

  static Stream<Map<String, String>> samples() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Samples.get("heightmaps/expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> rows.get(0)[i], i -> row[i])));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void realMapsAreReadAsGdalReadsThem(Map<String, String> expected) {
    StoredHeights heights = read(Samples.get("heightmaps/" + expected.get("file")));
    int width = heights.width();
    int last = width * heights.height() - 1;
    Map.<String, Number>of(
            "width", width,
            "height", heights.height(),
            "min", heights.found().low(),
            "max", heights.found().high(),
            "mean", heights.mean(),
            "nodata_count", heights.missing(),
            "top_left", heights.at(0),
            "top_right", heights.at(width - 1),
            "bottom_left", heights.at(last - width + 1),
            "bottom_right", heights.at(last))
        .forEach(
            (key, value) ->
                assertThat(value.doubleValue())
                    .as(key)
                    .isCloseTo(
                        Double.parseDouble(expected.get(key).replace("nodata", "NaN")),
                        within(1e-3)));
    if (expected.get("cell_unit").equals("m")) {
      double cell = Double.parseDouble(expected.get("cell_x"));
      assertThat(heights.cellSize()).contains(new CellSize(cell, cell));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,111320,110574", "45,78847,111132", "-60,55800,111412"})
  void aDegreeHasItsLengthOnTheEllipsoid(double latitude, double east, double north)
      throws IOException {
    GeoTiffs tiff = new GeoTiffs(2, 1, 2, 3, 4).placed(1, 1, latitude + 1, 1024, 2);
    CellSize spacing = read("a.TIF", tiff.bytes()).cellSize().orElseThrow();
    assertThat(spacing.x()).isCloseTo(east, within(1.0));
    assertThat(spacing.y()).isCloseTo(north, within(1.0));
  }

  @Test
  void feetAndWebMercatorBecomeMetres() throws IOException {
    StoredHeights feet =
        read(
            "a.tif",
            new GeoTiffs(2, 100, 200, 300, 1000).placed(10, 10, 0, 1024, 1, 3076, 9002).bytes());
    assertThat(feet.cellSize().orElseThrow().x()).isCloseTo(3.048, within(1e-9));
    assertThat(feet.found().high()).isCloseTo(304.8, within(1e-4));
    assertThat(notes).singleElement().asString().contains("feet");
    GeoTiffs atSixty = new GeoTiffs(2, 1, 2, 3, 4).placed(10, 10, 8_399_738, 1024, 1, 3072, 3857);
    assertThat(read("a.tif", atSixty.bytes()).cellSize().orElseThrow().x())
        .isCloseTo(5, within(1e-3));
  }

  @Test
  void aMapStoredFromTheSouthIsTurnedNorthUp() throws IOException {
    assertThat(values(read("a.tif", new GeoTiffs(2, 1, 2, 3, 4).placed(5, -5, 0, 1024, 1).bytes())))
        .containsExactly(3, 4, 1, 2);
  }

  @Test
  void theFloatingPointPredictorIsUndoneButRefusedInABigEndianFile() throws IOException {
    float[] heights = {101.25f, 99.7f, -3.001f, 1234.5f, 0.125f, 8848.86f};
    byte[] little = new GeoTiffs(3, heights).predicted(ByteOrder.LITTLE_ENDIAN).bytes();
    assertThat(values(read("a.tif", little))).containsExactly(heights);
    byte[] big = new GeoTiffs(3, heights).predicted(ByteOrder.BIG_ENDIAN).bytes();
    assertRefused("a.tif", big, "big-endian with the floating-point predictor");
  }

  @Test
  void gapsAreFoundWhetherDeclaredOrCustomary() throws IOException {
    GeoTiffs tiff =
        new GeoTiffs(3, 7, 0, Float.NaN, -9999, 3.4e38f, 9).placed(1, 1, 0, 1024, 1, 3076, 9001);
    StoredHeights heights = read("a.tif", tiff.with(42_113, "0").bytes());
    assertThat(heights.missing()).isEqualTo(4);
    assertThat(heights.mean()).isEqualTo(8);
    assertThat(notes).hasSize(2).last().asString().contains("-9999");
  }

  @Test
  void aHoleInASlopeIsFilledWithThatSlope() {
    float[] slope = Lands.field(101, 1, (x, z) -> 500 + 0.5 * x + 0.2 * z).toArray();
    float[] holed =
        Lands.field(101, 1, (x, z) -> x * x + z * z < 900 ? Double.NaN : 500 + 0.5 * x + 0.2 * z)
            .toArray();
    assertThat(NoData.filled(holed, 101)).containsExactly(slope, within(0.3f));
  }

  @Test
  void filledGroundHasNoSpikeOrPit() {
    StoredHeights holed = read(Samples.get("heightmaps/west_bijou_gully.asc"));
    HeightField field = holed.field(3, holed.found());
    for (int point = 0; point < holed.width() * holed.height(); point++) {
      int x = point % holed.width();
      int y = point / holed.width();
      float around =
          field.at(x - 1, y) + field.at(x + 1, y) + field.at(x, y - 1) + field.at(x, y + 1);
      float stored = holed.at(point);
      assertThat(field.at(point))
          .isCloseTo(Float.isNaN(stored) ? around / 4 : stored, within(0.02f));
    }
  }

  @Test
  void anAsciiGridIsTheSameHoweverItIsSavedOrPacked() throws IOException {
    Map<String, byte[]> files =
        Map.of(
            "clean.asc", utf8(GRID),
            "bom crlf.ASC", utf8("\ufeff" + GRID.replace("\n", "\r\n\r\n")),
            "utf16.txt", GRID.getBytes(StandardCharsets.UTF_16),
            "title.asc", ("Höjder vid ån\n" + GRID).getBytes(Charset.forName("windows-1252")),
            "comma.asc", utf8(GRID.replace('.', ',').replace(' ', ';').replace('-', '\u2212')),
            "tabs.asc", utf8(GRID.replace(' ', '\t').toUpperCase(Locale.ROOT)),
            "a.asc.GZ", gzip(utf8(GRID)),
            "a.zip",
                zip(utf8(GRID), "readme.txt", "preview.png", "__MACOSX/._a.asc", "../dem/a.asc"));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      StoredHeights heights = read(file.getKey(), file.getValue());
      assertThat(values(heights))
          .as(file.getKey())
          .containsExactly(1.5f, 2, Float.NaN, 4, -5.25f, 6);
      assertThat(heights.cellSize()).contains(new CellSize(2.5, 2.5));
    }
    assertThat(notes).hasSize(files.size()).allMatch(note -> note.contains("taken as metres"));
  }

  @Test
  void anAsciiGridInDegreesIsSaidToBeSoUnlessItsProjectionTells() throws IOException {
    byte[] grid = utf8(GRID.replace("500", "10").replace("700", "60").replace("2.5", "0.001"));
    assertThat(read("a.asc", grid).cellSize().orElseThrow().x()).isCloseTo(55.8, within(0.01));
    Files.writeString(folder.resolve("a.prj"), "PROJCS[\"local\",UNIT[\"m\",1]]");
    assertThat(read("a.asc", grid).cellSize().orElseThrow().x()).isEqualTo(0.001);
    assertThat(notes).hasSize(2).first().asString().contains("degrees");
    assertThat(notes).last().asString().contains(HeightmapCases.METRES_ASSUMED);
  }

  @Test
  void anSrtmTileTakesItsLatitudeFromItsName() throws IOException {
    ByteBuffer tile =
        ByteBuffer.allocate(2 * 121 * 121).putShort((short) -12).putShort(Short.MIN_VALUE);
    StoredHeights heights = read("s61w010.HGT", tile.array());
    assertThat(heights.at(0)).isEqualTo(-12);
    assertThat(heights.missing()).isEqualTo(1);
    assertThat(heights.cellSize()).contains(CellSize.ofDegrees(1 / 120.0, 1 / 120.0, -60.5));
  }

  @Test
  void faultsInAnAsciiGridAreNamed() {
    assertRefused("a.asc", utf8(GRID.replace(" 6", "")), "but 5 follow");
    assertRefused("a.asc", utf8(GRID + "7"), "line 9: more follows");
    assertRefused("a.asc", utf8(GRID.replace(" 6", " 6f")), "line 8: '6f' is not a number");
    assertRefused("a.asc", utf8(GRID.replace("4 ", "1,234 ")), "points and commas");
    assertRefused("a.asc", utf8(GRID.replace("cellsize", "celsize")), "did you mean cellsize");
    assertRefused("a.asc", utf8(GRID.replace("2.5", "0")), "cell size");
    assertRefused("a.asc", utf8(GRID.replace("cellsize", "dx 1e-320 dy")), "cell size");
    assertRefused("a.asc", utf8("ncols 2 nrows 2 nodata_value 0 0 0 0 0"), "every point");
  }

  @Test
  void emptyFilesAndWebPagesAreRefusedAndMislabelledMapsAreRead() throws IOException {
    byte[] tiff = new GeoTiffs(2, 1, 2, 3, 4).bytes();
    for (String extension : HeightmapFile.EXTENSIONS) {
      assertRefused("a." + extension, new byte[0], "empty");
      assertRefused("a." + extension, utf8("<!DOCTYPE html><p>Sign in"), "web page");
      if (!extension.startsWith("tif")) {
        assertThat(values(read("a." + extension, tiff))).containsExactly(1, 2, 3, 4);
        assertThat(notes).last().asString().contains("a." + extension + " is a TIFF image");
      }
    }
    assertRefused("a.zip", zip(tiff, "a.tif", "b.tif"), "2 heightmaps");
    assertRefused("a.zip", zip(tiff, "a.zip"), "no heightmap");
  }

  @Test
  void claimsPastTheLimitsAreRefused() throws IOException {
    assertRefused("a.asc", utf8("ncols 4e9\nnrows 90000\n1"), "past the limit");
    assertRefused(
        "a.tif",
        new GeoTiffs(2, 1, 2, 3, 4).with(257, new int[] {2_000_000_000}).bytes(),
        "past the limit");
    assertRefused(
        "a.tif",
        new GeoTiffs(2, 1, 2, 3, 4).with(257, new int[] {30_000_000}).bytes(),
        "cut short");
    byte[] packed = gzip(new byte[1000]);
    for (Map.Entry<Integer, String> claim :
        Map.of(
                2_000_000_000,
                "past the limit",
                200_000_000,
                "100 to 1",
                10,
                "more than it declares")
            .entrySet()) {
      ByteBuffer.wrap(packed)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(packed.length - 4, claim.getKey());
      assertRefused("a.raw.gz", packed, claim.getValue());
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aRealMapThatIsCutShortIsRefused(Map<String, String> sample) throws IOException {
    String name = sample.get("file");
    byte[] whole = Files.readAllBytes(Samples.get("heightmaps/" + name));
    for (int length : new int[] {7, 101, whole.length / 3 | 1, whole.length - 101}) {
      assertRefused(name, Arrays.copyOf(whole, length), "; ");
    }
  }
}
