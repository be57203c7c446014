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

    /** Each digit of the chance, lowest first, halves the odds so far or halves what they lack. */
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
      for (int y = 1; y < height - 1; y++) {
        for (int i = 0; i < stride; i++) {
          next[y * stride + i] = nextWord(y * stride + i, stride) & inside[i];
        }
      }
      floor = next;
      passed++;
    }

    /** Adds up the eight neighbouring walls of 64 cells with full adders, and applies the rule. */
    private long nextWord(int at, int stride) {
      long north = ~floor[at - stride];
      long northWest = ~west(at - stride);
      long northEast = ~east(at - stride);
      long south = ~floor[at + stride];
      long southWest = ~west(at + stride);
      long southEast = ~east(at + stride);
      long west = ~west(at);
      long east = ~east(at);

      long northOnes = northWest ^ north ^ northEast;
      long southOnes = southWest ^ south ^ southEast;
      long northTwos = carry(northWest, north, northEast);
      long southTwos = carry(southWest, south, southEast);
      long carriedTwos = carry(northOnes, southOnes, west ^ east);
      long rowTwos = northTwos ^ southTwos ^ (west & east);
      long rowFours = carry(northTwos, southTwos, west & east);

      long ones = northOnes ^ southOnes ^ west ^ east;
      long twos = rowTwos ^ carriedTwos;
      long fours = rowFours ^ (rowTwos & carriedTwos);
      long eights = rowFours & rowTwos & carriedTwos;
      long born = floor[at] & atLeast(birth, ones, twos, fours, eights);
      long survived = ~floor[at] & atLeast(survival, ones, twos, fours, eights);
      return ~(born | survived);
    }

    // A bit that comes in from another row only ever reaches the ring, which is masked off.
    private long west(int at) {
      return floor[at] << 1 | (at == 0 ? 0 : floor[at - 1] >>> 63);
    }

    private long east(int at) {
      return floor[at] >>> 1 | (at == floor.length - 1 ? 0 : floor[at + 1] << 63);
    }

    private static long carry(long a, long b, long c) {
      return (a & b) | (c & (a ^ b));
    }

    private static long atLeast(int threshold, long ones, long twos, long fours, long eights) {
      long reached = (threshold & 1) == 0 ? -1L : ones;
      reached = (threshold & 2) == 0 ? reached | twos : reached & twos;
      reached = (threshold & 4) == 0 ? reached | fours : reached & fours;
      return (threshold & 8) == 0 ? reached | eights : reached & eights;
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
