package dev.understory.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void everyTaskRunsOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Work.unwatched(3).forEach(runs.length(), runs::incrementAndGet);
    assertThat(runs).containsOnly(1);
  }

  @Test
  void tasksMayShareOutTasksOfTheirOwnWhileOthersDoTheSame() {
    AtomicIntegerArray runs = new AtomicIntegerArray(40 * 25);
    Work work = Work.unwatched(4);
    for (int round = 0; round < 50; round++) {
      work.forEach(40, i -> work.forEach(25, j -> runs.incrementAndGet(25 * i + j)));
    }
    assertThat(runs).containsOnly(50);
  }

  @Test
  void aFailingTaskFailsTheJob() {
    Job<String> job =
        Job.start(
            2,
            work -> {
              work.forEach(
                  100,
                  i -> {
                    if (i == 57) {
                      throw new BadInputException("no");
                    }
                  });
              return "done";
            });
    assertThatThrownBy(job::result).isInstanceOf(BadInputException.class);
  }

  @Test
  void aCancelledJobStopsAtItsNextReport() {
    Job<String> job =
        Job.start(
            1,
            work -> {
              while (true) {
                work.report("for ever", 0);
              }
            });
    job.cancel();
    assertThatThrownBy(job::result).isInstanceOf(CancellationException.class);
  }
}
