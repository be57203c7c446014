package dev.understory.jme;

import com.google.common.base.Throwables;
import com.jme3.app.Application;
import com.jme3.app.state.AppStateManager;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Vector3f;
import dev.understory.level.World;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An AppState of one {@link World}. States of the same world that are attached to the same state
 * manager find each other, in whatever order they are attached; each also works alone. Call their
 * methods on the render thread, or before they are attached.
 */
public abstract class WorldAppState extends BaseAppState {
  /** jME's state manager finds only the first state of a class, and a game may show two worlds. */
  private static final CopyOnWriteArrayList<WorldAppState> ATTACHED = new CopyOnWriteArrayList<>();

  private final World world;
  private @Nullable AppStateManager manager;
  private Consumer<Throwable> failureHandler =
      failure -> {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
      };

  WorldAppState(World world) {
    this.world = Objects.requireNonNull(world, "world");
  }

  public final World world() {
    return world;
  }

  /**
   * Sets who hears, in the game's update, of a failure in background work. The state then goes on
   * without what that work was making. By default the failure is thrown, which ends the game.
   */
  public final void setFailureHandler(Consumer<Throwable> handler) {
    failureHandler = handler;
  }

  final void fail(Throwable failure) {
    failureHandler.accept(failure);
  }

  /**
   * The state of that class and of this world that was attached last, if this one is attached too.
   */
  final <T extends WorldAppState> @Nullable T sibling(Class<T> type) {
    T found = null;
    for (WorldAppState other : ATTACHED) {
      if (type.isInstance(other)
          && other.world.equals(world)
          && Objects.equals(other.manager, manager)) {
        found = type.cast(other);
      }
    }
    return found;
  }

  /** Where the world lies in the host's scene. Nobody may change the vector. */
  Vector3f sharedOrigin() {
    UnderstoryState shown = sibling(UnderstoryState.class);
    return shown == null ? Vector3f.ZERO : shown.sharedOrigin();
  }

  @Override
  public final void stateAttached(AppStateManager stateManager) {
    manager = stateManager;
    ATTACHED.addIfAbsent(this);
  }

  @Override
  public final void stateDetached(AppStateManager stateManager) {
    manager = null;
    ATTACHED.remove(this);
  }

  @Override
  protected final void cleanup(Application app) {
    // An application that ends does not detach its states.
    ATTACHED.remove(this);
    free();
  }

  /** Ends its jobs and lets go of all that it holds. It may be attached again. */
  abstract void free();

  @Override
  protected void initialize(Application app) {
    // One that is detached and attached in the same frame has been cleaned up in between.
    ATTACHED.addIfAbsent(this);
  }

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {}
}
