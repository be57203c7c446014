package dev.understory.io.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.locationtech.proj4j.units.Units;

/** The metres in a unit of length, by the names that files give it. */
public final class LengthUnits {
  private static final double US_FOOT = 1200 / 3937.0;
  private static final Pattern US_FEET =
      Pattern.compile(
          "(?i)ft[ _]?us|us[ _-]?(ft|foot|feet)|(foot|feet)[ _]us|survey[ _]?f|foot_survey");
  private static final Pattern FEET = Pattern.compile("(?i)\\(ft\\)|^ft\\.?$|feet|foot");

  private LengthUnits() {}

  /** For a name such as "cm", "Meters" or "US survey foot"; NaN if it is not known. */
  public static double named(String name) {
    double feet = feetIn(name.strip());
    String spelt =
        name.strip().toLowerCase(Locale.ROOT).replace("meter", "metre").split("[ ,(]", 2)[0];
    return !Double.isNaN(feet)
        ? feet
        : Arrays.stream(Units.units)
            .filter(unit -> !unit.equals(Units.DEGREES))
            .filter(unit -> List.of(unit.name, unit.plural, unit.abbreviation).contains(spelt))
            .mapToDouble(unit -> unit.value)
            .findFirst()
            .orElse(Double.NaN);
  }

  /** The foot that a title such as "NAVD88 height (ftUS)" speaks of; NaN if it speaks of none. */
  public static double feetIn(String title) {
    if (US_FEET.matcher(title).find()) {
      return US_FOOT;
    }
    return FEET.matcher(title).find() ? Units.FEET.value : Double.NaN;
  }

  /** Files round the US survey foot in several ways, which must all give the same world. */
  static double exact(double metres) {
    return Math.abs(metres - US_FOOT) < 1e-8 ? US_FOOT : metres;
  }

  /** Whether it is a foot of any kind. */
  public static boolean isFoot(double metres) {
    return Math.abs(metres - Units.FEET.value) < 1e-4;
  }
}
