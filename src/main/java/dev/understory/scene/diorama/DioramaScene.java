package dev.understory.scene.diorama;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.scene.render.Meshes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One diorama under one overlay, on the graphics card. */
final class DioramaScene {
  private static final Raster CLEAR = new Raster(1, 1, (column, row) -> 0);

  private final List<Consumer<RenderManager>> draws = new ArrayList<>();
  private final List<InstanceBatch> batches = new ArrayList<>();
  private final List<Mesh> meshes = new ArrayList<>();
  private final List<Image> images = new ArrayList<>();

  DioramaScene(AssetManager assets, Diorama diorama, Overlay overlay) {
    Material sign = new Material(assets, "materials/Diorama.j3md");
    sign.setTexture("Paint", texture(diorama.paint));
    sign.setTexture("Tint", texture(diorama.tints.getOrDefault(overlay, CLEAR)));
    Material block = sign.clone();
    Material copies = sign.clone();
    copies.setBoolean("Copies", true);
    sign.setBoolean("Unlit", true);

    add(Meshes.of(diorama.block), block);
    for (Crowd crowd : diorama.crowds) {
      Mesh mesh = Meshes.of(crowd.shape);
      InstanceBatch batch = new InstanceBatch();
      batch.add(crowd.numbers, 0, crowd.numbers.length / InstanceBatch.NUMBERS);
      meshes.add(mesh);
      batches.add(batch);
      draws.add(renderer -> batch.draw(renderer, mesh, copies));
    }
    TriangleMesh signs = diorama.signs.get(overlay);
    if (signs != null) {
      add(Meshes.of(signs), sign);
    }
  }

  void draw(RenderManager renderer) {
    draws.forEach(draw -> draw.accept(renderer));
    Gpu.unbindBuffers(renderer.getRenderer());
  }

  /** Frees its native memory too, and at once: a dragged slider makes many scenes a second. */
  void dispose() {
    batches.forEach(InstanceBatch::destroy);
    for (Mesh mesh : meshes) {
      Meshes.free(mesh);
      mesh.getBufferList().forEach(buffer -> BufferUtils.destroyDirectBuffer(buffer.getData()));
    }
    for (Image image : images) {
      image.dispose();
      BufferUtils.destroyDirectBuffer(image.getData(0));
    }
  }

  private void add(Mesh mesh, Material material) {
    meshes.add(mesh);
    Geometry geometry = new Geometry("part", mesh);
    geometry.setMaterial(material);
    draws.add(renderer -> renderer.renderGeometry(geometry));
  }

  private Texture2D texture(Raster raster) {
    ByteBuffer bytes =
        BufferUtils.createByteBuffer(4 * raster.pixels.length).order(ByteOrder.BIG_ENDIAN);
    for (int pixel : raster.pixels) {
      bytes.putInt(Integer.rotateLeft(pixel, 8));
    }
    Image image =
        new Image(Image.Format.RGBA8, raster.columns, raster.rows, bytes.flip(), ColorSpace.Linear);
    images.add(image);
    return new Texture2D(image);
  }
}
