package dev.understory.cave;

import dev.understory.core.Rng;
import dev.understory.core.Settings;

/** The agents of {@link Digger} at work. */
final class DiggerRun extends AgentRun {
  /** How many cells a digger that keeps walls tries for its first room, before it takes any. */
  private static final int START_TRIES = 200;

  private final Digger.Start start;
  private final boolean endOnFloor;
  private final boolean keepWalls;
  private final int lifetime;
  private final int minRoom;
  private final int maxRoom;
  private final RisingChance turn;
  private final RisingChance room;
  private int x;
  private int y;
  private int heading;
  private int age;

  /** Whether the digger stands at the rock face, and not in a room or on older floor. */
  private boolean atFace;

  DiggerRun(Settings settings, Rng rng) {
    super(settings, settings.get(Digger.DIGGERS), settings.get(Digger.FLOOR_TARGET), rng);
    start = settings.get(Digger.START);
    endOnFloor = settings.get(Digger.END_ON_FLOOR);
    keepWalls = settings.get(Digger.KEEP_WALLS);
    lifetime = settings.get(Digger.LIFETIME);
    minRoom = settings.get(Digger.MIN_ROOM);
    maxRoom = settings.get(Digger.MAX_ROOM);
    turn = new RisingChance(settings.get(Digger.TURN_CHANCE), settings.get(Digger.TURN_RISE));
    room = new RisingChance(settings.get(Digger.ROOM_CHANCE), settings.get(Digger.ROOM_RISE));
  }

  @Override
  void launch() {
    pickCell();
    boolean prospecting = keepWalls && start == Digger.Start.ANYWHERE;
    for (int i = 0; prospecting && i < START_TRIES && !digRoom(); i++) {
      pickCell();
    }
    heading = rng.nextInt(Heading.COUNT);
    age = 0;
    atFace = !site.isFloor(x, y);
    turn.reset();
    room.reset();
    site.dig(x, y);
  }

  private void pickCell() {
    do {
      x = 1 + rng.nextInt(site.width() - 2);
      y = 1 + rng.nextInt(site.height() - 2);
    } while (start == Digger.Start.FLOOR && site.floorCount() > 0 && !site.isFloor(x, y));
  }

  @Override
  boolean move() {
    x += Heading.dx(heading);
    y += Heading.dy(heading);
    if (!site.inside(x, y) || (endOnFloor && atFace && site.isFloor(x, y))) {
      return false;
    }
    atFace = !site.isFloor(x, y);
    site.dig(x, y);
    if (keepWalls && atFace && floorBeside()) {
      return false;
    }
    if (turn.comesUp(rng)) {
      heading = Heading.turn(heading, rng);
    } else if (room.comesUp(rng) && digRoom()) {
      atFace = false;
    }
    return ++age != lifetime;
  }

  private boolean floorBeside() {
    int sideX = Heading.dy(heading);
    int sideY = Heading.dx(heading);
    return site.isFloor(x + sideX, y + sideY) || site.isFloor(x - sideX, y - sideY);
  }

  /** Digs a room around the digger, unless it would take down a wall that is to be kept. */
  private boolean digRoom() {
    int across = minRoom + rng.nextInt(maxRoom - minRoom + 1);
    int down = minRoom + rng.nextInt(maxRoom - minRoom + 1);
    if (keepWalls && meetsRoom(across + 2, down + 2)) {
      return false;
    }
    site.digAround(x, y, across, down);
    return true;
  }

  /** Whether a rectangle around the digger touches floor that is wider than a corridor. */
  private boolean meetsRoom(int across, int down) {
    int west = x - across / 2;
    int north = y - down / 2;
    for (int row = north - 1; row < north + down; row++) {
      for (int column = west - 1; column < west + across; column++) {
        if (site.inside(column, row)
            && site.isFloor(column, row)
            && site.isFloor(column + 1, row)
            && site.isFloor(column, row + 1)
            && site.isFloor(column + 1, row + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A chance in percent that rises while it is unused, and starts again when it comes up. */
  private static final class RisingChance {
    private final double first;
    private final double rise;
    private double percent;

    RisingChance(double first, double rise) {
      this.first = first;
      this.rise = rise;
    }

    void reset() {
      percent = first;
    }

    boolean comesUp(Rng rng) {
      boolean up = rng.chance(percent / 100);
      percent = up ? first : percent + rise;
      return up;
    }
  }
}
