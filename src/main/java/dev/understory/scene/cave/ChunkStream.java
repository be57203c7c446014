package dev.understory.scene.cave;

import com.jme3.math.Vector2f;
import dev.understory.cave.CaveVolume;
import dev.understory.cave.VoxelChunk;
import dev.understory.core.Job;
import dev.understory.core.Work;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps something for each chunk near a moving point. Chunks are made in the background, nearest
 * first, and handed over on the thread that calls {@link #follow}.
 *
 * @param <T> what is made of a chunk
 */
final class ChunkStream<T> {
  /** A job makes so many chunks; then the nearest missing ones are picked afresh. */
  private static final int BATCH = 16;

  /** The point moves so many metres before the chunks are looked over again. */
  private static final float STRIDE = 1;

  private final CaveVolume volume;
  private final float radius;
  private final Function<VoxelChunk.Key, T> maker;
  private final Map<VoxelChunk.Key, T> held = new LinkedHashMap<>();
  private final Queue<Map.Entry<VoxelChunk.Key, T>> made = new ConcurrentLinkedQueue<>();
  private final Vector2f surveyedAt = new Vector2f(Float.NaN, Float.NaN);
  private @Nullable Job<Boolean> job;
  private boolean complete;
  private boolean failed;

  ChunkStream(CaveVolume volume, float radius, Function<VoxelChunk.Key, T> maker) {
    this.volume = volume;
    this.radius = radius;
    this.maker = maker;
  }

  /** Makes the chunks near a point at once, so that the first frames need not wait for them. */
  void prepare(float x, float z, Work work) {
    make(missing(x, z), work);
  }

  /** Hands over at most {@code budget} finished chunks, drops far ones, and asks for more. */
  void follow(float x, float z, int budget, Consumer<T> arrive, Consumer<T> leave) {
    if (job != null && job.done()) {
      Job<Boolean> finished = job;
      job = null;
      // Asking again would most likely fail again, in every frame.
      failed = true;
      finished.result();
      failed = false;
    }
    for (int i = 0; i < budget && !made.isEmpty(); i++) {
      Map.Entry<VoxelChunk.Key, T> chunk = made.remove();
      held.put(chunk.getKey(), chunk.getValue());
      arrive.accept(chunk.getValue());
    }
    complete &= surveyedAt.distanceSquared(x, z) < STRIDE * STRIDE;
    if (complete || failed || job != null || !made.isEmpty()) {
      return;
    }
    surveyedAt.set(x, z);
    for (var chunks = held.entrySet().iterator(); chunks.hasNext(); ) {
      Map.Entry<VoxelChunk.Key, T> chunk = chunks.next();
      if (volume.distance(chunk.getKey(), x, z) > radius + volume.chunkSize() / 2) {
        leave.accept(chunk.getValue());
        chunks.remove();
      }
    }
    List<VoxelChunk.Key> batch = missing(x, z).stream().limit(BATCH).toList();
    complete = batch.isEmpty();
    if (!complete) {
      int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
      job = Job.start(threads, work -> make(batch, work));
    }
  }

  /** Whether every chunk within the radius has been handed over, or no more will come. */
  boolean complete() {
    return complete || (failed && made.isEmpty());
  }

  /** Whether every chunk within {@code reach} of a point has been handed over. */
  boolean covers(float x, float z, float reach) {
    boolean surveyed = complete && reach + STRIDE < radius;
    return surveyed || held.keySet().containsAll(volume.keysNear(x, z, reach));
  }

  Collection<T> chunks() {
    return held.values();
  }

  /** Ends background work and gives up all chunks. */
  void close(Consumer<T> leave) {
    if (job != null) {
      job.cancel();
    }
    held.values().forEach(leave);
    held.clear();
  }

  private List<VoxelChunk.Key> missing(float x, float z) {
    return volume.keysNear(x, z, radius).stream()
        .filter(key -> !held.containsKey(key))
        .sorted(Comparator.comparingDouble(key -> volume.distance(key, x, z)))
        .toList();
  }

  private boolean make(List<VoxelChunk.Key> keys, Work work) {
    work.forEach(keys.size(), i -> made.add(Map.entry(keys.get(i), maker.apply(keys.get(i)))));
    return true;
  }
}
