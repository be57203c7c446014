package dev.understory.cave;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.List;

/**
 * Rooms and corridors by binary space partitioning. The map is cut in two again and again, each
 * piece gets a room, and a corridor crosses each cut, so the rooms are always connected.
 */
final class Bsp implements CaveGenerator {
  static final Param.Whole MIN_PIECE =
      Param.whole("min_piece", "cells", 4, 64, 7, "Shortest side of a piece, which holds one room");
  static final Param.Real SHRINK =
      Param.real("shrink", "", 0, 1, 0.35, "How much of its piece's side a room may give up");
  static final Param.Real SECOND_DOOR =
      Param.real("second_door", "%", 0, 100, 25, "Chance of a second corridor across a cut");

  @Override
  public String name() {
    return "bsp";
  }

  @Override
  public String help() {
    return "Rectangular rooms and corridors, by cutting the map in two again and again";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(WIDTH, HEIGHT, MIN_PIECE, SHRINK, SECOND_DOOR, MIN_FLOOR);
  }

  @Override
  public Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    return new Digging(settings, rng);
  }

  /** A rectangle of cells. */
  private record Box(int x, int y, int width, int height) {}

  /** Plans all rooms and corridors at once, and digs a few of them in each step. */
  private static final class Digging implements Run<CaveGrid> {
    private static final int MOST_STEPS = 200;

    private final Settings settings;
    private final Rng rng;
    private final CaveGridBuilder grid;
    private final List<Box> rooms = new ArrayList<>();
    private final List<Box> plan = new ArrayList<>();
    private int dug;

    Digging(Settings settings, Rng rng) {
      this.settings = settings;
      this.rng = rng;
      grid = new CaveGridBuilder(settings.get(WIDTH), settings.get(HEIGHT));
      // A piece's last row and column stay rock, so those of the whole map are the outer ring.
      divide(new Box(1, 1, grid.width() - 1, grid.height() - 1));
      plan.addAll(0, rooms);
    }

    private void divide(Box piece) {
      int least = settings.get(MIN_PIECE);
      boolean upright = piece.width() * rng.between(0.8, 1.25) > piece.height();
      if ((upright ? piece.width() : piece.height()) < 2 * least) {
        upright = !upright;
      }
      int side = upright ? piece.width() : piece.height();
      if (side < 2 * least) {
        rooms.add(roomIn(piece));
        return;
      }
      int margin = Math.max(least, side / 3);
      int cut = margin + rng.nextInt(side - 2 * margin + 1);
      int first = rooms.size();
      int x = piece.x();
      int y = piece.y();
      divide(upright ? new Box(x, y, cut, piece.height()) : new Box(x, y, piece.width(), cut));
      int second = rooms.size();
      divide(
          upright
              ? new Box(x + cut, y, side - cut, piece.height())
              : new Box(x, y + cut, piece.width(), side - cut));
      for (int doors = rng.chance(settings.get(SECOND_DOOR) / 100) ? 2 : 1; doors > 0; doors--) {
        Cell door =
            upright
                ? new Cell(x + cut, y + rng.nextInt(piece.height()))
                : new Cell(x + rng.nextInt(piece.width()), y + cut);
        join(nearest(door, first, second), nearest(door, second, rooms.size()));
      }
    }

    private Box roomIn(Box piece) {
      int width = shrunk(piece.width() - 1);
      int height = shrunk(piece.height() - 1);
      return new Box(
          piece.x() + rng.nextInt(piece.width() - width),
          piece.y() + rng.nextInt(piece.height() - height),
          width,
          height);
    }

    private int shrunk(int side) {
      return Math.max(2, side - (int) (side * settings.get(SHRINK) * rng.nextDouble()));
    }

    /** The cell nearest to a door, among the rooms from one index up to another. */
    private Cell nearest(Cell door, int from, int to) {
      Cell best = door;
      int least = Integer.MAX_VALUE;
      for (Box room : rooms.subList(from, to)) {
        int x = Math.max(room.x(), Math.min(room.x() + room.width() - 1, door.x()));
        int y = Math.max(room.y(), Math.min(room.y() + room.height() - 1, door.y()));
        int distance = Math.abs(x - door.x()) + Math.abs(y - door.y());
        if (distance < least) {
          least = distance;
          best = new Cell(x, y);
        }
      }
      return best;
    }

    /** Plans a corridor with at most one bend. */
    private void join(Cell a, Cell b) {
      plan.add(new Box(Math.min(a.x(), b.x()), a.y(), Math.abs(a.x() - b.x()) + 1, 1));
      plan.add(new Box(b.x(), Math.min(a.y(), b.y()), 1, Math.abs(a.y() - b.y()) + 1));
    }

    @Override
    public boolean done() {
      return dug == plan.size();
    }

    @Override
    public void step() {
      int end = Math.min(plan.size(), dug + 1 + plan.size() / MOST_STEPS);
      for (Box box : plan.subList(dug, end)) {
        grid.digAround(
            box.x() + box.width() / 2, box.y() + box.height() / 2, box.width(), box.height());
      }
      dug = end;
    }

    @Override
    public double progress() {
      return (double) dug / plan.size();
    }

    @Override
    public CaveGrid snapshot() {
      return grid.grid();
    }
  }
}
