package dev.understory.io.stand;

import dev.understory.core.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that matter, among the names that inventories give them.
 *
 * @param degrees whether the positions are named as longitude and latitude
 * @param z a height or an elevation, which only its values can tell
 * @param fromLidar whether the names are those of a list of tree tops
 */
record StandColumns(
    Column x,
    Column y,
    boolean degrees,
    Column species,
    Column height,
    Column z,
    boolean fromLidar,
    boolean hasDiameters) {
  /**
   * One column.
   *
   * @param index its place in a row, or -1 if there is none
   * @param metres in its unit
   */
  record Column(int index, String name, double metres) {
    boolean exists() {
      return index >= 0;
    }
  }

  private static final Column NONE = new Column(-1, "", 1);
  private static final double FOOT = 0.3048;
  private static final Map<String, Double> UNITS =
      Map.of("ft", FOOT, "feet", FOOT, "cm", 0.01, "dm", 0.1);
  private static final Pattern UNIT =
      Pattern.compile("[ _.(\\[]{1,9}(m|metres|meters|ft|feet|cm|dm|deg|dd|°[en]?|wgs84)[.)\\]]?$");
  private static final Pattern PUNCTUATION = Pattern.compile("[ _.:-]");
  private static final int LONGEST_NAME = 64;

  /** Names for east and north, the most trusted first. */
  private static final List<String> PLANE =
      List.of(
          "x y",
          "gx gy",
          "easting northing",
          "east north",
          "xcoord ycoord",
          "xcoordinate ycoordinate",
          "coordx coordy",
          "coordsx1 coordsx2",
          "pointx pointy",
          "posx posy",
          "xpos ypos",
          "positionx positiony",
          "treex treey",
          "xtree ytree",
          "stemx stemy",
          "locationx locationy",
          "utmx utmy",
          "xutm yutm",
          "utme utmn",
          "utmeast utmnorth",
          "utmeasting utmnorthing",
          "adjeasting adjnorthing",
          "eastings northings",
          "rechtswert hochwert",
          "plotx ploty",
          "px py",
          "xm ym",
          "e n",
          "ost nord");

  private static final List<String> SPHERE =
      List.of(
          "longitude latitude",
          "lon lat",
          "long lat",
          "lng lat",
          "decimallongitude decimallatitude");

  private static final List<String> SPECIES =
      List.of(
          "species",
          "speciesname",
          "treespecies",
          "scientificname",
          "latinname",
          "latin",
          "botanicalname",
          "spclatin",
          "taxon",
          "commonname",
          "sp",
          "spp",
          "spcode",
          "speciescode",
          "taxonid",
          "genus");

  private static final List<String> HEIGHT =
      List.of(
          "height",
          "treeheight",
          "totalheight",
          "heightm",
          "ht",
          "hgt",
          "totht",
          "h",
          "hmax",
          "zmax");

  /**
   * What may tell apart two names that are otherwise alike, as in {@code local_x} and {@code
   * local_y}.
   */
  private static final List<String> AXES =
      List.of("longitude latitude", "long lat", "lon lat", "easting northing", "east north", "x y");

  /** Names of a column that holds whole points, as {@code POINT (3 4)}. */
  private static final List<String> GEOMETRY =
      List.of("wkt", "geometry", "geom", "thegeom", "wktgeom");

  /** The columns that a header row names; null if it names no positions. */
  static @Nullable StandColumns of(List<String> header) {
    List<String> names = header.stream().map(StandColumns::plain).toList();
    boolean degrees = false;
    String[] pair = pair(PLANE, names);
    if (pair == null) {
      pair = pair(SPHERE, names);
      degrees = true;
    }
    if (pair == null) {
      return null;
    }
    Column y = position(pair[1], header, names);
    // R calls a column of row names X, which may so stand beside x and y.
    boolean rowNames = y.name().equals("y") && header.get(0).equals("X") && header.contains("x");
    Column x =
        rowNames ? new Column(header.indexOf("x"), "x", 1) : position(pair[0], header, names);
    return of(x, y, degrees, header, names);
  }

  /**
   * For a row with none of the usual names: the only two that differ just by their axes, or else a
   * column of points.
   */
  static @Nullable StandColumns guessed(List<String> header) {
    List<String> names = header.stream().map(StandColumns::plain).toList();
    for (String axes : AXES) {
      String[] axis = axes.split(" ", -1);
      List<String> pairs =
          names.stream()
              .flatMap(
                  name ->
                      Stream.of("^" + axis[0], axis[0] + "$")
                          .map(end -> name.replaceFirst(end, axis[1]))
                          .filter(twin -> !twin.equals(name) && names.contains(twin))
                          .map(twin -> name + " " + twin))
              .toList();
      String[] pair = pairs.size() == 1 ? pair(pairs, names) : null;
      if (pair != null) {
        return of(
            position(pair[0], header, names),
            position(pair[1], header, names),
            axes.startsWith("lon"),
            header,
            names);
      }
    }
    Column points = column(GEOMETRY, header, names);
    return points.exists() ? of(points, points, false, header, names) : null;
  }

  /** The columns of rows that begin with x and y, or lon and lat, whatever else they hold. */
  static StandColumns withPositionsFirst(List<String> header) {
    return of(
        new Column(0, header.get(0), 1),
        new Column(1, header.get(1), 1),
        header.get(0).equals("lon"),
        header,
        header.stream().map(StandColumns::plain).toList());
  }

  private static StandColumns of(
      Column x, Column y, boolean degrees, List<String> header, List<String> names) {
    Column height = column(HEIGHT, header, names);
    // The United States' national inventory gives HT in feet, and does not say so.
    if (height.name().equalsIgnoreCase("ht") && names.contains("spcd")) {
      height = new Column(height.index(), height.name(), FOOT);
    }
    return new StandColumns(
        x,
        y,
        degrees,
        column(SPECIES, header, names),
        height,
        column(List.of("z"), header, names),
        names.contains("treeid"),
        names.stream().anyMatch(name -> name.startsWith("dbh") || name.startsWith("diam")));
  }

  /** Whether the heights are so named that they can be nothing else. */
  boolean heightIsCertain() {
    return plain(height.name()).equals("height") && height.metres() == 1;
  }

  private static String @Nullable [] pair(List<String> pairs, List<String> names) {
    return pairs.stream()
        .map(pair -> pair.split(" ", -1))
        .filter(pair -> names.contains(pair[0]) && names.contains(pair[1]))
        .findFirst()
        .orElse(null);
  }

  private static Column position(String name, List<String> header, List<String> names) {
    List<Column> found = named(name, header, names);
    if (found.size() > 1 && rank(found.get(0)) == rank(found.get(1))) {
      throw new BadInputException("more than one column is named " + name + "; rename the others");
    }
    return found.get(0);
  }

  private static Column column(List<String> known, List<String> header, List<String> names) {
    return known.stream()
        .flatMap(name -> named(name, header, names).stream())
        .findFirst()
        .orElse(NONE);
  }

  private static List<Column> named(String name, List<String> header, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equals(name))
        .mapToObj(i -> new Column(i, header.get(i), metres(header.get(i))))
        .sorted((a, b) -> Integer.compare(rank(a), rank(b)))
        .toList();
  }

  /** Of the same column in several units, the one in metres is taken. */
  private static int rank(Column column) {
    return column.name().matches("(?i)[a-z]+[ _]*(\\(m\\)|\\[m]|_m)?") ? 0 : 1;
  }

  private static double metres(String name) {
    Matcher unit = UNIT.matcher(name.toLowerCase(Locale.ROOT));
    return unit.find() ? UNITS.getOrDefault(unit.group(1), 1.0) : 1;
  }

  /** A name with no case, unit or punctuation. */
  private static String plain(String name) {
    return name.length() > LONGEST_NAME
        ? ""
        : PUNCTUATION
            .matcher(UNIT.matcher(name.toLowerCase(Locale.ROOT)).replaceFirst(""))
            .replaceAll("");
  }
}
