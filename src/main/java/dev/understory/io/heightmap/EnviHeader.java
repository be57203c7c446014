package dev.understory.io.heightmap;

import com.google.common.base.Splitter;
import dev.understory.core.BadInputException;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.LengthUnits;
import dev.understory.io.geo.MapProjection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** ENVI's {@code .hdr} file, which says the same as ESRI's in other words. */
final class EnviHeader {
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^([\\w ]++)=\\s*+(?:\\{([^{}]*+)}|(.*))");

  private static final Pattern UNITS = Pattern.compile("(?i)units\\s*=\\s*([\\w ]+)");

  private static final Map<String, String> ESRI_KEYS =
      Map.ofEntries(
          Map.entry("samples", "ncols"),
          Map.entry("lines", "nrows"),
          Map.entry("bands", "nbands"),
          Map.entry("header offset", "skipbytes"),
          Map.entry("interleave", "layout"),
          Map.entry("data ignore value", "nodata"));

  /** The bits and the kind of each data type. */
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("1", "8 unsigned"),
          Map.entry("2", "16 signed"),
          Map.entry("3", "32 signed"),
          Map.entry("4", "32 float"),
          Map.entry("5", "64 float"),
          Map.entry("12", "16 unsigned"),
          Map.entry("13", "32 unsigned"));

  private final Map<String, String> entries = new TreeMap<>();

  EnviHeader(String text) {
    ENTRY
        .matcher(text)
        .results()
        .forEach(
            entry ->
                entries.put(
                    entry.group(1).strip().toLowerCase(Locale.ROOT),
                    entry.group(entry.group(2) == null ? 3 : 2).strip()));
  }

  /** The header as ESRI would write it, but for the grid's place. */
  String asEsri() {
    String type = TYPES.get(entries.getOrDefault("data type", ""));
    if (type == null) {
      throw new BadInputException("its header needs a data type of 1 to 5, 12 or 13");
    }
    return "nbits "
        + type.replace(" ", "\npixeltype ")
        + "\nbyteorder "
        + ("1".equals(entries.get("byte order")) ? "M" : "I")
        + entries.entrySet().stream()
            .filter(entry -> ESRI_KEYS.containsKey(entry.getKey()))
            .map(entry -> "\n" + ESRI_KEYS.get(entry.getKey()) + " " + entry.getValue())
            .collect(Collectors.joining());
  }

  /** What it says of the grid's place, and of its numbers. */
  MapMetadata metadata() {
    String info = entries.getOrDefault("map info", "");
    Matcher units = UNITS.matcher(info);
    double unit = units.find() ? LengthUnits.named(units.group(1)) : Double.NaN;
    return new MapMetadata(
        info.isEmpty() ? null : place(info),
        CoordinateSystem.parse(entries.getOrDefault("coordinate system string", ""))
            .or(
                new CoordinateSystem(
                    "", Double.isNaN(unit) ? null : new MapProjection.Flat(unit), Double.NaN)),
        Double.NaN,
        ofFirstBand("data gain values"),
        ofFirstBand("data offset values"),
        entries.getOrDefault("data units", ""));
  }

  private double ofFirstBand(String key) {
    return Double.parseDouble(entries.getOrDefault(key, "NaN").split(",", 2)[0]);
  }

  /** Map info names a projection, a pixel counted from 1, where that lies, and a cell's size. */
  private static GeoTransform place(String info) {
    double[] n =
        Splitter.on(',')
            .splitToStream(info)
            .skip(1)
            .limit(6)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double shear = info.matches("(?is).*rotation\\s*=\\s*-?[0.]*[1-9].*") ? n[4] : 0;
    return GeoTransform.affine(
        n[2] - (n[0] - 1) * n[4], n[4], shear, n[3] + (n[1] - 1) * n[5], shear, -n[5]);
  }
}
