package dev.understory.forest;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.terrain.Area;
import java.util.stream.Stream;

/**
 * Refuses a sowing that would take an hour or so. It counts operations and never time, so a level
 * is built or refused alike on every machine. An operation is about one distance test.
 */
final class SowingCost {
  private static final double OPERATIONS_PER_SEED = 20;

  /** The shares of the area that a search among trees, and one among seeds, passes over. */
  private final double treeSearch;

  private final double seedSearch;

  SowingCost(Site site, Settings settings, double treeReach) {
    boolean flocks =
        Stream.of(SeedAgents.COHESION, SeedAgents.SEPARATION, SeedAgents.ALIGNMENT)
            .anyMatch(weight -> settings.get(weight) > 0);
    treeSearch = share(site.area(), 3 * treeReach);
    seedSearch = flocks ? share(site.area(), 2 * settings.get(SeedAgents.NEIGHBOUR_RADIUS)) : 0;
  }

  private static double share(Area area, double side) {
    return Math.min(1, side / area.width()) * Math.min(1, side / area.depth());
  }

  /** Refuses so many more searches among so many trees. */
  void checkSearches(long searches, int trees) {
    check((double) searches * trees * treeSearch);
  }

  /** Refuses so many steps like one in which these numbers of seeds flew and came down. */
  void checkSteps(int steps, int trees, int flying, int landed) {
    double neighbours = Math.min(2 * Flocking.LONGEST_RUN, flying * seedSearch);
    double searches = landed + (double) trees / TreeLifeCycle.SHADE_STEPS;
    check(
        steps
            * (trees
                + flying * (OPERATIONS_PER_SEED + neighbours)
                + searches * trees * treeSearch));
  }

  private static void check(double operations) {
    if (operations > Limits.SOWING_OPERATIONS) {
      throw new BadInputException(
          Words.format(
              "this sowing is past the limit of %.0e operations; lower forest.duration, max_seeds,"
                  + " founders, range or neighbour_radius",
              Limits.SOWING_OPERATIONS));
    }
  }
}
