package dev.understory.scene.diorama;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.cave.volume.Passages;
import dev.understory.cave.volume.Ways;
import dev.understory.level.MapColours;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Makes cut-away models of caves that go down: each passage as an open trough and each storey as a
 * floor with the stumps of its walls, coloured by depth.
 */
public final class DeepCaveDiorama {
  private static final int START = 0xFFFFFF;
  private static final int EXIT = 0xFF4F7B;
  private static final int CRYSTAL = 0xFFB52E;
  private static final int PLAYER = 0x5FF0DC;
  private static final int POOL = 0x3F7F96;
  private static final float WALL_HEIGHT = 1.8f;
  private static final int ROUND = 8;

  /** Storeys are drawn so many times as far apart as they are, so that one can see between them. */
  private static final float STOREY_SPREAD = 1.6f;

  private final Cave cave;
  private final Vector3f centre;
  private final Vector3f scale;
  private final Vector2f reach;
  private final MeshBuilder rock = new MeshBuilder();
  private final MeshBuilder signs = new MeshBuilder();

  /** Metres across a sign. */
  private final float signSize;

  private DeepCaveDiorama(Cave cave, Cave.Box box, float spread) {
    this.cave = cave;
    centre = box.centre();
    Vector3f size = box.size();
    float half = Math.max(0.8f * spread * size.y, Math.max(size.x, size.z)) / 2;
    scale = new Vector3f(1, spread, 1).divideLocal(half);
    float tall = 0.5f * size.y * scale.y;
    reach = new Vector2f(Math.max(tall, size.x / 2 / half), Math.max(tall, size.z / 2 / half));
    signSize = 0.035f * half;
  }

  private static DeepCaveDiorama whole(Cave cave, Cave.Box box) {
    return new DeepCaveDiorama(cave, box, cave.storeys().isEmpty() ? 1 : STOREY_SPREAD);
  }

  /** The places of a cave's {@link Ways} that are {@code shown}, in the frame of the whole. */
  public static Diorama of(Cave cave, IntPredicate shown) {
    DeepCaveDiorama model = whole(cave, cave.bounds());
    model.add(
        IntStream.range(0, cave.ways().size()).filter(shown).boxed().toList(), shown, Set.of());
    return model.build();
  }

  /** A map of all that has been seen, with the player and the way back. */
  public static Diorama map(Cave cave, Exploration seen, Vector3f feet, List<Integer> wayBack) {
    List<Integer> places =
        IntStream.range(0, cave.ways().size()).filter(seen::hasSeen).boxed().toList();
    Vector3f least = feet.subtract(20, 5, 20);
    Vector3f most = feet.add(20, 5, 20);
    for (int place : places) {
      least.minLocal(cave.floor(place));
      most.maxLocal(cave.floor(place));
    }
    DeepCaveDiorama model = whole(cave, new Cave.Box(least, most));
    model.add(places, seen::hasSeen, seen.taken());
    model.addPlayer(feet, wayBack);
    // The pin shows where the player is from under any roof.
    model.tube(
        model.signs,
        feet,
        feet.clone().setY(most.y + 3 * model.signSize),
        0.12f * model.signSize,
        PLAYER);
    return model.build();
  }

  /** The same within so many metres of the player, and at about the player's height. */
  public static Diorama around(
      Cave cave, Exploration seen, Vector3f feet, List<Integer> wayBack, float radius) {
    IntPredicate near =
        place ->
            Math.abs(cave.floor(place).y - feet.y) < 12
                && cave.floor(place).distance(feet) < radius;
    Vector3f half = new Vector3f(radius, 0, radius);
    DeepCaveDiorama model =
        new DeepCaveDiorama(cave, new Cave.Box(feet.subtract(half), feet.add(half)), 1);
    model.add(
        cave.ways().near(feet, radius).stream()
            .filter(place -> seen.hasSeen(place) && near.test(place))
            .toList(),
        seen::hasSeen,
        seen.taken());
    model.addPlayer(feet, wayBack.stream().takeWhile(near::test).toList());
    return model.build();
  }

  private Diorama build() {
    Diorama diorama = new Diorama(rock.build(), reach);
    TriangleMesh marks = signs.build();
    if (marks.triangleCount() > 0) {
      diorama.signs.put(Overlay.NONE, marks);
      diorama.signs.put(Overlay.REGIONS, marks);
    }
    return diorama;
  }

  private void add(List<Integer> places, IntPredicate shown, Set<Integer> taken) {
    Ways ways = cave.ways();
    for (int place : places) {
      if (ways.isNode(place)) {
        cave.passages().linksAt(place).stream()
            .filter(link -> link.from() == place && shown.test(link.to()))
            .forEach(this::passage);
      } else if (ways.storey(place).firm().isFloor(ways.cell(place).x(), ways.cell(place).y())) {
        tile(ways.storey(place), ways.cell(place));
      }
      if (place == cave.start() || place == cave.exit()) {
        sign(cave.floor(place), 1, place == cave.start() ? START : EXIT);
      } else if (cave.crystals().contains(place) && !taken.contains(place)) {
        sign(cave.floor(place), 0.7f, CRYSTAL);
      }
    }
  }

  private void addPlayer(Vector3f feet, List<Integer> wayBack) {
    Vector3f before = feet.add(0, 1.2f, 0);
    for (int place : wayBack.stream().skip(1).toList()) {
      Vector3f next = cave.floor(place).addLocal(0, 1.2f, 0);
      tube(signs, before, next, 0.25f * signSize, PLAYER);
      before = next;
    }
    sign(feet, 1.5f, PLAYER);
  }

  private int colourAt(float y) {
    return MapColours.ofDepth(cave.depthShare(y));
  }

  private void passage(Passages.Link link) {
    Vector3f from = link.start().floor();
    Vector3f to = link.end().floor();
    float least = 0.16f * signSize;
    if (link.isPitch()) {
      tube(
          rock, from, to, Math.max(least, 0.2f * link.start().section().width()), colourAt(from.y));
    } else {
      bowl(link.start(), least);
      bowl(link.end(), least);
    }
  }

  /** Bowls overlap along a passage. Each is seen from above and from below. */
  private void bowl(Passages.Node node, float least) {
    float radius = Math.max(Math.max(1.7f, least), node.section().width() / 2);
    int colour = colourAt(node.floor().y);
    Vector3f up = new Vector3f(0, Math.min(1, 0.2f * radius), 0);
    Vector3f keel = node.floor().subtract(0, 0.4f * radius, 0);
    int sides = radius > 5 ? 3 * ROUND : ROUND;
    for (int i = 0; i < sides; i++) {
      Vector3f one = spoke(i, sides).multLocal(radius).addLocal(node.floor());
      Vector3f next = spoke(i + 1, sides).multLocal(radius).addLocal(node.floor());
      face(rock, colour, Vector3f.UNIT_Y, node.floor(), next, one);
      face(
          rock,
          MapColours.mix(colour, 0x101018, 0.4),
          spoke(i, sides),
          one,
          next,
          next.subtract(up.mult(2)),
          one.subtract(up.mult(2)));
      face(
          rock,
          MapColours.mix(colour, 0x101018, 0.5),
          spoke(i, sides),
          keel,
          one.subtract(up.mult(2)),
          next.subtract(up.mult(2)));
    }
  }

  private static Vector3f spoke(int i, int sides) {
    return new Vector3f(
        FastMath.cos(FastMath.TWO_PI * i / sides), 0, FastMath.sin(FastMath.TWO_PI * i / sides));
  }

  private void tile(Storey storey, Cell cell) {
    Vector3f middle = storey.floorAt(cell).setY(storey.elevation());
    int colour = colourAt(middle.y);
    boolean wet = storey.floor().height(cell) < CaveFloor.WATER_LEVEL;
    for (int side = 0; side < 4; side++) {
      Vector3f out = spoke(side, 4);
      Vector3f along = spoke(side + 1, 4).multLocal(Cell.SIZE / 2);
      Vector3f one = out.mult(Cell.SIZE / 2).addLocal(middle).subtractLocal(along);
      Vector3f next = one.add(along.mult(2));
      face(
          rock,
          wet ? MapColours.mix(colour, POOL, 0.7) : colour,
          Vector3f.UNIT_Y,
          middle,
          next,
          one);
      if (!storey.grid().isFloor(cell.x() + Math.round(out.x), cell.y() + Math.round(out.z))) {
        Vector3f up = new Vector3f(0, WALL_HEIGHT / (scale.y / scale.x), 0);
        int wall = MapColours.mix(colour, 0x101018, 0.35);
        face(rock, wall, out.negate(), one, next, next.add(up), one.add(up));
        face(rock, wall, out, next.subtract(up), one.subtract(up), one.add(up), next.add(up));
      }
    }
  }

  private void sign(Vector3f floor, float size, int colour) {
    Vector3f up = new Vector3f(0, 1.3f * size * signSize * scale.x / scale.y, 0);
    Vector3f middle = floor.add(up);
    for (int i = 0; i < 4; i++) {
      Vector3f one = spoke(i, 4).multLocal(size * signSize).addLocal(middle);
      Vector3f next = spoke(i + 1, 4).multLocal(size * signSize).addLocal(middle);
      face(signs, MapColours.mix(colour, 0, 0.12 * (i % 2)), up, middle.add(up), next, one);
      face(signs, MapColours.mix(colour, 0, 0.3), up, floor, one, next);
    }
  }

  private void tube(MeshBuilder mesh, Vector3f from, Vector3f to, float radius, int colour) {
    Vector3f axis = to.subtract(from).normalizeLocal();
    Vector3f right =
        axis.cross(Math.abs(axis.y) < 0.9f ? Vector3f.UNIT_Y : Vector3f.UNIT_X).normalizeLocal();
    Vector3f ahead = axis.cross(right);
    for (int i = 0; i < ROUND; i++) {
      Vector3f one = right.mult(spoke(i, ROUND).x).addLocal(ahead.mult(spoke(i, ROUND).z));
      Vector3f next = right.mult(spoke(i + 1, ROUND).x).addLocal(ahead.mult(spoke(i + 1, ROUND).z));
      face(
          mesh,
          colour,
          one,
          one.mult(radius).addLocal(from),
          next.mult(radius).addLocal(from),
          next.mult(radius).addLocal(to),
          one.mult(radius).addLocal(to));
    }
  }

  private void face(MeshBuilder mesh, int colour, Vector3f normal, Vector3f... corners) {
    Raster.colour(mesh, colour, 1);
    mesh.normal(normal.x, normal.y, normal.z);
    for (int i = 0; i < corners.length; i++) {
      Vector3f at = corners[i].subtract(centre).multLocal(scale);
      int vertex = mesh.vertex(at.x, at.y, at.z);
      if (i >= 2) {
        mesh.triangle(vertex - i, vertex - 1, vertex);
      }
    }
  }
}
