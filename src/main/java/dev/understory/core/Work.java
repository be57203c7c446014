package dev.understory.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** Gives a long computation its progress reports, notes, cancelling and threads. */
public final class Work {
  /** Hears how work is going, on the working thread. */
  public interface Listener {
    /** The current stage, in words for the user, is {@code fraction} (0 to 1) done. */
    default void progress(String stage, double fraction) {}

    /** Something that the user should know, such as a guess that was made. */
    default void note(String message) {}
  }

  static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "understory-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final int threads;
  private final Listener listener;
  private volatile boolean cancelled;

  public Work(int threads, Listener listener) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1: " + threads);
    }
    this.threads = threads;
    this.listener = listener;
  }

  /** Work on all cores that nobody watches. */
  public static Work unwatched() {
    return unwatched(Runtime.getRuntime().availableProcessors());
  }

  /** Work on so many threads that nobody watches. */
  public static Work unwatched(int threads) {
    return new Work(threads, new Listener() {});
  }

  /** Work on one thread, for one task of many. It tells nobody anything, and stops with this. */
  public Work alone() {
    return new Work(
        1,
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            checkCancelled();
          }
        });
  }

  /** Asks the work to stop at its next report. Safe from any thread. */
  public void cancel() {
    cancelled = true;
  }

  /** Throws {@link CancellationException} if the work was cancelled. */
  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Reports progress, and throws {@link CancellationException} if the work was cancelled. */
  public void report(String stage, double fraction) {
    checkCancelled();
    listener.progress(stage, fraction);
  }

  /** Tells the user something, in a whole sentence. */
  public void note(String message) {
    listener.note(message);
  }

  /**
   * Runs {@code task} for 0 to {@code count - 1} on this work's threads, and waits for all of them.
   * The order is not fixed, so no task may read what another writes.
   */
  public void forEach(int count, IntConsumer task) {
    if (threads > 1 && count > 1) {
      ParallelFor.forEach(count, task, Math.min(threads, count) - 1, this);
      return;
    }
    for (int i = 0; i < count; i++) {
      checkCancelled();
      task.accept(i);
    }
  }
}
