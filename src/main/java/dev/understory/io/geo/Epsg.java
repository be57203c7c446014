package dev.understory.io.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks codes up in the EPSG data set, as Proj4J ships it. */
public final class Epsg {
  /** The codes that Web Mercator had before it got its own. */
  private static final Set<Integer> WEB_MERCATOR = Set.of(3785, 3857, 102_100, 102_113, 900_913);

  /** Heights in feet that are newer than Proj4J's table of vertical systems. */
  private static final Map<Integer, String> NEWER_HEIGHTS =
      Map.of(8050, "ft", 8052, "ftUS", 8228, "ft");

  /** A folder of tiles asks for the same code many times. */
  private static final Map<Integer, CoordinateSystem> SEEN = new ConcurrentHashMap<>();

  private Epsg() {}

  /** A horizontal, vertical or compound system. Nothing is known of a code that is not listed. */
  public static CoordinateSystem system(int code) {
    return code <= 0 ? CoordinateSystem.UNKNOWN : SEEN.computeIfAbsent(code, Epsg::lookUp);
  }

  private static CoordinateSystem lookUp(int code) {
    if (WEB_MERCATOR.contains(code)) {
      return new CoordinateSystem("Web Mercator", MapProjection.WEB_MERCATOR, Double.NaN);
    }
    String unit = NEWER_HEIGHTS.get(code);
    if (unit != null) {
      return new CoordinateSystem("", null, LengthUnits.named(unit));
    }
    // Only the table of well-known texts has vertical systems, and only the others the newest
    // codes.
    return line("wkt/epsg.properties", code + "=")
        .map(CoordinateSystem::parse)
        .or(
            () ->
                parameters("EPSG:" + code)
                    .or(() -> parameters("ESRI:" + code))
                    .map(CoordinateSystem::ofProj))
        .orElse(CoordinateSystem.UNKNOWN);
  }

  private static Optional<String[]> parameters(String code) {
    return Optional.ofNullable(new Proj4FileReader().getParameters(code));
  }

  /** The metres in a unit of length, or the radians in a unit of angle; NaN if it is not listed. */
  public static double unit(int code) {
    if (code <= 0) {
      return Double.NaN;
    }
    return line("unit_of_measure.csv", code + ",")
        .map(Pattern.compile(",(?:length|angle),\\d+,([\\d.]+),([\\d.]+),")::matcher)
        .filter(Matcher::find)
        .map(
            ratio ->
                LengthUnits.exact(
                    Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2))))
        .orElse(Double.NaN);
  }

  /** The rest of the line of a table that begins so. */
  private static Optional<String> line(String table, String start) {
    InputStream bytes =
        Objects.requireNonNull(Epsg.class.getResourceAsStream("/proj4/" + table), table);
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(bytes, StandardCharsets.ISO_8859_1))) {
      return in.lines()
          .filter(line -> line.startsWith(start))
          .findFirst()
          .map(line -> line.substring(start.length()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
