package dev.understory.scene.cave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.cave.Cave;
import dev.understory.cave.CaveVolume;
import dev.understory.level.Levels;
import dev.understory.level.World;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChunkStreamTest {
  @Test
  void aFailedJobIsThrownOnceAndItsChunksAreNotTakenAsThere() {
    Cave cave = World.of(Levels.open("cave")).underground().orElseThrow().furnish();
    ChunkStream<String> stream =
        new ChunkStream<>(
            CaveVolume.whole(cave),
            20,
            key -> {
              throw new OutOfMemoryError("no room for a chunk");
            });
    Runnable frame =
        () -> {
          stream.follow(30, 30, 1, chunk -> {}, chunk -> {});
          LockSupport.parkNanos(1_000_000);
        };
    assertThatThrownBy(() -> IntStream.range(0, 60_000).forEach(i -> frame.run()))
        .hasMessage("no room for a chunk");
    IntStream.range(0, 100).forEach(i -> frame.run());
    assertThat(stream.complete()).as("nobody waits for it").isTrue();
    assertThat(stream.covers(30, 30, 1)).as("nobody walks into it").isFalse();
  }
}
