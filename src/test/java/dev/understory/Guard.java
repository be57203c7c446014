package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;

/** Tries one input after another, and gathers those that end in no result and no clear refusal. */
public final class Guard {
  /** How many times the usual number of random cases to try: {@code -Dfuzz.times=100}. */
  public static final int TIMES = Integer.getInteger("fuzz.times", 1);

  /** The seed of the random cases: {@code -Dfuzz.seed=2}. */
  public static final long SEED = Long.getLong("fuzz.seed", 1);

  private static final int HANG_SECONDS = 120;
  private static final int LONGEST_MESSAGE = 1000;
  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private final long allowance;
  private final List<String> faults = new ArrayList<>();
  private int results;
  private int refusals;

  /** Each attempt may allocate so many megabytes in all, garbage included. */
  public Guard(int megabytes) {
    allowance = (long) megabytes << 20;
  }

  /**
   * Runs one attempt, which returns the further bytes that the size of its result excuses.
   *
   * @return whether it ended well
   */
  public boolean attempt(String label, LongSupplier attempt) {
    Future<Optional<String>> outcome = WORKERS.submit(() -> fault(attempt));
    Optional<String> fault;
    try {
      fault = outcome.get(HANG_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new AssertionError(label + " hangs; before it: " + faults, e);
    } catch (ExecutionException e) {
      fault =
          Optional.of(
              e.getCause()
                  + " at "
                  + Arrays.stream(e.getCause().getStackTrace()).limit(4).toList());
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    fault.ifPresent(text -> faults.add(label + ": " + Words.shortened(text, 700)));
    return fault.isEmpty();
  }

  private Optional<String> fault(LongSupplier attempt) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    long excused = 0;
    try {
      excused = attempt.getAsLong();
      results++;
    } catch (BadInputException e) {
      refusals++;
      String message = e.getMessage();
      if (message.length() > LONGEST_MESSAGE || message.chars().anyMatch(Character::isISOControl)) {
        return Optional.of("the refusal is not one short line: " + Words.shortened(message, 200));
      }
    }
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    return bytes > allowance + excused
        ? Optional.of("allocated " + (bytes >> 20) + " MB")
        : Optional.empty();
  }

  /** Fails with the faults found, if there are any. */
  public void assertNoFault() {
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  /** The attempts that gave a result. */
  public int results() {
    return results;
  }

  /** The attempts that were refused. */
  public int refusals() {
    return refusals;
  }
}
