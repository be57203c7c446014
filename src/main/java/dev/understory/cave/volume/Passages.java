package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.network.CrossSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The passages of a cave: nodes on their floors, and short straight links between them. Every link
 * can be gone along both ways, on foot or by a rope.
 */
public final class Passages {
  /** A link that rises more for each metre is a pitch. Blocks then step up one at a time. */
  private static final float STEEPEST_WALK = 0.56f;

  private static final float LONGEST_LINK = 2.5f;

  /** A point on the floor, which must not be changed, and the passage's shape there. */
  public record Node(Vector3f floor, CrossSection section) {}

  /** Two nodes, and their indices. */
  public record Link(int from, int to, Node start, Node end) {
    /** Its length on the map, in metres. */
    public float run() {
      return FastMath.sqrt(
          FastMath.sqr(end.floor.x - start.floor.x) + FastMath.sqr(end.floor.z - start.floor.z));
    }

    /** How far one end lies above the other, in metres. */
    public float rise() {
      return Math.abs(end.floor.y - start.floor.y);
    }

    /** Whether it is too steep to walk. */
    public boolean isPitch() {
      return rise() > STEEPEST_WALK * run();
    }

    /** Whether a walker may have to crouch in it. */
    public boolean isCrawl() {
      return Math.max(start.section.height(), end.section.height()) < 2.2f
          && rise() < 0.25f * run();
    }

    /** A new vector with the point that is a share of the way along it. */
    public Vector3f at(float share) {
      return FastMath.interpolateLinear(share, start.floor, end.floor);
    }

    /** The share of the way along it that is nearest to a point. */
    public float shareNearest(Vector3f point) {
      float x = end.floor.x - start.floor.x;
      float y = end.floor.y - start.floor.y;
      float z = end.floor.z - start.floor.z;
      float along =
          (point.x - start.floor.x) * x
              + (point.y - start.floor.y) * y
              + (point.z - start.floor.z) * z;
      return FastMath.saturate(along / Math.max(1e-9f, x * x + y * y + z * z));
    }

    /** The end that is not {@code node}. */
    public int other(int node) {
      return node == from ? to : from;
    }
  }

  /** An upright cylinder that is no way: a shaft of air, or a pillar of rock. Heights in metres. */
  record Cylinder(float x, float z, float radius, float bottom, float top, boolean air) {}

  /** Where a node lies on the centre of a storey's cell. */
  record Door(int node, int storey, Cell cell) {}

  /** Collects nodes, and joins them. */
  static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Cylinder> cylinders = new ArrayList<>();
    private final List<Door> doors = new ArrayList<>();

    Builder() {}

    /** One that goes on from finished passages. */
    Builder(Passages begun) {
      nodes.addAll(begun.nodes);
      links.addAll(begun.links);
      cylinders.addAll(begun.cylinders);
      doors.addAll(begun.doors);
    }

    int add(Vector3f floor, CrossSection section) {
      nodes.add(new Node(floor, section));
      return nodes.size() - 1;
    }

    Vector3f floor(int node) {
      return nodes.get(node).floor();
    }

    /** Joins two nodes, with as many between as make each link short. */
    void join(int from, int to) {
      Node start = nodes.get(from);
      Node end = nodes.get(to);
      int pieces = 1 + (int) (start.floor.distance(end.floor) / LONGEST_LINK);
      int before = from;
      for (int i = 1; i <= pieces; i++) {
        float share = (float) i / pieces;
        int next =
            i == pieces
                ? to
                : add(
                    FastMath.interpolateLinear(share, start.floor, end.floor),
                    start.section.towards(end.section, share));
        links.add(new Link(before, next, nodes.get(before), nodes.get(next)));
        before = next;
      }
    }

    /** Goes on from a node to a new one, and returns that. */
    int extend(int from, Vector3f floor, CrossSection section) {
      int to = add(floor, section);
      join(from, to);
      return to;
    }

    /** Adds a node on the centre of a storey's cell, by which a walk passes between them. */
    int door(Storey storey, Cell cell, CrossSection section) {
      int node = add(storey.floorAt(cell), section);
      doors.add(new Door(node, storey.index(), cell));
      return node;
    }

    void place(Cylinder cylinder) {
      cylinders.add(cylinder);
    }

    Passages build() {
      return new Passages(this);
    }
  }

  private final List<Node> nodes;
  private final List<Link> links;
  private final List<Cylinder> cylinders;
  private final List<Door> doors;
  private final List<List<Link>> linksByNode = new ArrayList<>();
  private final MapIndex<Link> index = new MapIndex<>(8);

  private Passages(Builder built) {
    nodes = List.copyOf(built.nodes);
    links = List.copyOf(built.links);
    cylinders = List.copyOf(built.cylinders);
    doors = List.copyOf(built.doors);
    nodes.forEach(node -> linksByNode.add(new ArrayList<>(2)));
    for (Link link : links) {
      linksByNode.get(link.from).add(link);
      linksByNode.get(link.to).add(link);
      index.add(link, link.at(0.5f), 0);
    }
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Link> links() {
    return links;
  }

  /** The links that come within {@code radius} metres of a point, and a few that nearly do. */
  public List<Link> linksNear(Vector3f point, float radius) {
    float reach = radius + LONGEST_LINK / 2;
    List<Link> near = index.around(point, reach);
    near.removeIf(link -> link.at(0.5f).distanceSquared(point) > reach * reach);
    return near;
  }

  /** How far a point is from the body of a walker on any link, in metres; at most {@code most}. */
  public float distanceToWalker(Vector3f point, float most) {
    float least = most;
    Vector3f feet = new Vector3f();
    for (Link link : linksNear(point, most + 2.5f)) {
      for (int i = 0; i < 4; i++) {
        feet.set(point).subtractLocal(0, 0.2f + 0.55f * i, 0);
        least = Math.min(least, link.at(link.shareNearest(feet)).distance(feet) - 0.8f);
      }
    }
    return least;
  }

  /** The links that meet at a node. */
  public List<Link> linksAt(int node) {
    return Collections.unmodifiableList(linksByNode.get(node));
  }

  List<Cylinder> cylinders() {
    return cylinders;
  }

  List<Door> doors() {
    return doors;
  }
}
