package dev.understory.level;

import dev.understory.core.Checksum;
import dev.understory.core.Work;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a level makes. The same level and seed give the same world, bit for bit. */
public final class World {
  private final Level level;
  private final @Nullable Outdoors outdoors;
  private final @Nullable Underground underground;

  World(Level level, @Nullable Outdoors outdoors, @Nullable Underground underground) {
    this.level = level;
    this.outdoors = outdoors;
    this.underground = underground;
  }

  /** Builds a level on all cores. {@link Pipeline#build} does so with progress and cancelling. */
  public static World of(Level level) {
    return Pipeline.build(level, Work.unwatched());
  }

  /** The level that gives this world, with all that was guessed or worked out filled in. */
  public Level level() {
    return level;
  }

  /** Its land and forest, if it has any. */
  public Optional<Outdoors> outdoors() {
    return Optional.ofNullable(outdoors);
  }

  /** Its cave, if it has one. */
  public Optional<Underground> underground() {
    return Optional.ofNullable(underground);
  }

  /** A fingerprint of its exact content. */
  public String checksum() {
    Checksum sum = new Checksum();
    outdoors().ifPresent(part -> part.addTo(sum));
    underground().ifPresent(part -> part.addTo(sum));
    return sum.hex();
  }
}
