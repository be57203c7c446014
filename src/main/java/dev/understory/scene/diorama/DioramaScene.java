package dev.understory.scene.diorama;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.render.Meshes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** One diorama under one overlay, on the graphics card. */
final class DioramaScene {
  private static final Raster CLEAR = new Raster(1, 1, (column, row) -> 0);

  private final Node root = new Node("diorama");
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
      perCopy(mesh, VertexBuffer.Type.TexCoord2, crowd.feet);
      perCopy(mesh, VertexBuffer.Type.TexCoord3, crowd.traits);
      add(mesh, copies);
    }
    TriangleMesh signs = diorama.signs.get(overlay);
    if (signs != null) {
      add(Meshes.of(signs), sign);
    }
    root.setCullHint(Spatial.CullHint.Never);
    root.updateGeometricState();
  }

  Node root() {
    return root;
  }

  /** Frees its native memory too, and at once: a dragged slider makes many scenes a second. */
  void dispose() {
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
    root.attachChild(geometry);
  }

  private static void perCopy(Mesh mesh, VertexBuffer.Type type, float[] numbers) {
    VertexBuffer buffer = new VertexBuffer(type);
    buffer.setInstanced(true);
    buffer.setupData(
        VertexBuffer.Usage.Static,
        4,
        VertexBuffer.Format.Float,
        BufferUtils.createFloatBuffer(numbers));
    mesh.setBuffer(buffer);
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
