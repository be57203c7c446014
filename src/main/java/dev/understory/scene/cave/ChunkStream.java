package dev.understory.scene.cave;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Job;
import dev.understory.core.Work;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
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
  private float radius;
  private final Function<VoxelChunk.Key, T> maker;
  private final Map<VoxelChunk.Key, T> held = new LinkedHashMap<>();
  private final Queue<Map.Entry<VoxelChunk.Key, T>> made = new ConcurrentLinkedQueue<>();
  private final Set<VoxelChunk.Key> stale = new HashSet<>();
  private final Vector3f surveyedAt = new Vector3f(Vector3f.NAN);
  private @Nullable Job<Boolean> job;
  private List<VoxelChunk.Key> batch = List.of();
  private boolean complete;
  private boolean failed;

  ChunkStream(CaveVolume volume, float radius, Function<VoxelChunk.Key, T> maker) {
    this.volume = volume;
    this.radius = radius;
    this.maker = maker;
  }

  /** Sets how far from the point chunks are kept. */
  void setRadius(float metres) {
    complete &= metres == radius;
    radius = metres;
  }

  /** Makes the chunks near a point at once, so that the first frames need not wait for them. */
  void prepare(Vector3f point, Work work) {
    make(missing(point), work);
  }

  /** Hands over at most {@code budget} finished chunks, drops far ones, and asks for more. */
  void follow(Vector3f point, int budget, Consumer<T> arrive, Consumer<T> leave) {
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
      T old = held.put(chunk.getKey(), chunk.getValue());
      if (old != null) {
        leave.accept(old);
      }
      arrive.accept(chunk.getValue());
    }
    complete &= surveyedAt.distanceSquared(point) < STRIDE * STRIDE;
    if (complete || failed || job != null || !made.isEmpty()) {
      return;
    }
    surveyedAt.set(point);
    for (var chunks = held.entrySet().iterator(); chunks.hasNext(); ) {
      Map.Entry<VoxelChunk.Key, T> chunk = chunks.next();
      if (volume.distance(chunk.getKey(), point) > radius + volume.halfChunk().x) {
        leave.accept(chunk.getValue());
        chunks.remove();
      }
    }
    batch = missing(point).stream().limit(BATCH).toList();
    batch.forEach(stale::remove);
    complete = batch.isEmpty();
    if (!complete) {
      int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
      List<VoxelChunk.Key> keys = batch;
      job = Job.start(threads, work -> make(keys, work));
    }
  }

  /**
   * Has the chunks within {@code reach} of a point made again. Each stays until its successor
   * comes.
   */
  void remake(Vector3f point, float reach) {
    stale.addAll(volume.keysNear(point, reach));
    complete = false;
  }

  /** Whether every chunk within the radius has been handed over, or no more will come. */
  boolean complete() {
    return complete || (failed && made.isEmpty());
  }

  /** Whether every chunk within {@code reach} of a point has been handed over. */
  boolean covers(Vector3f point, float reach) {
    boolean surveyed = complete && reach + STRIDE < radius;
    return surveyed || held.keySet().containsAll(volume.keysNear(point, reach));
  }

  /** Whether no chunk within {@code reach} of a point waits to be made again. */
  boolean isFresh(Vector3f point, float reach) {
    return volume.keysNear(point, reach).stream()
        .noneMatch(key -> stale.contains(key) || batch.contains(key));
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

  private List<VoxelChunk.Key> missing(Vector3f point) {
    return volume.keysNear(point, radius).stream()
        .filter(key -> !held.containsKey(key) || stale.contains(key))
        .sorted(Comparator.comparingDouble(key -> volume.distance(key, point)))
        .toList();
  }

  private boolean make(List<VoxelChunk.Key> keys, Work work) {
    work.forEach(keys.size(), i -> made.add(Map.entry(keys.get(i), maker.apply(keys.get(i)))));
    return true;
  }
}
