package dev.understory.core;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help with {@link Work#forEach}. An executor allocates for each task that it is
 * given, and a simulation forks thousands of times a second; here every object is reused.
 */
final class ParallelFor {

  private static final Object LOCK = new Object();

  /** A batch is queued once for each further worker that it could use. */
  private static final ArrayDeque<Batch> WAITING = new ArrayDeque<>();

  private static final ArrayDeque<Batch> REUSABLE = new ArrayDeque<>();
  private static int idle;

  private ParallelFor() {}

  /** Runs {@code task} for 0 to {@code count - 1} on the calling thread and on further workers. */
  static void forEach(int count, IntConsumer task, int workers, Work work) {
    Batch batch;
    synchronized (LOCK) {
      batch = REUSABLE.isEmpty() ? new Batch() : REUSABLE.pop();
      batch.begin(count, task, work);
      for (int i = 0; i < workers; i++) {
        WAITING.add(batch);
        if (idle < WAITING.size()) {
          idle++;
          Work.POOL.execute(ParallelFor::runWorker);
        }
        LOCK.notify();
      }
    }
    batch.drain();
    synchronized (LOCK) {
      for (int i = 0; i < workers; i++) {
        WAITING.removeFirstOccurrence(batch);
      }
    }
    Throwable failure = batch.end();
    synchronized (LOCK) {
      REUSABLE.push(batch);
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private static void runWorker() {
    for (Batch batch = await(); batch != null; batch = await()) {
      batch.drain();
      synchronized (LOCK) {
        idle++;
      }
      batch.leave();
    }
  }

  /** The next batch to join, or null if the thread is told to end. */
  private static @Nullable Batch await() {
    synchronized (LOCK) {
      try {
        while (WAITING.isEmpty()) {
          LOCK.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      idle--;
      Batch batch = WAITING.poll();
      if (batch != null) {
        batch.join();
      }
      return batch;
    }
  }

  /** One call's tasks, which its workers take in turn. */
  private static final class Batch {

    private static final Work NO_WORK = Work.unwatched(1);

    /** The last task of a worker is often done sooner than a sleeping thread wakes. */
    private static final int SPINS = 4000;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger workers = new AtomicInteger();
    private int count;
    private IntConsumer task = Batch::nothing;
    private Work work = NO_WORK;
    private @Nullable Throwable failure;

    void begin(int newCount, IntConsumer newTask, Work newWork) {
      count = newCount;
      task = newTask;
      work = newWork;
      failure = null;
      next.set(0);
    }

    private static void nothing(int unused) {}

    void join() {
      workers.incrementAndGet();
    }

    void drain() {
      try {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          work.checkCancelled();
          task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    private synchronized void fail(Throwable cause) {
      failure = failure == null ? cause : failure;
      next.set(count);
    }

    synchronized void leave() {
      workers.decrementAndGet();
      notifyAll();
    }

    /** Waits for the workers, lets go of the task, and gives the first failure. */
    @Nullable Throwable end() {
      for (int spin = 0; spin < SPINS && workers.get() > 0; spin++) {
        Thread.onSpinWait();
      }
      synchronized (this) {
        boolean interrupted = false;
        while (workers.get() > 0) {
          try {
            wait();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        Throwable first = failure;
        begin(0, Batch::nothing, NO_WORK);
        return first;
      }
    }
  }
}
