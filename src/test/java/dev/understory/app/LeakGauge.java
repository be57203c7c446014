package dev.understory.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.bullet.NativePhysicsObject;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;

/** What a soak watches, and how far each may rise in all, however many rounds there are. */
enum LeakGauge {
  HEAP(
      "heap MB",
      12,
      () -> ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20),
  DIRECT("direct MB", 3, LeakGauge::directMegabytes),
  GL_OBJECTS("GL objects", 12, LeakGauge::glObjects),
  /** Bodies, with their shapes and spaces. */
  PHYSICS("physics objects", 2, NativePhysicsObject::countTrackers),
  /** Idle workers are kept, so this follows the busiest moments. */
  THREADS("threads", 8, () -> Thread.getAllStackTraces().size()),
  BUSY_WORKERS("busy workers", 0, LeakGauge::busyWorkers);

  /** For a driver that hands out old names again. */
  private static final int SPARE_NAMES = 50_000;

  private final String title;
  private final int slack;
  private final LongSupplier reading;

  LeakGauge(String title, int slack, LongSupplier reading) {
    this.title = title;
    this.slack = slack;
    this.reading = reading;
  }

  String title() {
    return title;
  }

  int slack() {
    return slack;
  }

  /** For the render thread. */
  long read() {
    return reading.getAsLong();
  }

  /** The threads that are at work on a background job, and not just waiting for a parallel loop. */
  static long busyWorkers() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getName().equals("understory-worker"))
        .filter(
            thread ->
                Arrays.stream(thread.getValue())
                    .map(StackTraceElement::getClassName)
                    .anyMatch(
                        name ->
                            name.startsWith("dev.understory") && !name.contains(".ParallelFor")))
        .count();
  }

  private static long directMegabytes() {
    long counted = CountingAllocator.bytes();
    assertThat(counted).as("the counting allocator is in use").isPositive();
    long pooled =
        ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
    return (counted + pooled) >> 20;
  }

  /** Asks the driver, and not jME, which of all possible names are in use. */
  private static long glObjects() {
    // No kind of object is made as often as buffers are.
    int newest = GL15.glGenBuffers();
    GL15.glDeleteBuffers(newest);
    return Stream.<IntPredicate>of(
            GL11::glIsTexture,
            GL15::glIsBuffer,
            GL20::glIsShader,
            GL20::glIsProgram,
            GL30::glIsFramebuffer,
            GL30::glIsRenderbuffer,
            GL30::glIsVertexArray)
        .mapToLong(inUse -> IntStream.range(1, newest + SPARE_NAMES).filter(inUse).count())
        .sum();
  }
}
