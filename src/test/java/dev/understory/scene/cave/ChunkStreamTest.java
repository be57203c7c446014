package dev.understory.scene.cave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.level.Levels;
import dev.understory.level.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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
          stream.follow(new Vector3f(30, 0, 30), 1, chunk -> {}, chunk -> {});
          LockSupport.parkNanos(1_000_000);
        };
    assertThatThrownBy(() -> IntStream.range(0, 60_000).forEach(i -> frame.run()))
        .hasMessage("no room for a chunk");
    IntStream.range(0, 100).forEach(i -> frame.run());
    assertThat(stream.complete()).as("nobody waits for it").isTrue();
    assertThat(stream.covers(new Vector3f(30, 0, 30), 1)).as("nobody walks into it").isFalse();
  }

  @Test
  void aRegionIsMadeAgainAloneAndNoChunkIsMissingMeanwhile() {
    CaveVolume volume =
        CaveVolume.whole(World.of(Levels.open("cave")).underground().orElseThrow().furnish());
    AtomicInteger edition = new AtomicInteger();
    ChunkStream<Map.Entry<VoxelChunk.Key, Integer>> stream =
        new ChunkStream<>(volume, 40, key -> Map.entry(key, edition.get()));
    Vector3f eye = new Vector3f(60, 0, 60);
    List<Map.Entry<VoxelChunk.Key, Integer>> shown = new ArrayList<>();
    while (!stream.complete()) {
      stream.follow(eye, 4, shown::add, shown::remove);
    }
    int count = shown.size();
    edition.set(1);
    stream.remake(eye, 5);
    assertThat(stream.isFresh(eye, 5)).isFalse();
    while (!stream.complete()) {
      stream.follow(eye, 1, shown::add, shown::remove);
      assertThat(shown).hasSize(count);
    }
    assertThat(stream.isFresh(eye, 5)).isTrue();
    assertThat(shown.stream().filter(chunk -> chunk.getValue() == 1).map(Map.Entry::getKey))
        .containsExactlyInAnyOrderElementsOf(volume.keysNear(eye, 5))
        .hasSize(4);
  }
}
