package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The links that have a rope or a ladder: every pitch, and wherever else the floor gives out. */
public final class Ropes {
  /** A walker's feet stray so many metres from a link, and still need a floor. */
  private static final float STRAY = 0.35f;

  private static final float SAMPLE_STEP = 0.35f;

  /** A rope is found from so many metres away. */
  private static final float SEARCH = 1.5f;

  private final Set<Passages.Link> roped;
  private final MapIndex<Passages.Link> index = new MapIndex<>(4);

  Ropes(Collection<Passages.Link> links) {
    roped = new LinkedHashSet<>(links);
    links.forEach(link -> index.add(link, link.at(0.5f), link.run() / 2 + SEARCH));
  }

  static Ropes rig(Passages passages, CaveRock rock) {
    return new Ropes(
        passages.links().stream()
            .filter(link -> link.isPitch() || !isFloored(link, rock))
            .toList());
  }

  private static boolean isFloored(Passages.Link link, CaveRock rock) {
    Vector3f way = link.end().floor().subtract(link.start().floor());
    Vector3f aside = new Vector3f(-way.z, 0, way.x).normalizeLocal().multLocal(STRAY);
    int samples = 1 + (int) (link.run() / SAMPLE_STEP);
    for (int i = 0; i <= samples; i++) {
      Vector3f at = link.at((float) i / samples);
      for (int side = -1; side <= 1; side++) {
        if (!rock.hasFloor(at.x + side * aside.x, at.y, at.z + side * aside.z)) {
          return false;
        }
      }
    }
    return true;
  }

  public boolean on(Passages.Link link) {
    return roped.contains(link);
  }

  public int count() {
    return roped.size();
  }

  /**
   * How far some feet are from the line that they would follow on the nearest rope, in metres;
   * infinite if none is near. The nearest point of that line is put in {@code store}.
   */
  public float nearest(Vector3f feet, Vector3f store) {
    float least = Float.POSITIVE_INFINITY;
    List<Passages.Link> near = index.at(feet.x, feet.z);
    for (int i = 0; i < near.size(); i++) {
      Passages.Link link = near.get(i);
      Vector3f from = link.start().floor();
      Vector3f to = link.end().floor();
      float share = link.shareNearest(feet);
      float x = from.x + share * (to.x - from.x) - feet.x;
      float y = from.y + share * (to.y - from.y) - feet.y;
      float z = from.z + share * (to.z - from.z) - feet.z;
      float distance = FastMath.sqrt(x * x + y * y + z * z);
      if (distance < Math.min(least, SEARCH)) {
        least = distance;
        store.set(feet).addLocal(x, y, z);
      }
    }
    return least;
  }
}
