package dev.understory.app.compare.model;

import dev.understory.level.Level;
import dev.understory.scene.diorama.Overlay;
import dev.understory.scene.diorama.Turntable;
import java.util.ArrayList;
import java.util.List;

/**
 * All that the comparison keeps while it is closed: its sets of panes, and how they are looked at.
 */
public final class CompareSession {
  private final List<Comparison> sets = new ArrayList<>();
  private final Turntable camera = new Turntable();
  private Comparison shown;
  private boolean rendered;
  private Overlay overlay = Overlay.NONE;

  /** What waits for a pane to be built. */
  private Runnable pending = () -> {};

  /** One with the presets and, if any levels are given, first a set of those. */
  public CompareSession(List<Level> given, int threads) {
    if (!given.isEmpty()) {
      sets.add(Comparison.of(given, threads));
    }
    for (ComparisonPreset preset : ComparisonPreset.values()) {
      sets.add(Comparison.of(preset, threads));
    }
    shown = sets.get(0);
  }

  public List<Comparison> sets() {
    return List.copyOf(sets);
  }

  /** The set of panes that is shown. */
  public Comparison comparison() {
    return shown;
  }

  public void show(Comparison set) {
    suspend();
    shown = set;
  }

  /** The one camera of all panes. */
  public Turntable camera() {
    return camera;
  }

  /** Whether the panes are wanted in the real renderer, and not as models. */
  public boolean rendered() {
    return rendered;
  }

  public void setRendered(boolean wanted) {
    rendered = wanted;
  }

  public Overlay overlay() {
    return overlay;
  }

  public void setOverlay(Overlay chosen) {
    overlay = chosen;
  }

  /**
   * Runs an action as soon as the last changes of some panes are built or have failed. It replaces
   * any other.
   */
  public void whenIdle(List<Pane> panes, Runnable action) {
    pending =
        () -> {
          if (panes.stream().noneMatch(Pane::busy)) {
            pending = () -> {};
            action.run();
          }
        };
  }

  /** Starts and collects background work, and moves on by so many seconds. */
  public void update(float seconds) {
    shown.update(seconds);
    camera.advance(seconds);
    pending.run();
  }

  /** Stops all background work; {@link #update} takes it up again. */
  public void suspend() {
    shown.suspend();
    pending = () -> {};
  }
}
