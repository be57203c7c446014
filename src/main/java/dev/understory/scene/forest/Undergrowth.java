package dev.understory.scene.forest;

import com.jme3.material.Material;
import com.jme3.math.FastMath;
import com.jme3.texture.Texture;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.StoneMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.CoverTexture;
import java.util.List;

/** The forest floor near the eye: tufts of low plants, and stones small enough to step over. */
final class Undergrowth {
  private static final int CARDS = 3;

  private Undergrowth() {}

  static Layer of(Relief relief, Palette palette, Texture groundTiles) {
    Material plants = palette.material("Cover");
    plants.setTexture("ColorMap", palette.cutOut(CoverTexture.atlas()));
    Material stone = palette.material("Stone");
    stone.setTexture("Tiles", groundTiles);
    Budget budget = palette.budget;
    return new Layers(
        List.of(
            new Strewing(relief, budget.stones(), StoneMesh.of(2, 4 + 2 * budget.grade()), stone),
            new Strewing(relief, budget.tufts(), tuft(), plants)));
  }

  /** Cards that cross at the root and lean out, so that a tuft has body from above too. */
  private static TriangleMesh tuft() {
    MeshBuilder mesh = new MeshBuilder();
    for (int card = 0; card < CARDS; card++) {
      float cos = FastMath.cos(FastMath.TWO_PI * card / CARDS);
      float sin = FastMath.sin(FastMath.TWO_PI * card / CARDS);
      mesh.normal(-sin, 0, cos);
      int[] corners = new int[4];
      for (int i = 0; i < corners.length; i++) {
        float across = i == 1 || i == 2 ? 0.5f : -0.5f;
        float up = i < 2 ? 0 : 1;
        float out = 0.42f * up - 0.06f;
        mesh.uv(across + 0.5f, up);
        corners[i] = mesh.vertex(across * cos - out * sin, up, across * sin + out * cos);
      }
      mesh.quad(corners[0], corners[1], corners[2], corners[3]);
    }
    return mesh.build();
  }
}
