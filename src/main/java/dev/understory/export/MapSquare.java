package dev.understory.export;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.Arrays;

/**
 * A square as a user names it, in metres.
 *
 * @param x how far its western side lies east of the map's
 * @param y how far its southern side lies north of the map's
 */
public record MapSquare(double x, double y, double size) {
  /** The longest side in metres. Within it the trees of a forest's tiles all have different ids. */
  private static final double LONGEST = 60_000;

  /** Refuses a square that has no place or no size. */
  public MapSquare {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !(size > 0 && size <= LONGEST)) {
      throw new BadInputException(
          Words.format(
              "an area needs a corner, and a size above 0 and up to %,.0f m, not %s,%s,%s",
              LONGEST, x, y, size));
    }
  }

  /** Reads {@code X,Y,SIZE}. */
  public static MapSquare parse(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 3
        || !Arrays.stream(parts).allMatch(part -> part.strip().matches("-?[0-9]+([.][0-9]+)?"))) {
      throw new BadInputException(
          "--area "
              + text
              + " is not X,Y,SIZE: metres east and north of the map's south-west corner, and a"
              + " side, as in 2000,1500,500");
    }
    return new MapSquare(
        Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), Double.parseDouble(parts[2]));
  }

  /** The part of it that lies on a map, or a refusal if there is none. */
  Area on(Landscape land) {
    Area map = land.surface().area();
    double west = land.corner().west();
    double south = land.corner().south();
    Area area =
        new Area(
                (float) (west + x),
                (float) (south - y - size),
                (float) (west + x + size),
                (float) (south - y))
            .within(map);
    if (area.width() == 0 || area.depth() == 0) {
      throw new BadInputException(
          Words.format(
              "the area at %.0f,%.0f lies off the map, which reaches from %.0f,%.0f to %.0f,%.0f",
              x,
              y,
              map.west() - west,
              south - map.south(),
              map.east() - west,
              south - map.north()));
    }
    return area;
  }
}
