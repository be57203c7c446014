package dev.understory.app;

import com.jme3.util.LWJGLBufferAllocator;
import java.lang.ref.WeakReference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.MemoryUtil;

/** The game's own allocator of direct buffers, with a tally. The JVM does not count its memory. */
public final class CountingAllocator extends LWJGLBufferAllocator {
  private static final Map<Long, WeakReference<ByteBuffer>> GIVEN = new ConcurrentHashMap<>();

  /** Puts it in place. No buffer may have been made yet. */
  static void install() {
    System.setProperty("com.jme3.BufferAllocatorImplementation", CountingAllocator.class.getName());
  }

  /** The bytes that are neither freed nor collected. */
  static long bytes() {
    GIVEN.values().removeIf(buffer -> buffer.refersTo(null));
    return GIVEN.values().stream()
        .map(WeakReference::get)
        .mapToLong(buffer -> buffer == null ? 0 : buffer.capacity())
        .sum();
  }

  @Override
  public ByteBuffer allocate(int size) {
    ByteBuffer buffer = super.allocate(size);
    GIVEN.put(MemoryUtil.memAddress0(buffer), new WeakReference<>(buffer));
    return buffer;
  }

  @Override
  public void destroyDirectBuffer(Buffer buffer) {
    GIVEN.remove(MemoryUtil.memAddress0(buffer));
    super.destroyDirectBuffer(buffer);
  }
}
