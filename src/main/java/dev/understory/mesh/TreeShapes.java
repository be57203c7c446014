package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.texture.Pixels;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A stand's trees as placements of a few shared shapes: the game's own forms, or cards of them. */
public final class TreeShapes {
  private static final int CARD_PIXELS = 192;

  /** The shapes of one grammar, by form. */
  private record GrammarShapes(List<Shape> meshes, List<Shape> cards) {}

  private final Map<String, GrammarShapes> byGrammar = new HashMap<>();

  /** Grows and textures the variants of every grammar in a stand. */
  public TreeShapes(Stand stand, TreeDetail detail, Work work) {
    List<String> grammars = stand.trees().stream().map(Tree::grammar).distinct().sorted().toList();
    Set<String> names = new HashSet<>();
    for (String grammar : grammars) {
      work.report("Growing the trees", (double) byGrammar.size() / grammars.size());
      String name =
          grammar.replaceAll("(?s).*[/\\\\]|\\.\\w+$", "").replaceAll("[^A-Za-z0-9]+", "-");
      while (!names.add(name)) {
        name += "-" + byGrammar.size();
      }
      byGrammar.put(grammar, grow(name, Grammars.open(grammar), detail, work));
    }
  }

  /** A tree with all its branches. */
  public Placement mesh(Tree tree) {
    return place(tree, shapesOf(tree).meshes);
  }

  /** A tree as two crossed pictures, for a distance. */
  public Placement card(Tree tree) {
    return place(tree, shapesOf(tree).cards);
  }

  private GrammarShapes shapesOf(Tree tree) {
    return Objects.requireNonNull(byGrammar.get(tree.grammar()));
  }

  private static Placement place(Tree tree, List<Shape> forms) {
    return new Placement(
        tree.species() + "." + tree.id(),
        forms.get(TreeVariants.of(tree)),
        new Vector3f(tree.x(), tree.y(), tree.z()),
        TreeVariants.yaw(tree),
        tree.height());
  }

  private static GrammarShapes grow(String name, Grammar grammar, TreeDetail detail, Work work) {
    TreeSurfaces dress = new TreeSurfaces(name, grammar.appearance());
    ImpostorAtlas sheet = new ImpostorAtlas(dress.textures, TreeVariants.COUNT, 2 * CARD_PIXELS);
    Shape[] meshes = new Shape[TreeVariants.COUNT];
    float[] widths = new float[TreeVariants.COUNT];
    work.forEach(
        TreeVariants.COUNT,
        form -> {
          TreeMesh mesh = TreeMesh.of(TreeVariants.grow(grammar, form), detail);
          meshes[form] = dress.shape(name + "-form-" + form, mesh);
          widths[form] = sheet.draw(form, mesh);
        });
    Surface pictures =
        new Surface(name + "-cards", Finish.CUT_OUT, ColorRGBA.White, sideViews(sheet), false);
    return new GrammarShapes(
        List.of(meshes),
        IntStream.range(0, TreeVariants.COUNT)
            .mapToObj(
                form -> new Shape(name + "-card-" + form, cross(form, widths[form]), pictures))
            .toList());
  }

  /** For each form a column, with its views from the south and the east, shaded as the mesh is. */
  private static Pixels sideViews(ImpostorAtlas sheet) {
    int width = CARD_PIXELS / 2;
    Pixels views = new Pixels(TreeVariants.COUNT * width, 2 * CARD_PIXELS);
    Pixels colours = sheet.colors().halved(true);
    for (int y = 0; y < views.height(); y++) {
      for (int x = 0; x < views.width(); x++) {
        int column = y / CARD_PIXELS * width + x % width;
        int row = x / width * CARD_PIXELS + y % CARD_PIXELS;
        float open = 0.62f + 0.3f * sheet.shapes().get(column, row, 2);
        views.set(
            x,
            y,
            open * colours.get(column, row, 0),
            open * colours.get(column, row, 1),
            open * colours.get(column, row, 2),
            colours.get(column, row, 3));
      }
    }
    return views;
  }

  /** The normals point up, so that both cards take the same light. */
  private static TriangleMesh cross(int form, float width) {
    MeshBuilder mesh = new MeshBuilder();
    for (int view = 0; view < 2; view++) {
      int last = 0;
      for (int corner = 0; corner < 4; corner++) {
        float right = corner == 1 || corner == 2 ? 0.5f : -0.5f;
        float up = corner >= 2 ? 0.48f : -0.48f;
        mesh.uv((form + 0.5f + right) / TreeVariants.COUNT, (view + 0.5f + up) / 2);
        last =
            mesh.vertex(
                (1 - view) * right * width,
                0.5f + up * (float) ImpostorAtlas.SPAN,
                -view * right * width);
      }
      mesh.quad(last - 3, last - 2, last - 1, last);
    }
    return mesh.build();
  }
}
