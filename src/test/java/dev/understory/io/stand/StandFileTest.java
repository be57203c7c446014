package dev.understory.io.stand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.BadInputException;
import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandFileTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private List<MappedTree> read(String text) throws IOException {
    return StandFile.read(
            Files.writeString(folder.resolve("tallskog å.csv"), text.replace("~", "\r\n")),
            notes::add)
        .trees();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,height_m~1.5,-2,20~3,4.25,",
        "\uFEFFY;X;Height (m)~-2;1,5;20~~4,25;3;NA~;;~",
        "Plot 7, 1972~~x\ty\theight~ 1.5 \t\u22122\t20~3\t4.25\t",
        "Easting,Northing,Tree.Height~1.5,-2,20~3,4.25,",
        "lat,lon,gx,gy,ht~60,10,1.5,-2,20~60,10,3,4.25,NA",
        "x_cm;y_cm;H (dm)~150;-200;200~300;425;",
        "x_ft,y_ft,x,y,height_ft,height_m~9,9,1.5,-2,66,20~9,9,3,4.25,,",
        "Plot with x and y in metres~     x     y height~1  1.5    -2     20~2  3.0  4.25     NA",
        "\"x\"\t\"y\"\t\"height\"~\"a\"\t1.5\t-2\t20~\"b\"\t3\t4.25\t",
        "id,x,y,height~1,1.5,-2,20~2,3,4.25,~Total,4.5,2.25,20",
        "plot_id,X_local,Y_local,height~1,1.5,-2,20~1,3,4.25,",
        "itcEasting;itcNorthing;height~1.5;-2;20~3;4.25;",
        "X,x,y,height~1,1.5,-2,20~2,3,4.25,NA",
        "WKT,height~POINT (1.5 -2),20~\"POINT Z (3 4.25 7)\",~,3",
        "# x y height~1.5e0 -2 20~3 4.25 nan",
        "x,y,height~1.5,-2,20~NA,7,9~,,4~3,4.25,#N/A",
        "{\"crs\":{\"properties\":{\"name\":\"EPSG:32633\"}},\"features\":["
            + "{\"properties\":{\"Height\":20},\"geometry\":{\"type\":\"Point\",\"coordinates\":[1.5,-2]}},"
            + "{\"geometry\":null},{\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[[3,4.25]]}}]}",
        "sep=,~\"x\",\"y\",\"height_m\"~\"1,5\",-2,20~3,\"4,25\",\"\""
      })
  void everyWayOfSavingGivesTheSameTrees(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(new MappedTree(1.5, -2, "", 20), new MappedTree(3, 4.25, "", Double.NaN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,2~3,4 | no header row",
        "x,y | no tree",
        "x,y~1,2~3,oak | .csv:3: y = \"oak\" is not a number",
        "x,y~1,5,2,5 | more fields than the header",
        "x,y~\"1,234\",2 | may part thousands",
        "x;y~1,5;2.5 | may part thousands",
        "x,y~1,5,2~7,5,3 | more fields than the header",
        "x y species~1 2 Scots pine~3 4 oak | put names of several words in quotes",
        "x y height~1 2 | write NA",
        "x,y~NA,NA | no tree",
        "{\"type\": \"Polygon\", \"coordinates\": []} | no GeoJSON points",
        "{\"features\": [{ | .csv:1: not valid JSON",
        "x;y~1;2;15~3;4;17 | more fields than the header",
        "x1,y1,x2,y2~1,2,3,4 | no header row",
        "x,y,X~1,2,3 | more than one column"
      })
  void whatIsAmbiguousOrWrongIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** At 60 degrees north a thousandth of a degree is 55.800 m east and 111.412 m north. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon,lat~10,59.9995~10.001,60.0005",
        "Latitude (deg);Longitude (deg)~59,9995;-0,0005~60,0005;0,0005",
        "decimalLongitude,decimalLatitude~179.9995,-60.0005~-179.9995,-59.9995",
        "X,Y~10.0000,59.9995~10.0010,60.0005",
        "x,y~59.9995,-150.0010~60.0005,-150.0000",
        "GPS_Lat,GPS_Lon~59.9995,10~60.0005,10.001",
        "geometry~POINT (10.0000 59.9995)~POINT (10.0010 60.0005)",
        "{\"type\":\"Point\",\"coordinates\":[10,59.9995]}~{\"type\":\"Point\",\"coordinates\":[10.001,60.0005]}"
      })
  void degreesBecomeMetres(String text) throws IOException {
    List<MappedTree> trees = read(text);
    assertThat(trees.get(0)).isEqualTo(new MappedTree(0, 0, "", Double.NaN));
    assertThat(trees.get(1).x()).isCloseTo(55.8, within(0.002));
    assertThat(trees.get(1).y()).isCloseTo(111.412, within(0.002));
    assertThat(notes).anyMatch(note -> note.contains("degrees of longitude and latitude"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y~0.12345,0.54321~0.98765,0.0123 | 0.12345",
        "x,y~10.25,60.5~10.75,60.25 | 10.25",
        "x,y~10.12345,60.54321 | 10.12345",
        "x,y~10.12345,60.54321~14.12345,62.54321 | 10.12345"
      })
  void smallPlotsInMetresStayAsTheyAre(String text, double first) throws IOException {
    assertThat(read(text).get(0).x()).isEqualTo(first);
    assertThat(notes).isEmpty();
  }

  @Test
  void aPlotMayBeGivenInTheDegreesOfItsFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "lon,lat\n10,59.9995\n10.001,60.0005");
    StandFile stand = StandFile.read(file, notes::add);
    assertThat(stand.inMetres(new ObservationWindow(9.999, 10.001, 59.999, 60.001)).xMin())
        .isCloseTo(-55.8, within(0.002));
    assertThat(stand.inMetres(new ObservationWindow(0, 60, 0, 120)).xMax()).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,Y,Z,treeID~1,2,20,1~3,4,21,2 | 20 | Z is taken for the trees' heights",
        "x,y,z~1,2,20~3,4,7 | 20 | z is taken for the trees' heights",
        "x,y,z~1,2,20~3,4,21 | NaN | z does not look like heights",
        "x,y,z,dbh~1,2,20,30~3,4,7,12 | NaN | z does not look like heights",
        "x,y,z,treeID~1,2,420,1~3,4,431,2 | NaN | z does not look like heights",
        "x,y,H~1,2,20 | 20 | H is taken for the trees' heights",
        "x,y,h~1,2,20~3,4,dead | NaN | h does not look like heights",
        "x,y,SPCD,HT~1,2,131,100 | 30.48 | HT is read in units of 0.3048 m"
      })
  void aColumnThatMayBeHeightsIsJudgedByItsValues(String text, double height, String note)
      throws IOException {
    assertThat(read(text).get(0).height()).isCloseTo(height, within(1e-9));
    assertThat(notes).singleElement().asString().contains(note);
  }

  /**
   * The second tree is 100 units east and north of the first, which in Mercator is at 60 degrees.
   */
  @ParameterizedTest
  @CsvSource({
    "3857,8399738,50,0.5000 m",
    "3395,8362698.5,50.126,0.5013 m",
    "2264,700000,30.48,0.3048 m",
    "4547,2500000,100,",
    "19999,5,100,not known"
  })
  void theUnitsOfAProjectedSystemBecomeMetres(int code, double north, double metres, String note)
      throws IOException {
    List<MappedTree> trees =
        read(
            "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::"
                + code
                + "\"}},\"type\":\"MultiPoint\",\"coordinates\":"
                + List.of(List.of(0, north), List.of(100, north + 100))
                + "}");
    assertThat(trees.get(1).x() - trees.get(0).x()).isCloseTo(metres, within(0.001));
    assertThat(trees.get(1).y() - trees.get(0).y()).isCloseTo(metres, within(0.001));
    assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(said -> said.contains(note));
  }

  @Test
  void theRowsOfASubsetInRMaySkipNumbers() throws IOException {
    assertThat(read("x y~2 1 0~3 5 0~7 2 0~8 9 0~12 4 0~30 3 0"))
        .extracting(MappedTree::x)
        .containsExactly(1.0, 5.0, 2.0, 9.0, 4.0, 3.0);
  }

  @Test
  void positionsWithUnusualNamesGetANote() throws IOException {
    read("stem_east,stem_north~1,2");
    assertThat(notes).singleElement().asString().contains("stem_east and stem_north");
  }
}
