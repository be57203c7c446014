package dev.understory.cave.network;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import java.util.BitSet;
import java.util.IntSummaryStatistics;

/**
 * Lays a survey's own coordinates in a cave's: x east and z south of the north-west corner of a
 * grid that holds it, and y so that the entrance lies in the topmost bed of rock.
 */
public final class SurveyFrame {
  /** Metres of grid around the stations. */
  private static final float BORDER = 24;

  private static final float ENTRANCE_HEIGHT = 10;

  private final CaveNetwork network;
  private final IntSummaryStatistics east;
  private final IntSummaryStatistics north;
  private final int entranceUp;

  /** The frame of a survey that has legs. */
  public SurveyFrame(CaveSurvey survey) {
    network = survey.network();
    east = network.stations().stream().mapToInt(Station::east).summaryStatistics();
    north = network.stations().stream().mapToInt(Station::north).summaryStatistics();
    entranceUp = network.stations().get(survey.entrance()).up();
  }

  /** A new vector with a station's place in the cave. */
  public Vector3f place(Station station) {
    return new Vector3f(
        BORDER + ((long) station.east() - east.getMin()) / 100f,
        ENTRANCE_HEIGHT + ((long) station.up() - entranceUp) / 100f,
        BORDER + ((long) north.getMax() - station.north()) / 100f);
  }

  /**
   * The cave from above: floor wherever a leg passes.
   *
   * @throws BadInputException if the survey is too long or spreads too far to be walked
   */
  public CaveGrid plan() {
    NetworkFigures figures = NetworkFigures.of(network);
    double spread = Math.max(figures.depth(), Math.max(metres(east), metres(north)));
    if (spread > Limits.WALKED_SURVEY_SPREAD || figures.length() > Limits.WALKED_SURVEY_LENGTH) {
      throw new BadInputException(
          Words.format(
              "a survey of %,.0f m that spreads over %,.0f m is past the limit of %,d m over %,d m"
                  + " for a level; export a part of it, or only inspect it",
              figures.length(), spread, Limits.WALKED_SURVEY_LENGTH, Limits.WALKED_SURVEY_SPREAD));
    }
    int width = cells(east);
    BitSet floor = new BitSet();
    for (CaveNetwork.Leg leg : network.legs()) {
      Vector3f from = place(network.stations().get(leg.from()));
      Vector3f to = place(network.stations().get(leg.to()));
      int samples = 1 + (int) from.distance(to);
      int lastRow = Cell.at(from.x, from.z).y();
      for (int i = 0; i <= samples; i++) {
        Vector3f at = FastMath.interpolateLinear((float) i / samples, from, to);
        Cell cell = Cell.at(at.x, at.z);
        // The second cell keeps a diagonal in one piece.
        floor.set(cell.y() * width + cell.x());
        floor.set(lastRow * width + cell.x());
        lastRow = cell.y();
      }
    }
    return CaveGrid.of(width, cells(north), (x, y) -> floor.get(y * width + x));
  }

  private static double metres(IntSummaryStatistics range) {
    return ((double) range.getMax() - range.getMin()) / 100;
  }

  private static int cells(IntSummaryStatistics range) {
    return (int) Math.ceil((metres(range) + 2 * BORDER) / Cell.SIZE);
  }
}
