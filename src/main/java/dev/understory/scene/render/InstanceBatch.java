package dev.understory.scene.render;

import com.jme3.material.Material;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * Copies of a mesh that are drawn in one call; unlike jME's own instancing it needs no spatial for
 * each. A copy is eight numbers, which the shader reads as {@code inTexCoord2} and {@code
 * inTexCoord3}. They are two buffers because jME does not rebind one buffer of two slots when the
 * next shader has it one slot further on, and each driver numbers the slots in its own way.
 */
public final class InstanceBatch {
  public static final int NUMBERS = 8;
  private static final int HALF = NUMBERS / 2;

  private final VertexBuffer[] buffers = {
    buffer(VertexBuffer.Type.TexCoord2), buffer(VertexBuffer.Type.TexCoord3)
  };
  private final Geometry geometry = new Copies();
  private FloatBuffer first = (FloatBuffer) buffers[0].getData();
  private FloatBuffer second = (FloatBuffer) buffers[1].getData();
  private int size;
  private int drawnByEngine;
  private boolean changed;

  private final class Copies extends InstancedGeometry {
    @Override
    public int getNumVisibleInstances() {
      return drawnByEngine;
    }

    @Override
    public VertexBuffer[] getAllInstanceData() {
      return buffers;
    }
  }

  private static VertexBuffer buffer(VertexBuffer.Type type) {
    VertexBuffer buffer = new VertexBuffer(type);
    buffer.setInstanced(true);
    buffer.setupData(
        VertexBuffer.Usage.Dynamic,
        HALF,
        VertexBuffer.Format.Float,
        BufferUtils.createFloatBuffer(64 * HALF));
    return buffer;
  }

  public void clear() {
    size = 0;
  }

  /** Adds the copy whose numbers start at {@code offset}. */
  public void add(float[] numbers, int offset) {
    add(numbers, offset, 1);
  }

  /** Adds so many copies, whose numbers start at {@code offset}. */
  public void add(float[] numbers, int offset, int copies) {
    if ((size + copies) * HALF > first.capacity()) {
      first = BufferUtils.createFloatBuffer(2 * (size + copies) * HALF).put(first.clear());
      second = BufferUtils.createFloatBuffer(first.capacity()).put(second.clear());
    }
    first.clear().position(size * HALF);
    second.clear().position(size * HALF);
    for (int at = offset; at < offset + copies * NUMBERS; at += NUMBERS) {
      first.put(numbers, at, HALF);
      second.put(numbers, at + HALF, HALF);
    }
    size += copies;
    changed = true;
  }

  /** Draws each copy of a mesh of indexed triangles. */
  public void draw(RenderManager renderer, Mesh mesh, Material material) {
    if (size == 0 || mesh.getTriangleCount() == 0) {
      return;
    }
    if (changed) {
      buffers[0].updateData(first.position(0).limit(size * HALF));
      buffers[1].updateData(second.position(0).limit(size * HALF));
      changed = false;
    }
    geometry.setMesh(mesh);
    geometry.setMaterial(material);
    if (renderer.getRenderer().getCaps().contains(Caps.MeshInstancing)) {
      drawnByEngine = size;
      renderer.renderGeometry(geometry);
    } else {
      drawnByEngine = 1;
      Gpu.drawInstanced(renderer, geometry, size);
    }
  }

  /** Frees its buffers on the GPU. */
  public void dispose() {
    Arrays.stream(buffers).forEach(VertexBuffer::dispose);
  }

  /** The same, and frees its native memory without waiting for the garbage collector. */
  public void destroy() {
    dispose();
    BufferUtils.destroyDirectBuffer(first);
    BufferUtils.destroyDirectBuffer(second);
  }
}
