package dev.understory.level;

import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.forest.Undergrowth;
import dev.understory.terrain.Landscape;
import java.util.Optional;

/** The part of a world that lies above ground: its land, the forest on it, and the way down. */
public final class Outdoors {
  private final Site site;
  private final Stand stand;
  private final Undergrowth undergrowth;
  private final Optional<CaveMouth> mouth;

  Outdoors(Site site, Stand stand, Undergrowth undergrowth, Optional<CaveMouth> mouth) {
    this.site = site;
    this.stand = stand;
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

  /** The trees, living and dead. */
  public Stand stand() {
    return stand;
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
