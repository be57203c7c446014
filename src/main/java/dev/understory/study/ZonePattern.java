package dev.understory.study;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.forest.DensityZones;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.Stand;
import dev.understory.io.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The classes of 12 x 12 density zones, row by row from the north, and how they lie. */
public record ZonePattern(List<Density> zones) {
  private static final int SIDE = DensityZones.SIDE;

  private static final Map<Character, Density> LETTERS =
      Map.of('G', Density.GREEN, 'Y', Density.YELLOW, 'R', Density.RED);

  private static final String REMEDY =
      "; a reference grid has 12 lines of 12 letters G, Y or R, north first";

  public ZonePattern {
    zones = List.copyOf(zones);
  }

  /** The pattern of a stand. */
  static ZonePattern of(Stand stand) {
    DensityZones measured = new DensityZones(stand);
    return new ZonePattern(
        IntStream.range(0, SIDE * SIDE).mapToObj(i -> measured.at(i % SIDE, i / SIDE)).toList());
  }

  /**
   * Reads 12 lines of 12 letters: G, Y or R. Spaces, commas, semicolons and comments from {@code #}
   * on are skipped.
   *
   * @throws BadInputException if the file holds anything else
   */
  public static ZonePattern read(Path file) {
    List<Density> zones = new ArrayList<>();
    List<String> lines = TextFile.read(file, Limits.TEXT_FILE_BYTES).lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      String letters = lines.get(line).replaceAll("#.*|[\\s,;]", "").toUpperCase(Locale.ROOT);
      String place = file + ":" + (line + 1) + ": ";
      for (int i = 0; i < letters.length(); i++) {
        Density density = LETTERS.get(letters.charAt(i));
        if (density == null) {
          throw new BadInputException(place + "zone " + (i + 1) + " is not G, Y or R" + REMEDY);
        }
        zones.add(density);
      }
      if (!letters.isEmpty() && letters.length() != SIDE) {
        throw new BadInputException(place + "has " + letters.length() + " zones" + REMEDY);
      }
    }
    if (zones.size() != SIDE * SIDE) {
      throw new BadInputException(file + ": has " + zones.size() / SIDE + " rows" + REMEDY);
    }
    return new ZonePattern(zones);
  }

  /** The class of a zone; row 0 is north. */
  Density at(int column, int row) {
    return zones.get(row * SIDE + column);
  }

  /** How many zones are of a class. */
  int count(Density density) {
    return Collections.frequency(zones, density);
  }

  /** Zones of the same class as the one in their place in {@code other}. */
  int matching(ZonePattern other) {
    return count(zone -> zones.get(zone) == other.zones.get(zone));
  }

  /** Red zones that share no side with another. */
  int loneRed() {
    return count(zone -> zones.get(zone) == Density.RED && !borders(zone, Density.RED));
  }

  /** Red zones that share a side with a green one. */
  int redBesideGreen() {
    return count(zone -> zones.get(zone) == Density.RED && borders(zone, Density.GREEN));
  }

  private int count(IntPredicate test) {
    return (int) IntStream.range(0, zones.size()).filter(test).count();
  }

  private boolean borders(int zone, Density density) {
    int column = zone % SIDE;
    int row = zone / SIDE;
    return (column > 0 && at(column - 1, row) == density)
        || (column < SIDE - 1 && at(column + 1, row) == density)
        || (row > 0 && at(column, row - 1) == density)
        || (row < SIDE - 1 && at(column, row + 1) == density);
  }
}
