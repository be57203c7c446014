package dev.understory.core;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/**
 * Cancellable work on a background thread, for a render thread that must never wait: start it, then
 * poll it each frame.
 *
 * @param <T> what it makes
 */
public final class Job<T> {
  private final CompletableFuture<T> outcome = new CompletableFuture<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final Work work;
  private volatile String stage = "";
  private volatile double fraction;

  private Job(int threads) {
    work =
        new Work(
            threads,
            new Work.Listener() {
              @Override
              public void progress(String newStage, double newFraction) {
                stage = newStage;
                fraction = newFraction;
              }

              @Override
              public void note(String message) {
                notes.add(message);
              }
            });
  }

  /** Starts {@code task}, which may spread over so many threads. */
  public static <T> Job<T> start(int threads, Function<Work, T> task) {
    Job<T> job = new Job<>(threads);
    Work.POOL.execute(
        () -> {
          try {
            job.outcome.complete(task.apply(job.work));
          } catch (RuntimeException | Error e) {
            job.outcome.completeExceptionally(e);
          }
        });
    return job;
  }

  /** Whether it has ended, with a result, a failure or by being cancelled. */
  public boolean done() {
    return outcome.isDone();
  }

  /** Waits for the result; what the task threw is thrown here. */
  public T result() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Asks the task to stop at its next report. */
  public void cancel() {
    work.cancel();
  }

  /** The stage last reported; empty before the first report. */
  public String stage() {
    return stage;
  }

  /** How much of the current stage is done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** What the task has told the user so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
