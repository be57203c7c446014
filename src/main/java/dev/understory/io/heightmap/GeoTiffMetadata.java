package dev.understory.io.heightmap;

import com.google.common.primitives.Doubles;
import dev.understory.io.geo.CellSize;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.Epsg;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.LengthUnits;
import dev.understory.io.geo.MapProjection;
import dev.understory.io.tiff.TiffTags;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What GeoTIFF's tags, and GDAL's, say of a map: its place, its units and its gaps. */
final class GeoTiffMetadata {
  private static final int PIXEL_SCALE = 33_550;
  private static final int TIE_POINT = 33_922;
  private static final int TRANSFORMATION = 34_264;
  private static final int KEY_DIRECTORY = 34_735;
  private static final int KEY_NUMBERS = 34_736;
  private static final int CITATIONS = 34_737;
  private static final int GDAL_METADATA = 42_112;
  private static final int GDAL_NO_DATA = 42_113;

  private static final int MODEL_KEY = 1024;
  private static final int GEOGRAPHIC_SYSTEM_KEY = 2048;
  private static final int ANGULAR_UNIT_KEY = 2054;
  private static final int RADIUS_KEY = 2057;
  private static final int POLAR_RADIUS_KEY = 2058;
  private static final int PROJECTED_SYSTEM_KEY = 3072;
  private static final int METHOD_KEY = 3075;
  private static final int LINEAR_UNIT_KEY = 3076;
  private static final int LINEAR_UNIT_SIZE_KEY = 3077;
  private static final int TRUE_LATITUDE_KEY = 3078;
  private static final int FALSE_NORTHING_KEY = 3083;
  private static final int SCALE_KEY = 3092;
  private static final int VERTICAL_SYSTEM_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;

  private static final int GEOGRAPHIC = 2;
  private static final int MERCATOR = 7;
  private static final int EQUIRECTANGULAR = 17;
  private static final int USER_DEFINED = 32_767;

  private static final double FOOT = 0.3048;
  private static final Map<Integer, Double> PLAIN_UNITS =
      Map.of(9001, 1.0, 9002, FOOT, 9003, 1200 / 3937.0);
  private static final Pattern FEET = Pattern.compile("(?i)ftUS|\\(ft\\)|feet|foot");

  private final TiffTags tags;
  private final Map<Integer, Double> keys = new HashMap<>();

  /**
   * After a header, each key has four numbers: its id, a tag or 0, a count, and a value or place.
   */
  private GeoTiffMetadata(TiffTags tags) {
    this.tags = tags;
    double[] list = tags.numbers(KEY_DIRECTORY);
    double[] numbers = tags.numbers(KEY_NUMBERS);
    for (int at = 4; at + 3 < list.length; at += 4) {
      if (list[at + 1] == 0) {
        keys.putIfAbsent((int) list[at], list[at + 3]);
      } else if (list[at + 1] == KEY_NUMBERS && list[at + 3] < numbers.length) {
        keys.putIfAbsent((int) list[at], numbers[(int) list[at + 3]]);
      }
    }
  }

  static MapMetadata of(TiffTags tags) {
    return new GeoTiffMetadata(tags).read();
  }

  /** Whether it names a value for gaps, which may be NaN. */
  static boolean hasNoDataValue(TiffTags tags) {
    return !tags.text(GDAL_NO_DATA).isEmpty();
  }

  private MapMetadata read() {
    double scale = Double.parseDouble(gdalItem("role=\"scale\"").orElse("NaN"));
    double offset = Double.parseDouble(gdalItem("role=\"offset\"").orElse("NaN"));
    double[] steps = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINT);
    if (Double.isNaN(scale)
        && code(VERTICAL_SYSTEM_KEY) != 0
        && steps.length >= 3
        && steps[2] != 0
        && tie.length >= 6) {
      // With a vertical system, the third axis of the grid's placement scales the heights.
      scale = steps[2];
      offset = tie[5] - tie[2] * scale;
    }
    Double mark = Doubles.tryParse(tags.text(GDAL_NO_DATA));
    String unit =
        gdalItem("role=\"unittype\"")
            .or(() -> gdalItem("name=\"" + MapMetadata.HEIGHT_UNIT_KEY + "\""))
            .or(() -> gdalItem("name=\"" + MapMetadata.BAND_UNIT_KEY + "\" sample"))
            .orElse("");
    CoordinateSystem plan = plan();
    return new MapMetadata(
        transform(steps, tie),
        new CoordinateSystem(plan.name(), plan.projection(), heightUnit(plan)),
        mark == null ? Double.NaN : mark,
        scale,
        offset,
        unit,
        pointUnit());
  }

  /** The unit by the plainest keys alone; see {@link MapMetadata#ofEachPoint}. */
  private double pointUnit() {

    boolean cited =
        code(MODEL_KEY) != GEOGRAPHIC
            && FEET.matcher(tags.text(CITATIONS).replaceFirst(" \\+ .*", "")).find();
    return PLAIN_UNITS.getOrDefault(
        code(VERTICAL_UNIT_KEY),
        gdalItem("role=\"unittype\"")
            .map(name -> name.equals("ft") || FEET.matcher(name).find() ? FOOT : 1)
            .orElse(PLAIN_UNITS.getOrDefault(code(LINEAR_UNIT_KEY), cited ? FOOT : 1)));
  }

  private @Nullable GeoTransform transform(double[] steps, double[] tie) {
    double[] matrix = tags.numbers(TRANSFORMATION);
    GeoTransform grid = null;
    if (steps.length >= 2) {
      grid =
          tie.length >= 6
              ? new GeoTransform(
                  tie[3] - tie[0] * steps[0], tie[4] + tie[1] * steps[1], steps[0], -steps[1])
              : new GeoTransform(0, tags.height() / 2.0 * steps[1], steps[0], -steps[1]);
    } else if (matrix.length == 16) {
      grid = GeoTransform.affine(matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
    }
    return grid == null || grid.stepX() == 0 || grid.stepY() == 0 ? null : grid;
  }

  private CoordinateSystem plan() {
    if (code(MODEL_KEY) == GEOGRAPHIC) {
      MapProjection listed = Epsg.system(code(GEOGRAPHIC_SYSTEM_KEY)).projection();
      double degrees = listed instanceof MapProjection.Geographic globe ? globe.degrees() : 1;
      double told = Math.toDegrees(Epsg.unit(code(ANGULAR_UNIT_KEY)));
      return new CoordinateSystem(
          "",
          new MapProjection.Geographic(
              Math.abs(told / degrees - 1) > 1e-6 ? told : degrees, radius()),
          Double.NaN);
    }
    String citations = tags.text(CITATIONS);
    int esri = citations.indexOf("ESRI PE String");
    int code = code(PROJECTED_SYSTEM_KEY);
    CoordinateSystem system =
        Epsg.system(code)
            .or(
                esri < 0
                    ? CoordinateSystem.UNKNOWN
                    : CoordinateSystem.parse(citations.substring(esri)));
    MapProjection listed = system.projection();
    double unit = number(LINEAR_UNIT_SIZE_KEY, Epsg.unit(code(LINEAR_UNIT_KEY)));
    if (Double.isNaN(unit) && listed == null) {
      unit = LengthUnits.feetIn(citations.replaceFirst(" \\+ .*", ""));
    }
    boolean stretches = listed != null && !(listed instanceof MapProjection.Flat);
    return new CoordinateSystem(
        system.name().isEmpty() && code != 0 && code != USER_DEFINED
            ? "EPSG:" + code
            : system.name(),
        stretches || Double.isNaN(unit) ? listed : spelledOut(unit),
        system.heightUnit());
  }

  private MapProjection spelledOut(double unit) {
    double latitude = number(TRUE_LATITUDE_KEY, 0);
    double falseNorthing = unit * number(FALSE_NORTHING_KEY, 0);
    return switch (code(METHOD_KEY)) {
      case MERCATOR ->
          MapProjection.Mercator.trueAt(
              latitude,
              number(SCALE_KEY, 1),
              unit,
              radius(),
              number(POLAR_RADIUS_KEY, 0) != radius(),
              falseNorthing);
      case EQUIRECTANGULAR ->
          new MapProjection.Equirectangular(unit, radius(), latitude, falseNorthing);
      default -> new MapProjection.Flat(unit);
    };
  }

  private double radius() {
    return number(RADIUS_KEY, CellSize.EQUATOR_RADIUS);
  }

  private double heightUnit(CoordinateSystem plan) {
    double listed = Epsg.system(code(VERTICAL_SYSTEM_KEY)).or(plan).heightUnit();
    String citations = tags.text(CITATIONS);
    double cited =
        citations.contains(" + ")
            ? LengthUnits.feetIn(citations.replaceFirst("(?s).* \\+ ([^|]*).*", "$1"))
            : Double.NaN;
    return DoubleStream.of(
            Epsg.unit(code(VERTICAL_UNIT_KEY)) * (listed < 0 ? -1 : 1), listed, cited)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** An item with these attributes, about the map or its first band. */
  private Optional<String> gdalItem(String attributes) {
    return Pattern.compile("<Item([^<>]*" + attributes + "[^<>]*)>([^<]+)<")
        .matcher(tags.text(GDAL_METADATA))
        .results()
        .filter(item -> !item.group(1).matches("(?s).*sample=\"[1-9].*"))
        .map(item -> item.group(2).strip())
        .findFirst();
  }

  private int code(int key) {
    return (int) number(key, 0);
  }

  private double number(int key, double fallback) {
    return keys.getOrDefault(key, fallback);
  }
}
