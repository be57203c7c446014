package dev.understory.scene.render;

import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedGeometry;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;

/**
 * Copies of a mesh that are drawn in one call. Each is eight numbers, whose meaning is the
 * shader's; unlike jME's own instancing it needs no spatial for each.
 */
public final class InstanceBatch {
  public static final int NUMBERS = 8;

  private final VertexBuffer[] buffers = {new VertexBuffer(VertexBuffer.Type.InstanceData)};
  private final Geometry geometry = new Copies();
  private FloatBuffer data = BufferUtils.createFloatBuffer(64 * NUMBERS);
  private int size;
  private int drawn;
  private boolean changed;

  private final class Copies extends InstancedGeometry {
    @Override
    public int getNumVisibleInstances() {
      return drawn;
    }

    @Override
    public VertexBuffer[] getAllInstanceData() {
      return buffers;
    }
  }

  public InstanceBatch() {
    buffers[0].setInstanced(true);
    buffers[0].setupData(VertexBuffer.Usage.Dynamic, NUMBERS, VertexBuffer.Format.Float, data);
  }

  public void clear() {
    size = 0;
  }

  /** Adds the copy whose numbers start at {@code offset}. */
  public void add(float[] numbers, int offset) {
    add(numbers, offset, 1);
  }

  public void add(float[] numbers, int offset, int copies) {
    if ((size + copies) * NUMBERS > data.capacity()) {
      data = BufferUtils.createFloatBuffer(2 * (size + copies) * NUMBERS).put(data.clear());
    }
    data.clear().put(size * NUMBERS, numbers, offset, copies * NUMBERS);
    size += copies;
    changed = true;
  }

  public void draw(RenderManager renderer, Mesh mesh, Material material) {
    drawn = size;
    if (drawn == 0) {
      return;
    }
    if (changed) {
      buffers[0].updateData(data.position(0).limit(size * NUMBERS));
      changed = false;
    }
    geometry.setMesh(mesh);
    geometry.setMaterial(material);
    renderer.renderGeometry(geometry);
  }

  public void dispose() {
    buffers[0].dispose();
  }
}
