package dev.understory.level;

import com.google.common.base.Suppliers;
import dev.understory.core.Work;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a level makes. The same level and seed give the same world, bit for bit. */
public final class World {
  private final Level level;
  private final @Nullable Outdoors outdoors;
  private final @Nullable Underground underground;

  private final Supplier<String> checksum = Suppliers.memoize(() -> WorldChecksum.of(this));

  World(Level level, @Nullable Outdoors outdoors, @Nullable Underground underground) {
    this.level = level;
    this.outdoors = outdoors;
    this.underground = underground;
  }

  /**
   * Builds a level on all cores.
   *
   * @throws BadInputException if a file cannot be read or the settings do not go together
   */
  public static World of(Level level) {
    return of(level, Work.unwatched());
  }

  /** The same, with the progress, notes, cancelling and threads of {@code work}. */
  public static World of(Level level, Work work) {
    return Pipeline.build(level, work);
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

  /**
   * Sixteen hexadecimal digits that differ between worlds, and stay the same from release to
   * release. They cover the ground, the water, the start, every tree of the square, the cave's grid
   * and what stands in it; and a sample of the other trees, the undergrowth and the rock, which are
   * made on demand.
   */
  public String checksum() {
    return checksum.get();
  }
}
