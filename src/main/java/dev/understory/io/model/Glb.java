package dev.understory.io.model;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.io.image.PixelsPng;
import dev.understory.mesh.Model;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.Pixels;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Binary glTF 2.0 with its textures inside and no extensions. Placements share their meshes. */
public final class Glb {
  private static final int LINEAR = 9729;
  private static final int TRILINEAR = 9987;
  private static final int REPEAT = 10_497;
  private static final int CLAMP = 33_071;

  private final ObjectNode gltf = Json.object();
  private final GlbBuffer buffer = new GlbBuffer(gltf);
  private final IdentityHashMap<Shape, Integer> meshes = new IdentityHashMap<>();
  private final Map<Surface, Integer> materials = new HashMap<>();

  private Glb() {}

  /** The file of a model. */
  public static Output.Content of(Model model) {
    return out -> new Glb().write(model, out);
  }

  private void write(Model model, OutputStream out) throws IOException {
    gltf.putObject("asset").put("version", "2.0").put("generator", "Understory");
    ArrayNode roots = gltf.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
    ArrayNode nodes = gltf.putArray("nodes");
    for (Model.Group group : model.groups()) {
      roots.add(nodes.size());
      ArrayNode children = nodes.addObject().put("name", group.name()).putArray("children");
      for (Placement placement : group.placements()) {
        children.add(nodes.size());
        // As text, a node takes far less memory, and a forest may have millions.
        nodes.addRawValue(new RawValue(node(placement).toString()));
      }
    }
    buffer.writeFile(out);
  }

  private ObjectNode node(Placement placement) throws IOException {
    ObjectNode node = Json.object().put("name", placement.name());
    Vector3f at = placement.at();
    node.putArray("translation").add(at.x).add(at.y).add(at.z);
    if (placement.yaw() != 0) {
      Quaternion turn = placement.rotation();
      node.putArray("rotation").add(0).add(turn.getY()).add(0).add(turn.getW());
    }
    if (placement.scale() != 1) {
      node.putArray("scale").add(placement.scale()).add(placement.scale()).add(placement.scale());
    }
    if (!placement.shape().parts().isEmpty()) {
      node.put("mesh", mesh(placement.shape()));
    }
    return node;
  }

  private int mesh(Shape shape) throws IOException {
    Integer known = meshes.putIfAbsent(shape, meshes.size());
    if (known != null) {
      return known;
    }
    ArrayNode primitives =
        gltf.withArrayProperty("meshes")
            .addObject()
            .put("name", shape.name())
            .putArray("primitives");
    for (Model.Part part : shape.parts()) {
      TriangleMesh mesh = part.mesh();
      ObjectNode primitive = primitives.addObject();
      ObjectNode attributes = primitive.putObject("attributes");
      attributes.put("POSITION", buffer.positions(mesh.positions()));
      attributes.put("NORMAL", buffer.vectors(mesh.normals(), 3));
      if (part.surface().picture() != null) {
        attributes.put("TEXCOORD_0", buffer.vectors(mesh.uvs(), 2));
      }
      if (IntStream.range(0, mesh.colors().length).anyMatch(i -> mesh.colors()[i] != 1)) {
        attributes.put("COLOR_0", buffer.colours(mesh.colors()));
      }
      primitive.put("indices", buffer.indices(mesh.indices(), mesh.vertexCount()));
      primitive.put("material", material(part.surface()));
    }
    return meshes.size() - 1;
  }

  private int material(Surface surface) throws IOException {
    Integer known = materials.putIfAbsent(surface, materials.size());
    if (known != null) {
      return known;
    }
    ObjectNode material =
        gltf.withArrayProperty("materials").addObject().put("name", surface.name());
    ColorRGBA colour = surface.colour();
    ObjectNode pbr = material.putObject("pbrMetallicRoughness").put("metallicFactor", 0);
    pbr.putArray("baseColorFactor").add(colour.r).add(colour.g).add(colour.b).add(colour.a);
    switch (surface.finish()) {
      case MATT -> {}
      case CUT_OUT -> material.put("alphaMode", "MASK").put("doubleSided", true);
      case WATER -> material.put("alphaMode", "BLEND");
      case GLOWING -> material.putArray("emissiveFactor").add(colour.r).add(colour.g).add(colour.b);
    }
    boolean glossy = surface.finish() == Finish.WATER || surface.finish() == Finish.GLOWING;
    pbr.put("roughnessFactor", glossy ? 0.1 : 1);
    Pixels picture = surface.picture();
    if (picture != null) {
      pbr.putObject("baseColorTexture").put("index", texture(surface, picture));
    }
    return materials.size() - 1;
  }

  /** A texture has an image and a sampler of its own, and all three have one number. */
  private int texture(Surface surface, Pixels picture) throws IOException {
    int index = gltf.withArrayProperty("textures").size();
    int wrap = surface.tiled() ? REPEAT : CLAMP;
    int png = buffer.view(Output.bytes(PixelsPng.of(picture, surface.finish() == Finish.CUT_OUT)));
    gltf.withArrayProperty("textures").addObject().put("source", index).put("sampler", index);
    gltf.withArrayProperty("images")
        .addObject()
        .put("name", surface.name())
        .put("mimeType", "image/png")
        .put("bufferView", png);
    gltf.withArrayProperty("samplers")
        .addObject()
        .put("magFilter", LINEAR)
        .put("minFilter", TRILINEAR)
        .put("wrapS", wrap)
        .put("wrapT", wrap);
    return index;
  }
}
