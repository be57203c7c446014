package dev.understory.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeMeshTest {
  private static final Grammar PINE = Grammars.open("scots-pine");
  private static final Skeleton OLD = PINE.grow(3, 1);

  private static Point point(float[] values, int vertex) {
    return new Point(values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "norway-spruce",
        "birch",
        "oak",
        "snag",
        "juniper",
        "fern",
        "leafy-tree",
        "bare-tree"
      })
  void everySpeciesKeepsItsSilhouetteAtLessThanTwiceAPinesCost(String name) {
    Grammar grammar = Grammars.open(name);
    TreeTextures textures = TreeTextures.paint(grammar.appearance());
    Skeleton tree = grammar.grow(3, 1);
    List<Double> areas = new ArrayList<>();
    for (TreeDetail detail : TreeDetail.values()) {
      TreeMesh mesh = TreeMesh.of(tree, detail);
      ImpostorAtlas sheet = new ImpostorAtlas(textures, 1, 256);
      areas.add(sheet.draw(0, mesh) * sheet.colors().halved(true).coverage());
      assertThat(mesh.triangleCount())
          .as("%s", detail)
          .isLessThan(2 * TreeMesh.of(OLD, detail).triangleCount());
    }
    assertThat(areas).allSatisfy(area -> assertThat(area / areas.get(0)).isBetween(0.75, 1.3));
  }

  @Test
  void everyLevelIsCheaperThanTheLastAndKeepsTheSilhouette() {
    TreeTextures textures = TreeTextures.paint(PINE.appearance());
    List<Integer> triangles = new ArrayList<>();
    List<Double> areas = new ArrayList<>();
    for (TreeDetail detail : TreeDetail.values()) {
      TreeMesh mesh = TreeMesh.of(OLD, detail);
      ImpostorAtlas sheet = new ImpostorAtlas(textures, 1, 256);
      areas.add(sheet.draw(0, mesh) * sheet.colors().halved(true).coverage());
      triangles.add(mesh.triangleCount());
    }
    for (int i = 1; i < areas.size(); i++) {
      assertThat(triangles.get(i)).isLessThan(triangles.get(i - 1) / 2);
      assertThat(areas.get(i) / areas.get(0)).isBetween(0.8, 1.25);
    }
  }

  @ParameterizedTest
  @EnumSource(TreeDetail.class)
  void theTrunkFacesOutAndReachesIntoTheGround(TreeDetail detail) {
    TriangleMesh wood = TreeMesh.of(Grammar.parse("t", "axiom: FFF").grow(0, 1), detail).wood();
    int[] indices = wood.indices();
    for (int i = 0; i < indices.length; i += 3) {
      Point a = point(wood.positions(), indices[i]);
      Point b = point(wood.positions(), indices[i + 1]);
      Point c = point(wood.positions(), indices[i + 2]);
      assertThat(b.minus(a).cross(c.minus(a)).dot(new Point(a.x(), 0, a.z()))).isPositive();
    }
    assertThat(point(wood.positions(), 0).y()).isLessThan(-0.05);
  }

  @Test
  void needlesKeepTheirCoverageInTheDistance() {
    List<Pixels> levels = TreeTextures.paint(PINE.appearance()).spray().cutOutMipmaps();
    assertThat(levels).hasSize(10);
    for (Pixels level : levels.subList(1, 7)) {
      assertThat(level.coverage()).isCloseTo(levels.get(0).coverage(), within(0.02));
    }
  }
}
