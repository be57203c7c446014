package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.understory.mesh.texture.Pixels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scene in plain data, which any format or engine can take: shapes, and where they stand. It is
 * in metres, with Y up and north at -Z. Placements of one shape share it.
 */
public record Model(List<Group> groups) {
  /** How a surface takes light. */
  public enum Finish {
    MATT,
    /** Seen from both sides, and only where its picture's alpha is above one half. */
    CUT_OUT,
    /** Glossy, and as clear as its colour's alpha says. */
    WATER,
    /** Gives off its own colour. */
    GLOWING
  }

  /**
   * A material.
   *
   * @param name of letters, digits and hyphens, and its own within a model
   * @param colour in linear light; it multiplies the picture
   * @param tiled whether the picture repeats
   */
  public record Surface(
      String name, Finish finish, ColorRGBA colour, @Nullable Pixels picture, boolean tiled) {}

  /** Triangles of one surface, whose vertex colours multiply that surface's, in linear light. */
  public record Part(TriangleMesh mesh, Surface surface) {}

  /** Parts that go together. One with no parts only marks a place. */
  public record Shape(String name, List<Part> parts) {
    public Shape {
      parts = parts.stream().filter(part -> part.mesh().triangleCount() > 0).toList();
    }

    public Shape(String name, TriangleMesh mesh, Surface surface) {
      this(name, List.of(new Part(mesh, surface)));
    }

    public int triangleCount() {
      return parts.stream().mapToInt(part -> part.mesh().triangleCount()).sum();
    }
  }

  /** A shape that is scaled, turned by {@code yaw} radians about Y, and moved to {@code at}. */
  public record Placement(String name, Shape shape, Vector3f at, float yaw, float scale) {
    /** A shape as it is, moved to {@code at}. */
    public Placement(Shape shape, Vector3f at) {
      this(shape.name(), shape, at, 0, 1);
    }

    /** Its turn. */
    public Quaternion rotation() {
      return new Quaternion(0, (float) StrictMath.sin(yaw / 2), 0, (float) StrictMath.cos(yaw / 2));
    }

    /** Adds one of its shape's meshes to {@code into}, as it stands here. */
    public void addTo(MeshBuilder into, TriangleMesh mesh) {
      Quaternion turn = rotation();
      Vector3f vector = new Vector3f();
      int[] added = new int[mesh.vertexCount()];
      for (int i = 0; i < added.length; i++) {
        turn.multLocal(PlainMeshes.vector(mesh.normals(), i, vector));
        into.normal(vector.x, vector.y, vector.z);
        into.uv(mesh.uvs()[2 * i], mesh.uvs()[2 * i + 1]);
        into.color(mesh.colors()[4 * i], mesh.colors()[4 * i + 1], mesh.colors()[4 * i + 2], 1);
        turn.multLocal(PlainMeshes.vector(mesh.positions(), i, vector))
            .multLocal(scale)
            .addLocal(at);
        added[i] = into.vertex(vector.x, vector.y, vector.z);
      }
      int[] corners = mesh.indices();
      for (int i = 0; i < corners.length; i += 3) {
        into.triangle(added[corners[i]], added[corners[i + 1]], added[corners[i + 2]]);
      }
    }
  }

  /** Placements of one kind, such as the trees. */
  public record Group(String name, List<Placement> placements) {}

  public Model {
    groups = groups.stream().filter(group -> !group.placements().isEmpty()).toList();
  }

  /** Every placement, group by group. */
  public Stream<Placement> placements() {
    return groups.stream().flatMap(group -> group.placements().stream());
  }

  /** One shape of many placements, with a part for each surface. */
  public static Shape merged(String name, List<Placement> placements) {
    Map<Surface, MeshBuilder> meshes = new LinkedHashMap<>();
    for (Placement placement : placements) {
      for (Part part : placement.shape().parts()) {
        placement.addTo(
            meshes.computeIfAbsent(part.surface(), key -> new MeshBuilder()), part.mesh());
      }
    }
    return new Shape(
        name,
        meshes.entrySet().stream()
            .map(mesh -> new Part(mesh.getValue().build(), mesh.getKey()))
            .toList());
  }
}
