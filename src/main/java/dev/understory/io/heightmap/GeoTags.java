package dev.understory.io.heightmap;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.understory.core.BadInputException;
import dev.understory.io.heightmap.HeightmapFile.Reading;
import dev.understory.io.image.TiffTags;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What GeoTIFF's tags, and GDAL's, say of a map: its scale, units, direction and gaps. */
final class GeoTags {
  private static final int PIXEL_SCALE = 33_550;
  private static final int TIE_POINT = 33_922;
  private static final int TRANSFORMATION = 34_264;
  private static final int KEY_DIRECTORY = 34_735;
  private static final int CITATIONS = 34_737;
  private static final int GDAL_METADATA = 42_112;
  private static final int GDAL_NO_DATA = 42_113;

  private static final int MODEL_KEY = 1024;
  private static final int PROJECTION_KEY = 3072;
  private static final int LINEAR_UNIT_KEY = 3076;
  private static final int VERTICAL_UNIT_KEY = 4099;

  private static final int GEOGRAPHIC = 2;
  private static final int WEB_MERCATOR = 3857;
  private static final double FOOT = 0.3048;
  private static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, FOOT, 9003, 1200 / 3937.0);
  private static final Pattern FEET = Pattern.compile("(?i)ftUS|\\(ft\\)|feet|foot");

  private final TiffTags tags;

  /** The map's coordinates change by so much from column to column, and from row to row. */
  private double east;

  private double north;

  /** The coordinate of the map's middle row. */
  private double middle;

  GeoTags(TiffTags tags) {
    this.tags = tags;
    double[] scale = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINT);
    double[] matrix = tags.numbers(TRANSFORMATION);
    double halfHeight = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0) / 2;
    if (scale.length >= 2) {
      east = scale[0];
      north = -scale[1];
      middle = tie.length >= 6 ? tie[4] + (halfHeight - tie[1]) * north : 0;
    } else if (matrix.length == 16) {
      if (Math.abs(matrix[1]) + Math.abs(matrix[4]) > 1e-6 * Math.abs(matrix[0])) {
        throw new BadInputException(
            "its rows do not run from west to east; turn it north up with gdalwarp IN.tif OUT.tif");
      }
      east = matrix[0];
      north = matrix[5];
      middle = matrix[7] + halfHeight * north;
    }
  }

  /** Whether the file is a map with a scale, and not just a picture. */
  boolean placesIt() {
    return east != 0 && north != 0;
  }

  /** Takes over the stored numbers, and gives metres with north first. */
  StoredHeights heights(int width, float[] values, Consumer<String> guesses) {
    String mark = tags.text(GDAL_NO_DATA);
    if (mark.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
      NoData.clear(values, Float.parseFloat(mark));
    }
    NoData.clearUndeclared(values, guesses);
    if (!placesIt()) {
      return StoredHeights.unlabelled(width, values);
    }
    double unit = verticalUnit(guesses);
    double scale = unit * Double.parseDouble(gdalItem("scale").orElse("1"));
    double offset = unit * Double.parseDouble(gdalItem("offset").orElse("0"));
    return StoredHeights.measured(
        width, northUp(width, values.length, i -> offset + scale * values[i]), spacing());
  }

  /** Gives the heights of a colour picture this map's scale and direction. */
  Reading place(Reading picture) {
    if (!placesIt()) {
      return picture;
    }
    StoredHeights stored = picture.heights();
    float[] values = northUp(stored.width(), stored.width() * stored.height(), stored::at);
    StoredHeights heights =
        stored.metres().isPresent()
            ? StoredHeights.measured(stored.width(), values, spacing())
            : StoredHeights.shades(stored.width(), values, stored.storable().high())
                .scaled(null, spacing());
    return new Reading(heights, picture.format(), picture.settled());
  }

  private float[] northUp(int width, int points, IntToDoubleFunction stored) {
    float[] turned = new float[points];
    for (int i = 0; i < points; i++) {
      int row = north < 0 ? i / width : points / width - 1 - i / width;
      int column = east > 0 ? i % width : width - 1 - i % width;
      turned[i] = (float) stored.applyAsDouble(row * width + column);
    }
    return turned;
  }

  private Spacing spacing() {
    double x = Math.abs(east);
    double y = Math.abs(north);
    boolean degrees =
        key(MODEL_KEY) == GEOGRAPHIC || (key(MODEL_KEY) == 0 && x < 0.01 && Math.abs(middle) < 90);
    if (degrees) {
      return Spacing.ofDegrees(x, y, middle);
    }
    return key(PROJECTION_KEY) == WEB_MERCATOR
        ? Spacing.ofMercator(x, y, middle)
        : new Spacing(x * linearUnit(), y * linearUnit());
  }

  private double linearUnit() {
    boolean cited =
        key(MODEL_KEY) != GEOGRAPHIC
            && FEET.matcher(tags.text(CITATIONS).replaceFirst(" \\+ .*", "")).find();
    return UNITS.getOrDefault(key(LINEAR_UNIT_KEY), cited ? FOOT : 1);
  }

  private double verticalUnit(Consumer<String> guesses) {
    Double declared = UNITS.get(key(VERTICAL_UNIT_KEY));
    if (declared != null) {
      return declared;
    }
    Optional<String> named = gdalItem("unittype");
    if (named.isPresent()) {
      return named.get().equals("ft") || FEET.matcher(named.get()).find() ? FOOT : 1;
    }
    if (linearUnit() != 1) {
      guesses.accept(
          "is laid out in feet, so its heights are taken as feet too. Set terrain.min_height and"
              + " terrain.max_height if that is wrong.");
    }
    return linearUnit();
  }

  private Optional<String> gdalItem(String role) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\">([^<]+)<").matcher(tags.text(GDAL_METADATA));
    return item.find() ? Optional.of(item.group(1)) : Optional.empty();
  }

  /** After a header, each key has four numbers: its id, a tag or 0, a count and its value. */
  private int key(int id) {
    double[] keys = tags.numbers(KEY_DIRECTORY);
    for (int at = 4; at + 3 < keys.length; at += 4) {
      if (keys[at] == id && keys[at + 1] == 0) {
        return (int) keys[at + 3];
      }
    }
    return 0;
  }
}
