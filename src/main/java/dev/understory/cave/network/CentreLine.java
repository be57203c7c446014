package dev.understory.cave.network;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the centre line of a grid. The floor is peeled from each side in turn until it is one cell
 * wide, and no cell is taken that would cut a way, open a loop or shorten a dead end.
 */
public final class CentreLine {
  private final int stride;
  private final boolean[] kept;

  /** The offsets to the eight cells around one, clockwise from the east. */
  private final int[] around;

  private CentreLine(CaveGrid grid) {
    stride = grid.width() + 2;
    kept = new boolean[stride * (grid.height() + 2)];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = grid.isFloor(i % stride - 1, i / stride - 1);
    }
    around = new int[] {1, stride + 1, stride, stride - 1, -1, -stride - 1, -stride, 1 - stride};
  }

  /** Adds the line along a storey's floor to a network, and returns its stations. */
  public static List<Station> add(Storey storey, CaveNetwork.Builder network) {
    CentreLine line = new CentreLine(storey.firm());
    List<Station> stations = new ArrayList<>();
    for (int cell : line.thin()) {
      Station here = line.station(cell, storey);
      stations.add(here);
      for (int side = 0; side <= 2; side += 2) {
        if (line.joined(cell, side)) {
          network.add(here, line.station(cell + line.around[side], storey));
        }
      }
    }
    return stations;
  }

  private int[] thin() {
    int[] cells = IntStream.range(0, kept.length).filter(i -> kept[i]).toArray();
    for (int before = -1; before != cells.length; ) {
      before = cells.length;
      for (int side : new int[] {0, 4, 2, 6}) {
        for (int cell : Arrays.stream(cells).filter(i -> !kept[i + around[side]]).toArray()) {
          kept[cell] &= !isSpare(cell);
        }
      }
      cells = Arrays.stream(cells).filter(i -> kept[i]).toArray();
    }
    return cells;
  }

  /** Whether its neighbours are one group without it (Yokoi's number), and it ends no line. */
  private boolean isSpare(int cell) {
    int groups = 0;
    int neighbours = 0;
    for (int side = 0; side < 8; side += 2) {
      if (kept[cell + around[side]]) {
        neighbours++;
        groups += kept[cell + around[side + 1]] && kept[cell + around[(side + 2) % 8]] ? 0 : 1;
      }
    }
    return groups == 1 && neighbours > 1;
  }

  /** A square of four cells goes round no rock, so its north side is no leg. */
  private boolean joined(int cell, int side) {
    int next = cell + around[side];
    return kept[next] && !(side % 4 == 0 && kept[cell + stride] && kept[next + stride]);
  }

  /** Within a chain it is drawn towards its neighbours, which straightens the grid's stairs. */
  private Station station(int cell, Storey storey) {
    int legs = 0;
    int east = 0;
    int south = 0;
    for (int side = 0; side < 8; side += 2) {
      if (joined(cell, side)) {
        legs++;
        east += side == 0 ? 1 : side == 4 ? -1 : 0;
        south += side == 2 ? 1 : side == 6 ? -1 : 0;
      }
    }
    float pull = legs == 2 ? 0.25f : 0;
    int row = cell / stride;
    float x = (cell % stride - 0.5f + pull * east) * Cell.SIZE;
    float z = (row - 0.5f + pull * south) * Cell.SIZE;
    return Station.at(x, storey.grid().height() * Cell.SIZE - z, storey.floorAt(x, z));
  }
}
