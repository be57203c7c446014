package dev.understory.cave.volume;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cell;
import dev.understory.cave.Formation;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Storey;
import dev.understory.core.Rng;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The clusters of glowing crystal that light a cave. None stands in a walker's way. */
public final class GlowClusters {
  /** A cluster of scale 1 spreads so many metres from its foot. */
  private static final float SPREAD = 1.9f;

  private static final float SPACING = 17;
  private static final float SMALLEST = 0.28f;

  /**
   * One cluster.
   *
   * @param axis the way that it grows, of unit length
   * @param size from 0 for one of few, short shards to 1
   * @param scale 1 for one that fills a cell
   * @param storey the one on whose floor it stands, if any
   */
  public record Cluster(
      Vector3f foot,
      Vector3f axis,
      float size,
      float scale,
      ColorRGBA glow,
      @Nullable Storey storey) {}

  private final List<Storey> storeys;
  private final Passages passages;
  private final CaveRock rock;
  private final Rng rng;
  private final MapIndex<Cluster> inPassages = new MapIndex<>(16);

  GlowClusters(
      List<Storey> storeys,
      Passages passages,
      CaveRock rock,
      int exit,
      Predicate<Vector3f> sheltered,
      Rng rng) {
    this.storeys = storeys;
    this.passages = passages;
    this.rock = rock;
    this.rng = rng;
    if (exit < passages.nodes().size()) {
      encircle(passages.nodes().get(exit), 7, 0.2f);
    }
    passages.cylinders().stream()
        .filter(shaft -> shaft.air() && shaft.radius() > 3)
        .forEach(this::line);
    for (Passages.Node node : passages.nodes()) {
      if (sheltered.test(node.floor()) && isDark(node.floor())) {
        encircle(node, node.section().width() > 11 ? 3 : 1, 0.15f);
      }
    }
  }

  /** Sets some in the wall of a shaft, in a spiral. */
  private void line(Passages.Cylinder shaft) {
    double bearing = rng.between(0, 2 * Math.PI);
    for (float y = shaft.bottom() + 2; y < shaft.top(); y += 30 / shaft.radius()) {
      bearing += 2.4;
      Vector3f out =
          new Vector3f((float) StrictMath.cos(bearing), 0, (float) StrictMath.sin(bearing));
      Vector3f foot = new Vector3f(shaft.x(), y, shaft.z());
      float wall = rock.distanceToRock(foot, out, shaft.radius() + 2);
      foot.addLocal(out.mult(wall + 0.2f));
      float scale = (0.35f + 0.1f * shaft.radius()) * (float) rng.between(0.6, 1);
      if (Math.abs(wall - shaft.radius()) < 2
          && passages.distanceToWalker(foot, 8) > 2 * SPREAD * scale
          && isOffTheStoreys(foot)) {
        Vector3f axis = out.negate().addLocal(0, 0.45f, 0).normalizeLocal();
        inPassages.add(
            new Cluster(
                foot,
                axis,
                (float) rng.nextDouble(),
                scale,
                Stratum.at(y).glow((float) rng.between(-1, 1)),
                null),
            foot,
            0);
      }
    }
  }

  private boolean isDark(Vector3f at) {
    return near(at, SPACING).stream()
        .noneMatch(
            cluster ->
                cluster.foot.distance(at) < SPACING / 3
                    || rock.inSight(at.add(0, 1.2f, 0), cluster.foot.add(0, cluster.scale, 0)));
  }

  /** Sets some round a node, at the foot of the walls. They grow with the room. */
  private void encircle(Passages.Node node, int count, float growth) {
    Vector3f chest = node.floor().add(0, Math.max(1.1f, 0.17f * node.section().height()), 0);
    float halfWidth = node.section().width() / 2;
    double first = rng.between(0, 2 * Math.PI);
    for (int i = 0; i < count; i++) {
      for (int attempt = 0; attempt < 6; attempt++) {
        double bearing = first + 2 * Math.PI * (i + attempt / 6.0) / count;
        Vector3f way =
            new Vector3f((float) StrictMath.cos(bearing), 0, (float) StrictMath.sin(bearing));
        float wall = rock.distanceToRock(chest, way, 1.2f * halfWidth);
        Vector3f foot =
            way.multLocal(wall * (float) rng.between(halfWidth > 5 ? 0.6 : 0.88, 0.95))
                .addLocal(chest);
        float drop = rock.distanceToRock(foot, new Vector3f(0, -1, 0), 5);
        foot.y -= drop;
        float wanted = (0.45f + growth * halfWidth) * (float) rng.between(0.55, 1);
        float scale = Math.min(wanted, passages.distanceToWalker(foot.add(0, 0.6f, 0), 8) / SPREAD);
        if (drop < 5 && scale >= SMALLEST && isOffTheStoreys(foot) && isBedded(foot, scale)) {
          inPassages.add(
              new Cluster(
                  foot,
                  Vector3f.UNIT_Y,
                  (float) rng.nextDouble(),
                  scale,
                  Stratum.at(foot.y).glow((float) rng.between(-1, 1)),
                  null),
              foot,
              0);
          break;
        }
      }
    }
  }

  /** Whether the roots of its outer shards would all be in the rock. */
  private boolean isBedded(Vector3f foot, float scale) {
    for (int side = -1; side <= 1; side += 2) {
      float y = foot.y - 0.45f * scale - 0.1f;
      if (Math.max(
              rock.density(foot.x + side * scale, y, foot.z),
              rock.density(foot.x, y, foot.z + side * scale))
          > 0) {
        return false;
      }
    }
    return true;
  }

  /** A storey's lanes begin at the edges of its wells. */
  private boolean isOffTheStoreys(Vector3f foot) {
    return storeys.stream()
        .allMatch(
            storey ->
                Math.abs(foot.y - storey.elevation()) > 5
                    || storey.wells().stream()
                        .anyMatch(well -> well.distanceTo(foot.x, foot.z) < -2.5f));
  }

  /** Those whose feet lie within so many metres of a point along each axis. */
  public List<Cluster> near(Vector3f point, float reach) {
    List<Cluster> found = inPassages.around(point, reach);
    Cell corner = Cell.at(point.x - reach, point.z - reach);
    for (Storey storey : storeys) {
      if (Math.abs(storey.elevation() - point.y) < reach + 4) {
        RockNoise vein = new RockNoise((int) storey.stream("veins").nextLong());
        for (Formation glow :
            storey
                .formations()
                .within(
                    Formation.Kind.GLOW,
                    corner.x(),
                    corner.y(),
                    (int) (2 * reach / Cell.SIZE) + 2)) {
          float hue = vein.at(glow.cell().x() / 9f, glow.cell().y() / 9f) + glow.size() - 0.5f;
          found.add(
              new Cluster(
                  storey.floorAt(glow.cell()),
                  Vector3f.UNIT_Y,
                  glow.size(),
                  1,
                  Stratum.at(storey.elevation()).glow(hue),
                  storey));
        }
      }
    }
    found.removeIf(
        cluster ->
            Math.max(
                    Math.abs(cluster.foot.y - point.y),
                    Math.max(
                        Math.abs(cluster.foot.x - point.x), Math.abs(cluster.foot.z - point.z)))
                > reach);
    return found;
  }
}
