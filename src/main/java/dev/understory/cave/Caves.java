package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import java.util.List;

/** Makes cave grids: a generator digs, the regions are connected, and the floor is checked. */
public final class Caves {
  public static final CaveGenerator CELLULAR = new Cellular();
  public static final CaveGenerator DLA = new Dla();
  public static final CaveGenerator DIGGER = new Digger();
  public static final CaveGenerator BSP = new Bsp();

  /** The generators that need no file. */
  public static final List<CaveGenerator> GENERATORS = List.of(CELLULAR, DLA, DIGGER, BSP);

  public static final Param.Choice<Connect> CONNECT =
      Param.choice("connect", Connect.TUNNEL, "How separate regions become one");

  private Caves() {}

  /**
   * Starts a cave. The generator's own steps come first, and then one that connects and checks. A
   * cave with too little floor is started again.
   *
   * @throws BadInputException now or from a step, if the settings demand the impossible
   */
  public static Run<CaveGrid> start(
      CaveGenerator generator, Settings settings, Rng rng, Work work) {
    return new RetryingRun(generator, settings, rng, work);
  }

  /** Runs {@link #start} to its end. */
  public static CaveGrid dig(CaveGenerator generator, Settings settings, Rng rng, Work work) {
    return start(generator, settings, rng, work).finish("Digging the cave", work);
  }

  /** Refuses a demand for more floor than there is room for within the ring. */
  static void checkRoom(String key, double percent, int width, int height) {
    double room = 100.0 * (width - 2) * (height - 2) / (width * height);
    if (percent > room) {
      throw new BadInputException(
          Words.format(
              "%s = %s cannot be met: the outer wall of a %d x %d cave leaves %.1f %% for floor;"
                  + " lower it, or make the cave larger",
              key, Words.exact(percent), width, height, room));
    }
  }
}
