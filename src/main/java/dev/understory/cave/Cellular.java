package dev.understory.cave;

import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import java.util.List;

/**
 * A cellular automaton that smooths random rock into caverns, after Johnson, Yannakakis and
 * Togelius (2010). It works on 64 cells at once, with one word for each bit of the neighbour count.
 */
public final class Cellular implements CaveGenerator {
  public static final Param.Real WALL_PERCENT =
      Param.real("wall_percent", "%", 0, 100, 47, "Share of the cells that start as wall");
  public static final Param.Whole PASSES =
      Param.whole("passes", "", 0, 100, 4, "How often the rule is applied");
  public static final Param.Whole BIRTH =
      Param.whole("birth", "walls", 0, 9, 5, "Floor turns to wall with so many of 8 neighbours");
  public static final Param.Whole SURVIVAL =
      Param.whole("survival", "walls", 0, 9, 4, "Wall stays wall with so many of 8 neighbours");

  /** The chance of wall is rounded to so many binary digits, each of which costs a random word. */
  private static final int CHANCE_BITS = 10;

  @Override
  public String name() {
    return "cellular";
  }

  @Override
  public String help() {
    return "Rounded caverns, smoothed out of random rock by a cellular automaton";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(WIDTH, HEIGHT, WALL_PERCENT, PASSES, BIRTH, SURVIVAL, MIN_FLOOR);
  }

  @Override
  public Run<CaveGrid> start(Settings settings, Rng rng, Work work) {
    return new Automaton(settings, rng);
  }

  private static final class Automaton implements Run<CaveGrid> {
    private final int width;
    private final int height;
    private final int passes;
    private final int birth;
    private final int survival;

    /** For each word of a row, the cells that lie within the outer ring. */
    private final long[] inside;

    private long[] floor;
    private int passed;

    Automaton(Settings settings, Rng rng) {
      width = settings.get(WIDTH);
      height = settings.get(HEIGHT);
      passes = settings.get(PASSES);
      birth = settings.get(BIRTH);
      survival = settings.get(SURVIVAL);
      inside = new long[CaveGrid.stride(width)];
      for (int x = 1; x < width - 1; x++) {
        inside[x >> 6] |= 1L << x;
      }
      floor = new long[inside.length * height];
      long chance = Math.round(settings.get(WALL_PERCENT) / 100 * (1 << CHANCE_BITS));
      for (int y = 1; y < height - 1; y++) {
        for (int i = 0; i < inside.length; i++) {
          floor[y * inside.length + i] = ~randomWalls(chance, rng) & inside[i];
        }
      }
    }

    /**
     * For each binary digit of the chance, lowest first, a random word is ANDed in for a 0 and ORed
     * in for a 1.
     */
    private static long randomWalls(long chance, Rng rng) {
      long walls = 0;
      for (int digit = 0; digit < CHANCE_BITS; digit++) {
        walls = (chance >> digit & 1) == 0 ? walls & rng.nextLong() : walls | rng.nextLong();
      }
      return chance >> CHANCE_BITS == 0 ? walls : -1L;
    }

    @Override
    public boolean done() {
      return passed == passes;
    }

    @Override
    public void step() {
      int stride = inside.length;
      long[] next = new long[floor.length];
      Triples north = new Triples(stride);
      Triples own = new Triples(stride);
      Triples south = new Triples(stride);
      own.count(floor, 0);
      south.count(floor, stride);
      for (int y = 1; y < height - 1; y++) {
        Triples spare = north;
        north = own;
        own = south;
        south = spare;
        south.count(floor, (y + 1) * stride);
        applyRule(north, own, south, y * stride, next);
      }
      floor = next;
      passed++;
    }

    /** Adds three rows' counts to the walls among nine, with full adders, and applies the rule. */
    private void applyRule(Triples north, Triples own, Triples south, int first, long[] next) {
      for (int i = 0; i < inside.length; i++) {
        long ones = north.ones[i] ^ own.ones[i] ^ south.ones[i];
        long carriedTwos = carry(north.ones[i], own.ones[i], south.ones[i]);
        long rowTwos = north.twos[i] ^ own.twos[i] ^ south.twos[i];
        long rowFours = carry(north.twos[i], own.twos[i], south.twos[i]);
        long twos = rowTwos ^ carriedTwos;
        long fours = rowFours ^ (rowTwos & carriedTwos);
        long eights = rowFours & rowTwos & carriedTwos;

        // A wall counts itself among the nine.
        long open = floor[first + i];
        long reached = ones | ~digit(0, open);
        reached = carry(reached, twos, ~digit(1, open));
        reached = carry(reached, fours, ~digit(2, open));
        reached = carry(reached, eights, ~digit(3, open));
        next[first + i] = ~reached & inside[i];
      }
    }

    /** For each cell, one binary digit of the count from which it becomes or stays wall. */
    private long digit(int place, long open) {
      return (open & -(birth >> place & 1)) | (~open & -((survival + 1) >> place & 1));
    }

    /** For each cell of a row, the walls among it and the two beside it, as two binary digits. */
    private static final class Triples {
      final long[] ones;
      final long[] twos;

      Triples(int stride) {
        ones = new long[stride];
        twos = new long[stride];
      }

      // The bit that comes in at a row's end only ever reaches the ring, which is masked off.
      void count(long[] floor, int first) {
        long before = 0;
        long walls = ~floor[first];
        for (int i = 0; i < ones.length; i++) {
          long after = ~floor[first + Math.min(i + 1, ones.length - 1)];
          long west = walls << 1 | before >>> 63;
          long east = walls >>> 1 | after << 63;
          ones[i] = west ^ walls ^ east;
          twos[i] = carry(west, walls, east);
          before = walls;
          walls = after;
        }
      }
    }

    private static long carry(long a, long b, long c) {
      return (a & b) | (c & (a ^ b));
    }

    @Override
    public double progress() {
      return done() ? 1 : (double) passed / passes;
    }

    @Override
    public CaveGrid snapshot() {
      return new CaveGrid(width, height, floor);
    }
  }
}
