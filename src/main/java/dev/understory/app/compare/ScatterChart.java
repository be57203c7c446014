package dev.understory.app.compare;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.Label;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.study.ChartAxis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Points on two axes, in the game. Those of one series may be joined by a line. */
final class ScatterChart extends FixedPanel {
  /**
   * One point.
   *
   * @param colour as 0xRRGGBB
   * @param pick what a click on it does
   */
  record Dot(double across, double up, int colour, Runnable pick) {}

  private static final int LEFT = 58;
  private static final int RIGHT = 24;
  private static final int TOP = 38;
  private static final int BOTTOM = 46;
  private static final int CORNERS = 10;

  /** A click takes the nearest dot within so many points. */
  private static final int REACH = 12;

  private final Theme theme;
  private final AssetManager assets;
  private final List<Dot> dots;
  private final ChartAxis across;
  private final ChartAxis up;

  /** One of a size in pixels, with one dot or more. */
  ScatterChart(
      CompareContext context,
      String acrossTitle,
      String upTitle,
      List<Dot> dots,
      float width,
      float height) {
    super(width, height);
    theme = context.theme();
    assets = context.screen().getApplication().getAssetManager();
    this.dots = dots;
    setBackground(theme.rounded(Theme.NIGHT, 8, 0, 0));
    across = axis(Dot::across);
    up = axis(Dot::up);
    put(theme.label(upTitle, Theme.Type.STRONG), theme.px(12), theme.px(8));
    Label title = theme.label(acrossTitle, Theme.Type.STRONG);
    put(title, this.width - theme.px(RIGHT) - widthOf(title), this.height - theme.px(25));
    addGrid();
    List<Vector2f> corners = new ArrayList<>();
    List<ColorRGBA> colours = new ArrayList<>();
    float radius = theme.scale() * (dots.size() > 500 ? 2.2f : 4);
    for (Dot dot : dots) {
      Vector2f at = place(dot.across, dot.up);
      for (int corner = 0; corner < CORNERS; corner++) {
        corners.addAll(List.of(at, around(at, radius, corner), around(at, radius, corner + 1)));
      }
      colours.addAll(Collections.nCopies(3 * CORNERS, Theme.colour(dot.colour, 0.8f)));
    }
    draw(corners, colours, 3);
    PointerEvents.onDrag(this, this::click);
  }

  /** Joins places on the axes by a line. */
  void join(List<Vector2f> values) {
    List<Vector2f> corners = new ArrayList<>();
    for (int i = 1; i < values.size(); i++) {
      Vector2f from = place(values.get(i - 1).x, values.get(i - 1).y);
      Vector2f to = place(values.get(i).x, values.get(i).y);
      Vector2f side =
          new Vector2f(from.y - to.y, to.x - from.x)
              .normalizeLocal()
              .multLocal(1.2f * theme.scale());
      corners.addAll(
          List.of(
              from.add(side),
              from.subtract(side),
              to.add(side),
              to.add(side),
              from.subtract(side),
              to.subtract(side)));
    }
    draw(corners, Collections.nCopies(corners.size(), Theme.AMBER), 2);
  }

  /** Where a pair of values lies, in pixels to the right of and above the top left corner. */
  Vector2f place(double acrossValue, double upValue) {
    return new Vector2f(
        (float) (theme.px(LEFT) + across.share(acrossValue) * (width - theme.px(LEFT + RIGHT))),
        (float)
            (theme.px(BOTTOM) - height + up.share(upValue) * (height - theme.px(TOP + BOTTOM))));
  }

  List<Dot> dots() {
    return dots;
  }

  private ChartAxis axis(ToDoubleFunction<Dot> value) {
    DoubleSummaryStatistics range = dots.stream().mapToDouble(value).summaryStatistics();
    return ChartAxis.linear(range.getMin(), range.getMax());
  }

  private void addGrid() {
    for (double tick : across.ticks()) {
      float x = place(tick, 0).x;
      put(Theme.block(Theme.RAISED, 1, height - theme.px(TOP + BOTTOM)), x, theme.px(TOP));
      Label label = theme.label(Words.exact(tick), Theme.Type.SMALL);
      put(label, x - widthOf(label) / 2, height - theme.px(BOTTOM - 5));
    }
    for (double tick : up.ticks()) {
      float y = -place(0, tick).y;
      put(Theme.block(Theme.RAISED, width - theme.px(LEFT + RIGHT), 1), theme.px(LEFT), y);
      Label label = theme.label(Words.exact(tick), Theme.Type.SMALL);
      put(label, theme.px(LEFT - 10) - widthOf(label), y - heightOf(label) / 2);
    }
  }

  private static Vector2f around(Vector2f middle, float radius, int corner) {
    float angle = FastMath.TWO_PI * corner / CORNERS;
    return middle.add(new Vector2f(radius * FastMath.cos(angle), radius * FastMath.sin(angle)));
  }

  /** Triangles as one mesh, since thousands of elements would slow each frame. */
  private void draw(List<Vector2f> corners, List<ColorRGBA> colours, float depth) {
    Mesh mesh = new Mesh();
    mesh.setBuffer(
        VertexBuffer.Type.Position,
        3,
        BufferUtils.createFloatBuffer(
            corners.stream().map(at -> new Vector3f(at.x, at.y, 0)).toArray(Vector3f[]::new)));
    mesh.setBuffer(
        VertexBuffer.Type.Color,
        4,
        BufferUtils.createFloatBuffer(colours.toArray(ColorRGBA[]::new)));
    mesh.updateBound();
    Material paint = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    paint.setBoolean("VertexColor", true);
    paint.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    if (!corners.isEmpty()) {
      attachChild(new Geometry("marks", mesh, paint).move(0, 0, depth));
    }
  }

  private void click(PointerEvents.Drag press) {
    Vector2f at = press.to().subtract(getWorldTranslation().x, getWorldTranslation().y);
    ToDoubleFunction<Dot> distance = dot -> place(dot.across, dot.up).distance(at);
    dots.stream()
        .filter(
            dot ->
                press.from().equals(press.to()) && distance.applyAsDouble(dot) <= theme.px(REACH))
        .min(Comparator.comparingDouble(distance))
        .ifPresent(dot -> dot.pick.run());
  }
}
