package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.Storey;
import dev.understory.cave.Well;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A cave's pools, each at its own level, and the streams that run down its passages to them. */
public final class CaveWater {
  /** No pool is deeper, in metres, so all can be waded. Rock.frag has the same. */
  public static final float DEEPEST = 1.5f;

  /** A storey's water reaches so many metres, which is to all its floor. */
  private static final float EVERYWHERE = 1e5f;

  private static final float SHORTEST_STREAM = 25;

  /** There is a stream for so many links, where the passages fall far enough. */
  private static final int LINKS_A_STREAM = 140;

  /**
   * Level water, wherever the floor dips under it within a circle.
   *
   * @param dry whether it is instead a circle that is left out of the pools before it
   */
  public record Pool(float x, float level, float z, float radius, boolean dry) {
    /** Whether it is a pool of its own, and no part of a storey's water. */
    public boolean isInAPassage() {
      return !dry && radius < EVERYWHERE;
    }

    boolean covers(Vector3f at) {
      return at.y < level
          && at.y > level - DEEPEST
          && FastMath.sqr(at.x - x) + FastMath.sqr(at.z - z) < radius * radius;
    }
  }

  private final Passages passages;
  private final CaveRock rock;
  private final Predicate<Vector3f> sheltered;
  private final List<Pool> pools = new ArrayList<>();
  private final List<List<Vector3f>> streams = new ArrayList<>();

  /**
   * A {@code wetness} of 0 leaves the passages dry, and so they are where not {@code sheltered}.
   */
  CaveWater(
      List<Storey> storeys,
      Passages passages,
      CaveRock rock,
      Ropes ropes,
      double wetness,
      Predicate<Vector3f> sheltered) {
    this.sheltered = sheltered;
    this.passages = passages;
    this.rock = rock;
    for (Storey storey : storeys) {
      float level = storey.elevation() + CaveFloor.WATER_LEVEL;
      pools.add(new Pool(0, level, 0, EVERYWHERE, false));
      storey
          .wells()
          .forEach(well -> pools.add(new Pool(well.x(), level, well.z(), well.radius() + 2, true)));
    }
    if (wetness > 0) {
      IntStream.range(0, passages.nodes().size()).filter(this::isSump).forEach(this::flood);
      runStreams(ropes, (int) Math.ceil(2 * wetness * passages.links().size() / LINKS_A_STREAM));
      storeys.stream().skip(1).limit(1).forEach(this::pourDownTheChasm);
    }
  }

  private float height(int node) {
    return passages.nodes().get(node).floor().y;
  }

  private boolean isSump(int node) {
    return sheltered.test(passages.nodes().get(node).floor())
        && passages.linksAt(node).stream()
            .allMatch(link -> height(link.other(node)) > height(node));
  }

  /** Fills a dip as high as the rock holds water all round. */
  private void flood(int node) {
    Vector3f bed = passages.nodes().get(node).floor();
    float room = passages.nodes().get(node).section().width() / 2;
    for (float depth = 0.86f; depth > 0.3f; depth -= 0.125f) {
      for (float radius = room + 1; radius < room + 10; radius += 2) {
        Pool pool = new Pool(bed.x, bed.y + depth, bed.z, radius, false);
        if (holds(pool)) {
          pools.add(pool);
          return;
        }
      }
    }
  }

  /** Whether it has rock all round, no passage down through its bed, and no other pool in it. */
  boolean holds(Pool pool) {
    Vector3f centre = new Vector3f(pool.x, pool.level, pool.z);
    for (Passages.Link link : passages.linksNear(centre, pool.radius + 6)) {
      Vector3f at = link.at(0.5f);
      float under = pool.level - at.y + link.rise() / 2;
      if (under > 1
          && under < DEEPEST + 2 + link.start().section().height()
          && at.subtractLocal(centre).setY(0).length() < pool.radius + 2) {
        return false;
      }
    }
    int samples = (int) (8 * pool.radius);
    for (int i = 0; i < samples; i++) {
      double bearing = 2 * Math.PI * i / samples;
      float x = pool.x + pool.radius * (float) StrictMath.cos(bearing);
      float z = pool.z + pool.radius * (float) StrictMath.sin(bearing);
      if (rock.density(x, pool.level, z) > -0.1f) {
        return false;
      }
    }
    return poolsNear(centre, pool.radius).stream()
        .allMatch(other -> other.dry || Math.abs(other.level - pool.level) > DEEPEST + 1);
  }

  /** Takes the longest ways downhill, and ends each where it meets an earlier one. */
  private void runStreams(Ropes ropes, int most) {
    int count = passages.nodes().size();
    float[] onward = new float[count];
    int[] next = new int[count];
    List<Integer> rising =
        IntStream.range(0, count).boxed().sorted(Comparator.comparingDouble(this::height)).toList();
    for (int node : rising) {
      next[node] = -1;
      for (Passages.Link link : passages.linksAt(node)) {
        int other = link.other(node);
        float length = onward[other] + link.run() + link.rise();
        boolean holdsWater = !ropes.on(link) || touchesPitch(node) || touchesPitch(other);
        if (height(other) < height(node)
            && holdsWater
            && sheltered.test(link.at(0.5f))
            && length > onward[node]) {
          onward[node] = length;
          next[node] = other;
        }
      }
    }
    BitSet wet = new BitSet();
    for (int spring :
        rising.stream().sorted(Comparator.comparingDouble(node -> -onward[node])).toList()) {
      List<Integer> course = new ArrayList<>(List.of(spring));
      int at = spring;
      while (streams.size() < most && !wet.get(at) && next[at] >= 0) {
        at = next[at];
        course.add(at);
      }
      if (onward[spring] - onward[at] >= SHORTEST_STREAM) {
        course.forEach(wet::set);
        streams.add(drape(course));
      }
    }
  }

  private boolean touchesPitch(int node) {
    return passages.linksAt(node).stream().anyMatch(Passages.Link::isPitch);
  }

  /** Lays a course on the rock, which on a pitch may lie well under the rope. */
  private List<Vector3f> drape(List<Integer> course) {
    List<Vector3f> points = new ArrayList<>();
    float lowest = Float.MAX_VALUE;
    for (int i = 0; i <= 3 * (course.size() - 1); i++) {
      Vector3f at =
          FastMath.interpolateLinear(
              i % 3 / 3f,
              passages.nodes().get(course.get(i / 3)).floor(),
              passages.nodes().get(course.get((i + 2) / 3)).floor());
      float drop = rock.distanceToRock(at.add(0, 0.3f, 0), new Vector3f(0, -1, 0), 2.3f) - 0.3f;
      lowest = Math.min(lowest, at.y - (drop > 0.2f && drop < 1.9f ? drop : 0));
      points.add(at.setY(lowest));
    }
    return points;
  }

  /** A fall from the roof over the chasm, down the side of it where it misses the bridges. */
  private void pourDownTheChasm(Storey second) {
    Well chasm = second.wells().get(0);
    List<Vector3f> longest = List.of();
    for (int i = 0; i < 16; i++) {
      Vector3f at =
          new Vector3f(
              chasm.x() + 6.2f * (float) StrictMath.cos(i * Math.PI / 8),
              3,
              chasm.z() + 6.2f * (float) StrictMath.sin(i * Math.PI / 8));
      at.y += rock.distanceToRock(at, Vector3f.UNIT_Y, Storey.TOP);
      List<Vector3f> fall = new ArrayList<>(List.of(at.add(0, 1, 0)));
      do {
        at = at.subtract(0, 1, 0);
        fall.add(at);
      } while (rock.density(at.x, at.y, at.z) > 0 && passages.distanceToWalker(at, 1) > 0.5f);
      longest = fall.size() > longest.size() ? fall : longest;
    }
    streams.add(longest);
  }

  /** All pools, in the order in which later ones override earlier ones. */
  public List<Pool> pools() {
    return Collections.unmodifiableList(pools);
  }

  /** Those that come within so many metres of a point, across and in height. */
  public List<Pool> poolsNear(Vector3f point, float reach) {
    return pools.stream()
        .filter(
            pool ->
                Math.abs(pool.level - point.y) < reach + DEEPEST
                    && FastMath.sqr(point.x - pool.x) + FastMath.sqr(point.z - pool.z)
                        < FastMath.sqr(pool.radius + reach))
        .toList();
  }

  /** How deep under some pools' water a point of the air lies, in metres; 0 if it is dry. */
  public static float depthAt(Vector3f point, List<Pool> pools) {
    float depth = 0;
    for (Pool pool : pools) {
      if (pool.covers(point)) {
        depth = pool.dry ? 0 : pool.level - point.y;
      }
    }
    return depth;
  }

  /** Each stream as points along its bed, from its spring. None lies above the one before. */
  public List<List<Vector3f>> streams() {
    return Collections.unmodifiableList(streams);
  }
}
