package dev.understory.app.cave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class VisitedCavesTest {
  private final VisitedCaves caves =
      new VisitedCaves(
          World.of(new Level("pit", 7).with(List.of("cave.width=24", "cave.height=24"))),
          context -> {
            throw new AssertionError("it has no surface");
          });

  @Test
  void theCrystalsAreCountedWithoutWaitingForACaveThatIsBeingDug() {
    List<Thread.State> counters = new ArrayList<>();
    Work.Listener midDig =
        new Work.Listener() {
          @Override
          public void progress(String stage, double fraction) {
            Thread renderThread = new Thread(caves::crystals);
            renderThread.start();
            Thread.State state;
            do {
              Thread.yield();
              state = renderThread.getState();
            } while (state == Thread.State.RUNNABLE
                || (state == Thread.State.BLOCKED && !waitsForUs(renderThread)));
            counters.add(state);
          }
        };

    caves.at(1, new Work(1, midDig));

    assertThat(counters).isNotEmpty().containsOnly(Thread.State.TERMINATED);
  }

  /** A thread may also be blocked for a moment by the JVM, as when it ends. */
  private static boolean waitsForUs(Thread other) {
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(other.getId());
    return info != null && info.getLockOwnerId() == Thread.currentThread().getId();
  }

  @Test
  void aDigThatIsCancelledLeavesNothingBehindAndACaveIsDugOnce() {
    Work cancelled = Work.unwatched(1);
    cancelled.cancel();
    assertThatThrownBy(() -> caves.at(1, cancelled)).isInstanceOf(CancellationException.class);

    assertThat(caves.at(1, Work.unwatched(1))).isSameAs(caves.at(1, cancelled));
  }
}
