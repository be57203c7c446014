package dev.understory.mesh;

import dev.understory.core.Rng;
import dev.understory.lsystem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A glacier-worn stone about 1 in radius: a ball with a dozen faces ground flat. */
public final class StoneMesh {
  private static final int FACES = 14;

  private StoneMesh() {}

  /** The stone of a seed, with so many rings from pole to pole. */
  public static TriangleMesh of(long seed, int rings) {
    Rng rng = new Rng(seed);
    List<Point> faces = new ArrayList<>();
    for (int i = 0; i < FACES; i++) {
      Point out = new Point(rng.between(-1, 1), rng.between(-0.4, 1), rng.between(-1, 1));
      faces.add(out.unit().times(rng.between(1, 1.45)));
    }
    int sides = 2 * rings;
    MeshBuilder mesh = new MeshBuilder();
    for (int ring = 0; ring <= rings; ring++) {
      for (int side = 0; side <= sides; side++) {
        Point out =
            new Point(0, -1, 0)
                .turned(new Point(1, 0, 0), Math.PI * ring / rings)
                .turned(Point.UP, 2 * Math.PI * side / sides);
        Point face = Collections.max(faces, Comparator.comparingDouble(out::dot));
        Point at = out.times(1 / Math.max(0.9, out.dot(face)));
        Point normal = out.plus(face, 1.2).unit();
        mesh.normal((float) normal.x(), (float) normal.y(), (float) normal.z());
        int vertex = mesh.vertex((float) at.x(), (float) at.y(), (float) at.z());
        if (ring > 0 && side > 0) {
          mesh.quad(vertex - sides - 2, vertex - sides - 1, vertex, vertex - 1);
        }
      }
    }
    return mesh.build();
  }
}
