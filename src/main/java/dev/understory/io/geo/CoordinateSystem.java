package dev.understory.io.geo;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.proj.LongLatProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * What a coordinate reference system says of a map's scale.
 *
 * @param name tells one system from another
 * @param projection null if it is not known
 * @param heightUnit the metres in a unit of height, negative for depths; NaN if it is not known
 */
public record CoordinateSystem(String name, @Nullable MapProjection projection, double heightUnit) {
  public static final CoordinateSystem UNKNOWN = new CoordinateSystem("", null, Double.NaN);

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:\\+init=)?(?:EPSG|ESRI):+(\\d{1,7})(?:\\+(\\d{1,7}))?");
  private static final Pattern WEB_MERCATOR =
      Pattern.compile("(?i)pseudo.mercator|auxiliary.sphere|web.mercator|google|popular.vis");

  /** Methods for maps of the world, as well-known text and PROJ name them. */
  private static final Pattern DISTORTING =
      Pattern.compile(
          "(?i)cylindrical.equal|behrmann|\\bmoll|\\brobin|\\bmill|\\beck|\\bsinu|\\bcea\\b|equal.earth|eqearth|winkel|wintri");

  /** A nameless system whose heights are metres. */
  public static CoordinateSystem of(MapProjection projection) {
    return new CoordinateSystem("", projection, 1);
  }

  /** Reads well-known text, an EPSG code, a PROJ string or ArcInfo's list of keywords. */
  public static CoordinateSystem parse(String text) {
    Matcher code = CODE.matcher(text.strip());
    if (code.matches()) {
      CoordinateSystem plan = Epsg.system(Integer.parseInt(code.group(1)));
      return code.group(2) == null ? plan : plan.or(Epsg.system(Integer.parseInt(code.group(2))));
    }
    if (text.strip().startsWith("+")) {
      return ofProj(text.strip().split("\\s+"));
    }
    return keyword(text, "projection").isEmpty() ? ofWkt(Wkt.parse(text)) : ofArcInfo(text);
  }

  /** This, with whatever it does not know taken from another. */
  public CoordinateSystem or(CoordinateSystem other) {
    return new CoordinateSystem(
        name.isEmpty() ? other.name : name,
        projection == null ? other.projection : projection,
        Double.isNaN(heightUnit) ? other.heightUnit : heightUnit);
  }

  /** Whether coordinates in the two may mean the same, as far as both tell. */
  public boolean agreesWith(CoordinateSystem other) {
    if (projection == null || other.projection == null) {
      return true;
    }
    return projection instanceof MapProjection.Geographic
        ? other.projection instanceof MapProjection.Geographic
        : projection.equals(other.projection)
            && (name.isEmpty() || other.name.isEmpty() || name.equals(other.name));
  }

  private static CoordinateSystem ofWkt(Wkt text) {
    Optional<Wkt> projected = text.first("PROJCS|PROJCRS|PROJECTEDCRS|LOCAL_CS|ENGCRS");
    Optional<Wkt> plan = projected.or(() -> text.first("GEOGCS|GEOGCRS|GEODCRS|GEOGRAPHICCRS"));
    double radius =
        text.first("SPHEROID|ELLIPSOID").map(Wkt::number).orElse(CellSize.EQUATOR_RADIUS);
    MapProjection projection = null;
    if (projected.isPresent()) {
      projection = projection(projected.get(), radius);
    } else if (plan.isPresent()) {
      double degrees = Math.toDegrees(plan.get().unit());
      projection = new MapProjection.Geographic(Math.abs(degrees - 1) > 1e-6 ? degrees : 1, radius);
    }
    double heightUnit =
        text.first("VERT_CS|VERTCS|VERTCRS|VERTICALCRS")
            .map(heights -> LengthUnits.exact(heights.unit()) * (pointsDown(heights) ? -1 : 1))
            .or(
                () ->
                    text.all("AXIS")
                        .filter(axis -> axis.values().contains("up"))
                        .map(axis -> LengthUnits.exact(axis.unit()))
                        .findFirst())
            .orElse(Double.NaN);
    return new CoordinateSystem(plan.map(Wkt::name).orElse(""), projection, heightUnit);
  }

  private static boolean pointsDown(Wkt heights) {
    return heights.parameter("direction", 1) < 0
        || heights
            .all("AXIS")
            .anyMatch(axis -> axis.values().stream().anyMatch("down"::equalsIgnoreCase));
  }

  private static @Nullable MapProjection projection(Wkt system, double radius) {
    double unit = LengthUnits.exact(system.unit());
    if (Double.isNaN(unit)) {
      return null;
    }
    String method = system.first("PROJECTION|METHOD").map(Wkt::name).orElse("");
    double falseNorthing = unit * system.parameter("false_northing", 0);
    double latitude = system.parameter("standard_parallel_1|latitude_of_1st_standard_parallel", 0);
    boolean web = WEB_MERCATOR.matcher(method + system.name()).find();
    if (method.matches("(?i)mercator.*|popular.*")) {
      double factor = system.parameter("scale_factor.*", 1);
      return MapProjection.Mercator.trueAt(
          latitude, factor, unit, radius, !web && !isRound(system), falseNorthing);
    }
    return method.matches("(?i)equirect.*|equidistant.cyl.*|plate.carr.*")
        ? new MapProjection.Equirectangular(unit, radius, latitude, falseNorthing)
        : uncorrected(method, unit);
  }

  private static MapProjection uncorrected(String method, double unit) {
    return DISTORTING.matcher(method).find()
        ? new MapProjection.Distorting(unit)
        : new MapProjection.Flat(unit);
  }

  private static boolean isRound(Wkt system) {
    return system
        .all("SPHEROID|ELLIPSOID")
        .anyMatch(shape -> shape.values().size() > 2 && shape.values().get(2).matches("0[.0]*"));
  }

  /** Proj4J refuses the keys for heights, and some others that do not bear on the scale. */
  static CoordinateSystem ofProj(String[] parameters) {
    String name = String.join(" ", parameters);
    Matcher heights = Pattern.compile("\\+vunits=(\\S+)").matcher(name);
    double heightUnit = heights.find() ? LengthUnits.named(heights.group(1)) : Double.NaN;
    String[] known =
        Arrays.stream(parameters)
            .filter(
                key ->
                    key.matches(
                        "\\+(proj|zone|units|to_meter|a|b|R|ellps|datum|k|k_0|lat_\\w+|y_0)=.*"))
            .toArray(String[]::new);
    Projection read;
    try {
      read = new CRSFactory().createFromParameters(name, known).getProjection();
    } catch (RuntimeException e) {
      return new CoordinateSystem(name, null, heightUnit);
    }
    double unit = LengthUnits.exact(1 / read.getFromMetres());
    double radius = read.getEquatorRadius();
    double latitude = read.getTrueScaleLatitudeDegrees();
    MapProjection projection = uncorrected(name, unit);
    if (read instanceof LongLatProjection) {
      projection = new MapProjection.Geographic(1, radius);
    } else if (read instanceof MercatorProjection) {
      boolean ellipsoid = read.getEllipsoid().getEccentricitySquared() > 0 && !name.contains("+R=");
      projection =
          MapProjection.Mercator.trueAt(
              latitude, read.getScaleFactor(), unit, radius, ellipsoid, read.getFalseNorthing());
    } else if (read instanceof PlateCarreeProjection) {
      projection =
          new MapProjection.Equirectangular(unit, radius, latitude, read.getFalseNorthing());
    }
    return new CoordinateSystem(name, projection, heightUnit);
  }

  private static CoordinateSystem ofArcInfo(String text) {
    String units = keyword(text, "units");
    String kind = keyword(text, "projection");
    double unit = arcInfoUnit(units);
    MapProjection projection = Double.isNaN(unit) ? null : new MapProjection.Flat(unit);
    if (kind.equalsIgnoreCase("geographic")) {
      projection =
          new MapProjection.Geographic(
              units.equalsIgnoreCase("ds") ? 1 / 3600.0 : 1, CellSize.EQUATOR_RADIUS);
    } else if (kind.equalsIgnoreCase("mercator")) {
      projection = null;
    }
    String name = kind + " " + keyword(text, "(?:fips)?zone");
    return new CoordinateSystem(name, projection, arcInfoUnit(keyword(text, "zunits")));
  }

  /** ArcInfo's feet are survey feet, and a number tells how many units make a metre. */
  private static double arcInfoUnit(String word) {
    Double aMetre = Doubles.tryParse(word);
    return aMetre != null
        ? LengthUnits.exact(1 / aMetre)
        : LengthUnits.named(word.equalsIgnoreCase("feet") ? "us-ft" : word);
  }

  private static String keyword(String text, String key) {
    Matcher line = Pattern.compile("(?im)^[ \\t]*+" + key + "[ \\t]+([\\w.]+)").matcher(text);
    return line.find() ? line.group(1) : "";
  }
}
