package dev.understory.io.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
  /** Each ~ is a line's end. The cell is that of one unit, at the northing or latitude given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:32632|0|1|1|NaN",
        "EPSG:2222|0|0.3048|0.3048|NaN",
        "EPSG:6543+5703|0|0.3048006|0.3048006|1",
        "EPSG:26917+8228|0|1|1|0.3048",
        "PROJCRS[\"a\",AXIS[\"x\",east,LENGTHUNIT[\"m\",1]],AXIS[\"h\",up,LENGTHUNIT[\"ft\",0.3048]]]|0|1|1|0.3048",
        "EPSG:7415|0|1|1|1",
        "ESRI:102719|0|0.3048006|0.3048006|NaN",
        "EPSG:3395|8362698.5|0.501260|0.501260|NaN",
        "EPSG:4087|6679169.4|0.5|1|NaN",
        "EPSG:4807|50|70962.15|100018.6|NaN",
        "+proj=utm +zone=17 +datum=NAD83 +units=us-ft +vunits=ft|0|0.3048006|0.3048006|0.3048",
        "+proj=merc +lat_ts=60 +R=6378137|0|2|2|NaN",
        "+proj=eqc +lat_ts=60 +R=3396190|0|2|1|NaN",
        "Projection STATEPLANE~Fipszone 3200~Zunits METERS~Units FEET|0|0.3048006|0.3048006|1",
        "GEOGCS[\"Moon\",DATUM[\"M\",SPHEROID[\"M\",1737400,0]],UNIT[\"Degree\",0.0174532925199433]]|60|15161.68|30323.35|NaN",
        "PROJCRS[\"a"
            + " (ft)\",BASEGEOGCRS[\"b\",ANGLEUNIT[\"degree\",0.01745]],CS[Cartesian,2],AXIS[\"x\",east,LENGTHUNIT[\"foot\",0.3048]]]|0|0.3048|0.3048|NaN"
      })
  void everyWayToNameASystemGivesItsUnits(
      String text, double north, double x, double y, double heightUnit) {
    CoordinateSystem system = CoordinateSystem.parse(text.replace('~', '\n'));
    CellSize cell = system.projection().cell(1, 1, north);
    assertThat(new double[] {cell.x() / x, cell.y() / y})
        .containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(system.heightUnit()).isCloseTo(heightUnit, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "EPSG:19999", "PROJCS[\"local\"]", "+proj=none", "]]]((("})
  void whatNamesNoUnitGivesNone(String text) {
    assertThat(CoordinateSystem.parse(text).projection()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "Meters,1",
    "m,1",
    "cm,0.01",
    "decimetre,0.1",
    "ft,0.3048",
    "Foot_US,0.3048006",
    "US survey foot,0.3048006",
    "ftUS,0.3048006",
    "cubit,NaN"
  })
  void unitsAreKnownByTheirNames(String name, double metres) {
    assertThat(LengthUnits.named(name)).isCloseTo(metres, within(1e-7));
  }
}
