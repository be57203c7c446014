package dev.understory.scene.cave;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveRock;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.GlowClusters;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.scene.render.Illumination;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** The glows of a cave: its landmarks, its clusters and the player's lamps. Any thread may ask. */
final class CaveLights {
  static final ColorRGBA AMBER = new ColorRGBA(1, 0.42f, 0.06f, 1);

  /** The range of a lamp, in metres. */
  static final float LAMP_RANGE = 24;

  private static final float RANGE = 15;
  private static final float LONGEST_RANGE = 32;
  private static final ColorRGBA DAYLIGHT = new ColorRGBA(1, 0.93f, 0.72f, 1);
  private static final ColorRGBA EXIT_ROSE = new ColorRGBA(1, 0.1f, 0.22f, 1);
  private static final ColorRGBA LAMPLIGHT = new ColorRGBA(1, 0.62f, 0.27f, 1);

  /** Rock.frag has the same. */
  private static final int MOST_FOR_A_CHUNK = 16;

  private static final float DOORWAY_STRENGTH = 5;

  private final CaveVolume volume;
  private final Glow doorway;
  private final Map<Integer, Glow> landmarks = new LinkedHashMap<>();
  private final List<Glow> lamps = new CopyOnWriteArrayList<>();
  private final LoadingCache<GlowClusters.Cluster, Glow> clusters;

  CaveLights(CaveVolume volume) {
    this.volume = volume;
    Cave cave = volume.cave();
    landmarks.put(
        cave.start(),
        glow(
            cave.floor(cave.start()),
            cave.opening().isPresent() ? 1.7f : 2.6f,
            DAYLIGHT,
            6,
            RANGE));
    landmarks.put(cave.exit(), glow(cave.floor(cave.exit()), 1.2f, EXIT_ROSE, 22, RANGE));
    cave.crystals()
        .forEach(place -> landmarks.put(place, glow(cave.floor(place), 1.3f, AMBER, 20, RANGE)));
    doorway = at(cave.start());
    clusters = CacheBuilder.newBuilder().maximumSize(2000).build(CacheLoader.from(this::glow));
  }

  private Glow glow(GlowClusters.Cluster cluster) {
    float scale = cluster.scale();
    // One in a wall shines from a little way out of it.
    Vector3f foot = cluster.axis().mult(1.5f * scale).setY(0).addLocal(cluster.foot());
    return glow(
        foot,
        0.4f + scale,
        cluster.glow(),
        (17 + 18 * cluster.size()) * Math.min(1.7f, 0.15f + 0.85f * scale),
        FastMath.clamp(RANGE * (0.4f + 0.6f * scale), 12, LONGEST_RANGE));
  }

  /** From afar there are too many to find what each shines on, so they are given a short range. */
  private Glow glow(Vector3f floor, float height, ColorRGBA tint, float strength, float range) {
    CaveRock rock = volume.cave().rock();
    float lift =
        Math.min(
            height, rock.distanceToRock(floor.add(0, 0.5f, 0), Vector3f.UNIT_Y, height) + 0.1f);
    return new Glow(
        floor.add(0, lift, 0),
        tint,
        strength,
        volume.isCutAway() ? 0.75f * range : range,
        volume.isCutAway() ? null : rock);
  }

  /** The glow of the start, the exit or a crystal. */
  Glow at(int landmark) {
    return Objects.requireNonNull(landmarks.get(landmark));
  }

  /** Makes the glow of the start that of a doorway, which lets in some of the light outside. */
  void setDaylight(Illumination outside, float gain) {
    Vector3f sun = outside.sun();
    Vector3f sky = outside.ambient();
    doorway
        .color
        .set(0.2f * sun.x + sky.x, 0.2f * sun.y + sky.y, 0.2f * sun.z + sky.z, 0)
        .multLocal(DOORWAY_STRENGTH * Math.min(3, gain));
  }

  /** Adds a lamp on a floor. It lights the chunks that are made from now on. */
  Glow addLamp(Vector3f floor) {
    Glow lamp = glow(floor, 1, LAMPLIGHT, 24, LAMP_RANGE);
    lamps.add(lamp);
    return lamp;
  }

  void removeLamp(Glow lamp) {
    lamps.remove(lamp);
  }

  /** The glows within {@code radius} metres of a point, nearest first. */
  List<Glow> near(Vector3f point, float radius) {
    List<Glow> glows = new ArrayList<>(landmarks.values());
    glows.addAll(lamps);
    volume
        .cave()
        .clusters()
        .near(point, radius)
        .forEach(cluster -> glows.add(clusters.getUnchecked(cluster)));
    glows.removeIf(glow -> glow.position().distance(point) > radius);
    glows.sort(Comparator.comparingDouble(glow -> glow.position().distance(point)));
    return glows;
  }

  /** Sets the lights of one chunk on its material, and returns the texture that it then holds. */
  Texture2D light(Material material, VoxelChunk.Key key) {
    List<Glow> glows = new ArrayList<>();
    ByteBuffer sight = BufferUtils.createByteBuffer(MOST_FOR_A_CHUNK * Glow.TEXELS * Glow.TEXELS);
    List<Glow> near = near(volume.centre(key), volume.halfChunk().length() + LONGEST_RANGE);
    near.sort(Comparator.comparing(glow -> !lamps.contains(glow)));
    for (Glow glow : near) {
      if (glows.size() < MOST_FOR_A_CHUNK
          && volume.distance(key, glow.position()) < glow.place.w
          && (volume.isCutAway() || glow.reaches(volume, key, 2 + 0.12f * glow.place.w))) {
        glows.add(glow);
        sight.put(glow.distances());
      }
    }
    material.setInt("GlowCount", glows.size());
    glows.addAll(Collections.nCopies(MOST_FOR_A_CHUNK - glows.size(), Glow.NONE));
    material.setParam(
        "GlowPlaces",
        VarType.Vector4Array,
        glows.stream().map(glow -> glow.place).toArray(Vector4f[]::new));
    material.setParam(
        "GlowColors",
        VarType.Vector4Array,
        glows.stream().map(glow -> glow.color).toArray(Vector4f[]::new));
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.Luminance8,
                Glow.TEXELS,
                MOST_FOR_A_CHUNK * Glow.TEXELS,
                sight.clear(),
                ColorSpace.Linear));
    material.setTexture("Sight", texture);
    return texture;
  }
}
