package dev.understory.level;

import dev.understory.forest.Forest;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.Undergrowth;
import dev.understory.terrain.Landscape;
import java.util.Optional;

/** The part of a world that lies above ground: its land, the forest on it, and the way down. */
public final class Outdoors {
  private final Site site;
  private final Forest forest;
  private final Undergrowth undergrowth;
  private final Optional<CaveMouth> mouth;

  Outdoors(Site site, Forest forest, Undergrowth undergrowth, Optional<CaveMouth> mouth) {
    this.site = site;
    this.forest = forest;
    this.undergrowth = undergrowth;
    this.mouth = mouth;
  }

  /** The ground, its water, and where a walk starts. */
  public Landscape landscape() {
    return site.landscape();
  }

  /** The part of the land that the forest may fill, and its species. */
  public Site site() {
    return site;
  }

  /** The trees of the square round the start, living and dead. */
  public Stand stand() {
    return forest.square();
  }

  /** The trees of the whole map, by region. */
  public Forest forest() {
    return forest;
  }

  /** The plants of the forest floor, which are placed on demand. */
  public Undergrowth undergrowth() {
    return undergrowth;
  }

  /** Where the cave opens; empty if the level has no cave, or the land has no place for it. */
  public Optional<CaveMouth> mouth() {
    return mouth;
  }
}
