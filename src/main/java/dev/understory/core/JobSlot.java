package dev.understory.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One background job at a time, whose end is handled on the render thread. No failure of the job
 * escapes: each goes to its handler.
 */
public final class JobSlot {
  private @Nullable Job<?> job;
  private Runnable ending = () -> {};
  private List<String> notes = List.of();

  /** Drops any job at work, and starts another. {@link #poll} calls one of its handlers. */
  public <T> void start(
      int threads, Function<Work, T> task, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    drop();
    Job<T> started = Job.start(threads, task);
    job = started;
    ending =
        () -> {
          T result;
          try {
            result = started.result();
          } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            onFailure.accept(e);
            return;
          }
          onResult.accept(result);
        };
  }

  /** Calls a handler if the job has ended. It never waits. */
  public void poll() {
    if (job != null && job.done()) {
      finish();
    }
  }

  /** Waits for the job, if there is one, and calls a handler. */
  public void finish() {
    if (job != null) {
      Runnable handler = ending;
      notes = job.notes();
      forget();
      handler.run();
    }
  }

  public boolean busy() {
    return job != null;
  }

  public String stage() {
    return job == null ? "" : job.stage();
  }

  public double fraction() {
    return job == null ? 0 : job.fraction();
  }

  /** What the job that was last polled to its end had to tell the user. */
  public List<String> notes() {
    return notes;
  }

  /** Asks the job to stop. How it ends is still handled. */
  public void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  /** Asks the job to stop, and hears no more of it. */
  public void drop() {
    cancel();
    forget();
  }

  private void forget() {
    job = null;
    ending = () -> {};
  }
}
