package dev.understory.io.model;

import com.jme3.math.ColorRGBA;
import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.io.image.PixelsPng;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.Model;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.Pixels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Wavefront OBJ with its materials and textures. It shares nothing: each placement is a copy. */
public final class Obj {
  private static final int METRE_DIGITS = 1000;
  private static final int UV_DIGITS = 100_000;

  private final OutputStream out;
  private final StringBuilder line = new StringBuilder();
  private int written;

  private Obj(OutputStream out) {
    this.out = out;
  }

  /** By name: {@code stem.obj}, {@code stem.mtl} and a PNG for each texture. */
  public static Map<String, Output.Content> files(Model model, String stem) {
    List<Surface> surfaces =
        model
            .placements()
            .flatMap(placed -> placed.shape().parts().stream())
            .map(Model.Part::surface)
            .distinct()
            .toList();
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put(stem + ".obj", out -> new Obj(out).write(model, stem));
    files.put(
        stem + ".mtl",
        Output.text(
            surfaces.stream()
                .map(surface -> material(surface, stem))
                .collect(Collectors.joining("\n"))));
    for (Surface surface : surfaces) {
      Pixels picture = surface.picture();
      if (picture != null) {
        files.put(
            texture(surface, stem), PixelsPng.of(picture, surface.finish() == Finish.CUT_OUT));
      }
    }
    return files;
  }

  private static String texture(Surface surface, String stem) {
    return stem + "-" + surface.name() + ".png";
  }

  private static String material(Surface surface, String stem) {
    ColorRGBA colour = surface.colour();
    String rgb = Words.format("%.3f %.3f %.3f\n", colour.r, colour.g, colour.b);
    return "newmtl "
        + surface.name()
        + "\nKd "
        + rgb
        + switch (surface.finish()) {
          case MATT -> "Ks 0 0 0\n";
          case CUT_OUT -> "Ks 0 0 0\nmap_d " + texture(surface, stem) + "\n";
          case WATER -> Words.format("Ks 0.5 0.5 0.5\nNs 800\nd %.2f\n", colour.a);
          case GLOWING -> "Ke " + rgb;
        }
        + (surface.picture() == null ? "" : "map_Kd " + texture(surface, stem) + "\n");
  }

  private void write(Model model, String stem) throws IOException {
    end(
        line.append("# Understory: metres, Y up, north at -Z\nmtllib ")
            .append(stem)
            .append(".mtl"));
    for (Placement placement : model.placements().toList()) {
      if (!placement.shape().parts().isEmpty()) {
        end(line.append("o ").append(placement.name().replaceAll("[^\\p{L}\\p{N}.-]", "_")));
      }
      for (Model.Part part : placement.shape().parts()) {
        MeshBuilder placed = new MeshBuilder();
        placement.addTo(placed, part.mesh());
        write(placed.build(), part.surface());
      }
    }
  }

  private void write(TriangleMesh mesh, Surface surface) throws IOException {
    for (int i = 0; i < mesh.vertexCount(); i++) {
      triple("v", mesh.positions(), i);
      line.append("vt");
      number(mesh.uvs()[2 * i], UV_DIGITS);
      number(1 - mesh.uvs()[2 * i + 1], UV_DIGITS);
      end(line);
      triple("vn", mesh.normals(), i);
    }
    end(line.append("usemtl ").append(surface.name()));
    for (int first = 0; first < mesh.indices().length; first += 3) {
      line.append('f');
      for (int corner = 0; corner < 3; corner++) {
        int vertex = written + mesh.indices()[first + corner] + 1;
        line.append(' ').append(vertex).append('/').append(vertex).append('/').append(vertex);
      }
      end(line);
    }
    written += mesh.vertexCount();
  }

  private void triple(String keyword, float[] values, int index) throws IOException {
    line.append(keyword);
    for (int axis = 0; axis < 3; axis++) {
      number(values[3 * index + axis], METRE_DIGITS);
    }
    end(line);
  }

  /** In whole numbers, which is fast and knows no locale. */
  private void number(double value, int parts) {
    long count = Math.round(Math.abs(value) * parts);
    line.append(value < 0 && count > 0 ? " -" : " ").append(count / parts);
    long rest = count % parts;
    if (rest > 0) {
      line.append('.');
    }
    for (int digit = parts / 10; rest > 0; digit /= 10) {
      line.append(rest / digit);
      rest %= digit;
    }
  }

  private void end(StringBuilder text) throws IOException {
    out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
