package dev.understory.core;

import java.util.ArrayDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help with {@link Work#forEach}. An executor makes garbage for each hand-over,
 * and a simulation hands over thousands of times a second; here everything is used again.
 */
final class ParallelFor {

  private static final Object LOCK = new Object();

  /** A shift stands here once for each further hand that it could use. */
  private static final ArrayDeque<Shift> WANTED = new ArrayDeque<>();

  private static final ArrayDeque<Shift> SPARE = new ArrayDeque<>();
  private static int idle;

  private ParallelFor() {}

  /** Runs {@code task} for 0 to {@code count - 1} on the calling thread and on further hands. */
  static void forEach(int count, IntConsumer task, int hands, Work work) {
    Shift shift;
    synchronized (LOCK) {
      shift = SPARE.isEmpty() ? new Shift() : SPARE.pop();
      shift.begin(count, task, work);
      for (int i = 0; i < hands; i++) {
        WANTED.add(shift);
        if (idle < WANTED.size()) {
          idle++;
          Work.POOL.execute(ParallelFor::serve);
        }
        LOCK.notify();
      }
    }
    shift.drain();
    synchronized (LOCK) {
      for (int i = 0; i < hands; i++) {
        WANTED.removeFirstOccurrence(shift);
      }
    }
    Throwable failure = shift.end();
    synchronized (LOCK) {
      SPARE.push(shift);
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private static void serve() {
    for (Shift shift = await(); shift != null; shift = await()) {
      shift.drain();
      synchronized (LOCK) {
        idle++;
      }
      shift.leave();
    }
  }

  /** The next shift to join, or null if the thread is told to end. */
  private static @Nullable Shift await() {
    synchronized (LOCK) {
      try {
        while (WANTED.isEmpty()) {
          LOCK.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      idle--;
      Shift shift = WANTED.poll();
      if (shift != null) {
        shift.join();
      }
      return shift;
    }
  }

  /** One call's tasks, which its hands take in turn. */
  private static final class Shift {

    private static final Work NOBODY = Work.unwatched(1);

    /** The last task of a hand is often done sooner than a sleeping thread wakes. */
    private static final int SPINS = 4000;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger hands = new AtomicInteger();
    private int count;
    private IntConsumer task = Shift::nothing;
    private Work work = NOBODY;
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
      hands.incrementAndGet();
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
      hands.decrementAndGet();
      notifyAll();
    }

    /** Waits for the hands, lets go of the task, and gives the first failure. */
    @Nullable Throwable end() {
      for (int spin = 0; spin < SPINS && hands.get() > 0; spin++) {
        Thread.onSpinWait();
      }
      synchronized (this) {
        boolean interrupted = false;
        while (hands.get() > 0) {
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
        begin(0, Shift::nothing, NOBODY);
        return first;
      }
    }
  }
}
