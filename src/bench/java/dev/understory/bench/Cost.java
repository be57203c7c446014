package dev.understory.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one piece of work takes: the median time, and the bytes that the calling thread allocates.
 * For work too long, and too varied, to give each piece JMH's forks.
 */
public record Cost(double milliseconds, double bytes) {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final long WARM_UP_NANOS = 400_000_000;

  /** Keeps the JIT from dropping work whose result nobody reads. */
  private static volatile Object sink;

  /**
   * Warms up on the first task, then runs all in turn, so that a change in the machine's speed
   * touches them alike.
   */
  public static List<Cost> of(int rounds, List<Supplier<?>> tasks) {
    for (long begun = System.nanoTime(); System.nanoTime() - begun < WARM_UP_NANOS; ) {
      sink = tasks.get(0).get();
    }
    List<List<Cost>> samples = tasks.stream().<List<Cost>>map(task -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < tasks.size(); i++) {
        samples.get(i).add(once(tasks.get(i)));
      }
    }
    return samples.stream().map(Cost::median).toList();
  }

  private static Cost once(Supplier<?> task) {
    sink = null;
    System.gc();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    long begun = System.nanoTime();
    sink = task.get();
    return new Cost(
        (System.nanoTime() - begun) / 1e6, THREADS.getCurrentThreadAllocatedBytes() - bytes);
  }

  private static Cost median(List<Cost> costs) {
    return new Cost(
        costs.stream().mapToDouble(Cost::milliseconds).sorted().toArray()[costs.size() / 2],
        costs.stream().mapToDouble(Cost::bytes).sorted().toArray()[costs.size() / 2]);
  }
}
