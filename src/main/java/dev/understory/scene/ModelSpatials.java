package dev.understory.scene;

import com.jme3.asset.AssetManager;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import dev.understory.io.Output;
import dev.understory.mesh.Model;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.render.Images;
import dev.understory.scene.render.Meshes;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes jME spatials of a {@link Model}, with nothing but the engine's own classes and its Lighting
 * material. All that one instance makes shares meshes and materials.
 */
final class ModelSpatials {
  private final AssetManager assets;
  private final IdentityHashMap<TriangleMesh, Mesh> meshes = new IdentityHashMap<>();
  private final Map<Surface, Material> materials = new HashMap<>();

  ModelSpatials(AssetManager assets) {
    this.assets = assets;
  }

  /** The {@code .j3o} file of a model, with its textures inside. */
  Output.Content j3o(Model model) {
    return out -> new BinaryExporter().save(node(model), out);
  }

  /** A node with a child for each group. */
  Node node(Model model) {
    Node root = new Node("world");
    model.groups().forEach(group -> root.attachChild(node(group.name(), group.placements())));
    return root;
  }

  Node node(String name, List<Placement> placements) {
    Node group = new Node(name);
    for (Placement placement : placements) {
      Node node = new Node(placement.name());
      node.setLocalTranslation(placement.at());
      node.setLocalRotation(placement.rotation());
      node.setLocalScale(placement.scale());
      placement.shape().parts().forEach(part -> node.attachChild(geometry(part)));
      group.attachChild(node);
    }
    return group;
  }

  private Geometry geometry(Model.Part part) {
    Geometry geometry =
        new Geometry(part.surface().name(), meshes.computeIfAbsent(part.mesh(), Meshes::of));
    geometry.setMaterial(materials.computeIfAbsent(part.surface(), this::material));
    boolean clear = part.surface().finish() == Finish.WATER;
    geometry.setQueueBucket(clear ? RenderQueue.Bucket.Transparent : RenderQueue.Bucket.Inherit);
    geometry.setShadowMode(
        clear ? RenderQueue.ShadowMode.Receive : RenderQueue.ShadowMode.CastAndReceive);
    return geometry;
  }

  private Material material(Surface surface) {
    boolean glows = surface.finish() == Finish.GLOWING;
    Material material =
        new Material(
            assets,
            glows ? "Common/MatDefs/Misc/Unshaded.j3md" : "Common/MatDefs/Light/Lighting.j3md");
    material.setName(surface.name());
    if (glows) {
      material.setColor("Color", surface.colour().clone());
      material.setColor("GlowColor", surface.colour().clone());
      return material;
    }
    material.setBoolean("UseMaterialColors", true);
    material.setBoolean("UseVertexColor", true);
    material.setColor("Diffuse", surface.colour().clone());
    material.setColor("Ambient", surface.colour().clone());
    Pixels picture = surface.picture();
    if (picture != null) {
      material.setTexture("DiffuseMap", texture(surface, picture));
    }
    if (surface.finish() == Finish.CUT_OUT) {
      material.setFloat("AlphaDiscardThreshold", 0.5f);
      material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);
    } else if (surface.finish() == Finish.WATER) {
      material.setColor("Specular", ColorRGBA.White.clone());
      material.setFloat("Shininess", 96);
      material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    }
    return material;
  }

  /** A cut-out brings mipmaps that keep its coverage; other pictures lose their alpha. */
  private static Texture texture(Surface surface, Pixels picture) {
    boolean cutOut = surface.finish() == Finish.CUT_OUT;
    Image image = Images.of(cutOut ? picture.cutOutMipmaps() : List.of(picture));
    image.setColorSpace(ColorSpace.sRGB);
    ByteBuffer data = image.getData(0);
    for (int alpha = 3; !cutOut && alpha < data.capacity(); alpha += 4) {
      data.put(alpha, (byte) 255);
    }
    Texture texture = new Texture2D(image);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    texture.setWrap(surface.tiled() ? Texture.WrapMode.Repeat : Texture.WrapMode.EdgeClamp);
    return texture;
  }
}
