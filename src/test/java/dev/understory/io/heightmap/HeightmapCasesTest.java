package dev.understory.io.heightmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.BadInputException;
import dev.understory.io.ValidFiles;
import dev.understory.io.geo.CellSize;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.io.heightmap.HeightmapFile.Summary;
import dev.understory.io.kind.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeightmapCasesTest {
  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  private Reading read(Path file) {
    return HeightmapFile.read(file, Hints.NONE, notes::add);
  }

  private float[] values(Path file) {
    return HeightmapCases.values(read(file).heights());
  }

  private Path copy(String name) throws IOException {
    return Files.copy(HeightmapCases.get(name), folder.resolve(name));
  }

  private Path text(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/heightmaps/expected.csv")
  void eachKindIsReadAsOtherProgramsReadIt(
      String name,
      int width,
      int height,
      double min,
      double max,
      double mean,
      int gaps,
      Double cell,
      String note) {
    if ("gdal_translate".equals(note)) {
      HeightmapCases.needGdal();
    }
    Path file = HeightmapCases.get(name);
    assertThat(FileKind.of(file)).isEqualTo(FileKind.HEIGHTMAP);
    Reading reading = read(file);
    Summary read = reading.summary();
    assertThat(List.of(read.width(), read.height(), (int) read.missing()))
        .containsExactly(width, height, gaps);
    assertThat(new double[] {read.found().low(), read.found().high(), read.mean()})
        .containsExactly(new double[] {min, max, mean}, within(6e-4 + 1e-9 * max));
    if (cell == null) {
      assertThat(reading.heights().cellSize()).isEmpty();
    } else {
      CellSize size = reading.heights().cellSize().orElseThrow();
      assertThat(new double[] {size.x(), size.y()})
          .containsExactly(new double[] {cell, cell}, within(1e-4));
    }
    assertThat(notes)
        .filteredOn(said -> !said.contains(HeightmapCases.METRES_ASSUMED))
        .hasSize(note == null ? 0 : 1)
        .allMatch(said -> said.contains(note));
    assertThat(HeightmapFile.read(file, reading.settled(), said -> {}).summary()).isEqualTo(read);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zstd.tif",
        "zstd-doubles.tif",
        "three-band.tif",
        "gridfloat.flt",
        "zip-float-metres.exr",
        "rle-tiles.exr",
        "piz-tiles.exr",
        "two-tiles.zip",
        "tile-folder"
      })
  void everyPointIsInItsPlace(String name) {
    assertThat(values(HeightmapCases.get(name)))
        .isEqualTo(values(HeightmapCases.get("ascii-named.dem")));
  }

  @Test
  void aProjectionCountsInsideAZipAndBesideAGzip() throws IOException {
    byte[] grid = Files.readAllBytes(HeightmapCases.get("feet-grid.asc"));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      zip.putNextEntry(new ZipEntry("dem/A.ASC"));
      zip.write(grid);
      zip.putNextEntry(new ZipEntry("dem/A.PRJ"));
      Files.copy(copy("feet-grid.prj"), zip);
    }
    Path gzip = Files.write(folder.resolve("feet-grid.asc.gz"), ValidFiles.gzip(grid));
    for (Path file : List.of(folder.resolve("a.zip"), gzip)) {
      assertThat(read(file).summary().found().high()).isCloseTo(166.092, within(1e-3));
    }
  }

  @Test
  void aSidecarThatIsDamagedIsNotPassedOver() throws IOException {
    Path map = copy("world-file.tif");
    text("world-file.tfw", "25\n0\n0\n");
    assertThatThrownBy(() -> read(map)).hasMessageContainingAll("world file", "six numbers");
    text("world-file.tfw", "25\n3\n3\n-25\n0\n0");
    assertThatThrownBy(() -> read(map)).hasMessageContaining("gdalwarp");
    text("world-file.tif.aux.xml", "<PAMDataset><PAMRasterBand band='1'><NoDataValue>0");
    assertThatThrownBy(() -> read(map)).hasMessageContainingAll(".aux.xml", "damaged");
    assertThatThrownBy(() -> read(copy("ehdr.bil"))).hasMessageContaining(".hdr file is missing");
  }

  @Test
  void aUnitThatIsNotKnownIsSaidToBeTakenAsMetres() throws IOException {
    GeoTiffs tiff =
        new GeoTiffs(2, 1, 2, 3, 4)
            .placed(2, 2, 0, 1024, 1, 3072, 19_999)
            .with(42_112, "<Item role=\"unittype\">cubit</Item>");
    assertThat(values(Files.write(folder.resolve("a.tif"), tiff.bytes())))
        .containsExactly(1, 2, 3, 4);
    assertThat(String.join("\n", notes)).contains("EPSG:19999", "'cubit'", "taken as metres");
  }

  @ParameterizedTest
  @CsvSource({
    "zstd.tif,true",
    "ehdr.bil,true",
    "centimetres.tif,false",
    "feet-plan-metre-heights.tif,false"
  })
  void heightsWithNoUnitAreSaidToBeTakenAsMetres(String name, boolean said) {
    read(HeightmapCases.get(name));
    assertThat(String.join("", notes).contains(HeightmapCases.METRES_ASSUMED)).isEqualTo(said);
  }

  @ParameterizedTest
  @CsvSource({
    "name=\"UNITS\" sample=\"0\",1",
    "name=\"vertical_units\",1",
    "name=\"UNITS\",100",
    "name=\"units\" sample=\"1\",100"
  })
  void freeMetadataGivesTheUnitOnlyIfItIsThatOfTheHeights(String attributes, float metres)
      throws IOException {
    GeoTiffs tiff =
        new GeoTiffs(2, 100, 0, 0, 0)
            .placed(2, 2, 0, 1024, 1, 3076, 9001)
            .with(42_112, "<Item " + attributes + ">cm</Item>");
    assertThat(values(Files.write(folder.resolve("a.tif"), tiff.bytes()))).startsWith(metres);
  }

  @Test
  void gdalsNotesMayGiveTheUnitAsFreeMetadata() throws IOException {
    text(
        "zstd.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><Metadata><MDI"
            + " key='units'>cm</MDI></Metadata></PAMRasterBand></PAMDataset>");
    assertThat(read(copy("zstd.tif")).summary().found().high()).isCloseTo(5.4492, within(1e-4));
  }

  @Test
  void anEnviHeaderGivesUnitsGainAndOffset() throws IOException {
    text(
        "a.hdr",
"""
ENVI
samples = 2
lines = 2
data type = 1
map info = {State Plane (NAD 83), 1, 1, 900, 900, 10, 10, 3200, units=Feet}
data gain values = {5}
data offset values = {50}
""");
    Reading reading = read(Files.write(folder.resolve("a.dat"), new byte[] {1, 2, 3, 10}));
    assertThat(reading.summary().found().high()).isCloseTo(30.48, within(1e-4));
    assertThat(reading.heights().cellSize().orElseThrow().x()).isCloseTo(3.048, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"ESRI:54009,true", "+proj=cea +lat_ts=30 +datum=WGS84,true", "EPSG:3035,false"})
  void aProjectionThatDistortsGetsANote(String system, boolean said) throws IOException {
    text("feet-grid.prj", system);
    read(copy("feet-grid.asc"));
    assertThat(String.join("", notes).contains("distortion stays in")).isEqualTo(said);
  }

  @Test
  void aCustomaryMarkMayHaveDecimals() throws IOException {
    assertThat(values(text("a.xyz", "0 1 5\n1 1 -9999.9\n0 0 6\n1 0 7")))
        .containsExactly(5, Float.NaN, 6, 7);
  }

  @Test
  void anArchiveOfArchivesIsNamedAsSuch() throws IOException {
    Path file =
        Files.write(folder.resolve("a.zip"), ValidFiles.zip(new byte[9], "n1.zip", "n2.zip"));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("give the folder");
  }

  /** Each ~ is a line's end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 2 1.5~2 2 2~4 2 3~0 0 4~2 0 5~",
        "id,x,y,elev,note~1,\"1,000.0\",2,1.5,a~2,1002,2,2,~3,1004,2,3,b c~4,1000,0,4,~5,1002,0,5,",
        "Survey of 2020~~X [m];Y [m];Z [m]~2;0;5~0;0;4~0;2;1,5~2;2;2~4;2;3~;;~",
        "\"north\",\"east\",\"elevation\"~2,0,1.5~0,0,4~2,2,2~0,2,5~2,4,3~0,4,NA~",
        "z\tx\ty~1,5\t0\t2~2\t2\t2~3\t4\t2~4\t0\t0~5\t2\t0~",
        "0, 2, 1.5~2, 2, 2~4, 2, 3~0, 0, 4~2, 0, 5~4, 0, nan"
      })
  void anXyzTableIsTheSameHoweverItIsWritten(String rows) throws IOException {
    Path file = text("table.txt", rows.replace('~', '\n'));
    assertThat(FileKind.of(file)).isEqualTo(FileKind.HEIGHTMAP);
    assertThat(values(file)).containsExactly(1.5f, 2, 3, 4, 5, Float.NaN);
  }

  @Test
  void faultsInAnXyzTableAreNamed() throws IOException {
    String grid = "0 0 1\n1 0 2\n2 0 2\n0 1 3\n1 1 4\n";
    assertThatThrownBy(() -> read(text("a.csv", "x y z\n#REF! 1 1\n" + grid)))
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> read(text("a.xyz", grid + "2 1"))).hasMessageContaining("line 6");
    assertThatThrownBy(() -> read(text("a.xyz", grid + "1 1 5")))
        .hasMessageContaining("two heights");
    assertThatThrownBy(() -> read(text("a.xyz", "0 0 1\n1.3 7 2\n4.9 2.2 3\n5 9.9 4\n8.1 3 5")))
        .hasMessageContaining("scattered");
  }

  /** The header is made to claim 30,000 points each way. */
  @ParameterizedTest
  @CsvSource({
    "grey.bmp,3000000028000000,3075000030750000",
    "lerc.tif,0100000030000000010103000100000028000000,0100000030750000010103000100000030750000"
  })
  void aHeaderThatClaimsMoreThanIsThereIsRefused(String name, String size, String claim)
      throws IOException {
    String bytes = HexFormat.of().formatHex(Files.readAllBytes(HeightmapCases.get(name)));
    Path file =
        Files.write(folder.resolve(name), HexFormat.of().parseHex(bytes.replaceFirst(size, claim)));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("cut short", "30000 x 30000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grey.bmp",
        "grey.pgm",
        "terrain-rgb.webp",
        "lerc.tif",
        "zstd.tif",
        "sparse.tif",
        "piz-tiles.exr",
        "zip-half-rgb.exr",
        "two-tiles.zip"
      })
  void aFileThatLacksItsEndIsRefused(String name) throws IOException {
    byte[] whole = Files.readAllBytes(HeightmapCases.get(name));
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 100));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("cut short");
  }

  @Test
  void aGifThatClaimsMoreThanIsThereIsRefused() throws IOException {
    String bytes = HexFormat.of().formatHex(ValidFiles.grid("cave.gif"));
    Path file =
        Files.write(
            folder.resolve("a.gif"),
            HexFormat.of().parseHex(bytes.replace("19001900", "30753075")));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("too few bytes for 30000 x 30000");
  }

  @Test
  void aNetCdfGridIsReadUnlessItIsCutShort() throws IOException {
    HeightmapCases.needGdal();
    Path whole = HeightmapCases.get("classic.nc");
    assertThat(values(whole)).isEqualTo(values(HeightmapCases.get("zstd.tif")));
    Path cut = Files.write(folder.resolve("a.nc"), Arrays.copyOf(Files.readAllBytes(whole), 7000));
    assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
  }

  @Test
  void withoutGdalTheCommandIsGiven() {
    Path file = HeightmapCases.get("vtp.bt");
    try (TempFolder temp = new TempFolder()) {
      assertThatThrownBy(
              () ->
                  GdalConversion.convert(
                      new MapFile(file, file, ""),
                      "a terrain",
                      List.of("BT"),
                      folder.toString(),
                      temp))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(
              "gdal_translate -co COMPRESS=DEFLATE \"vtp.bt\" \"vtp-converted.tif\"");
    }
  }

  @Test
  void gdalGetsAnyNameAsItIsAndFollowsNoVirtualRaster() throws IOException {
    HeightmapCases.needGdal();
    Path odd = Files.copy(HeightmapCases.get("vtp.bt"), folder.resolve("-of $(x); 'y'.bt"));
    assertThat(read(odd).summary().width()).isEqualTo(48);
    Path virtual =
        text(
            "virtual.dem",
            "<VRTDataset rasterXSize='48' rasterYSize='40'><VRTRasterBand dataType='Float32'"
                + " band='1'><SimpleSource><SourceFilename>"
                + copy("zstd.tif")
                + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>");
    assertThatThrownBy(() -> read(virtual)).hasMessageContaining("virtual raster");
    try (TempFolder temp = new TempFolder()) {
      MapFile map = new MapFile(virtual, virtual, "");
      assertThatThrownBy(
              () ->
                  GdalConversion.convert(
                      map, "a DEM", List.of("USGSDEM"), System.getenv("PATH"), temp))
          .hasMessageContaining("gdal_translate says");
    }
  }
}
