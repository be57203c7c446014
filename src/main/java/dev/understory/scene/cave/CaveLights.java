package dev.understory.scene.cave;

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
import dev.understory.cave.Cave;
import dev.understory.cave.CaveVolume;
import dev.understory.cave.Cell;
import dev.understory.cave.Formation;
import dev.understory.cave.Landmarks;
import dev.understory.cave.VoxelChunk;
import dev.understory.mesh.CrystalMeshes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The glows of a cave. A chunk is lit by those that reach it, each through a small map of where it
 * can be seen from, so that no light comes through a wall.
 */
final class CaveLights {
  static final ColorRGBA AMBER = new ColorRGBA(1, 0.42f, 0.06f, 1);

  private static final ColorRGBA DAYLIGHT = new ColorRGBA(1, 0.93f, 0.72f, 1);
  private static final ColorRGBA EXIT_ROSE = new ColorRGBA(1, 0.1f, 0.22f, 1);

  // These two are also written in Rock.frag.
  private static final int MOST_FOR_A_CHUNK = 16;
  private static final int SIGHT_TEXELS = 18;

  /** The rock's surface may lie so many metres behind the grid's wall, and is still lit. */
  private static final float WALL_DEPTH = 1.6f;

  private final Cave cave;
  private final Map<Cell, Glow> landmarks = new LinkedHashMap<>();

  CaveLights(Cave cave) {
    this.cave = cave;
    Landmarks places = cave.landmarks();
    landmarks.put(places.start(), Glow.of(above(places.start(), 2.6f), DAYLIGHT, 6));
    landmarks.put(places.exit(), Glow.of(above(places.exit(), 1.2f), EXIT_ROSE, 22));
    places.crystals().forEach(cell -> landmarks.put(cell, Glow.of(above(cell, 1.3f), AMBER, 20)));
  }

  /** The point so many metres above the floor at a cell's centre. */
  Vector3f above(Cell cell, float metres) {

    return new Vector3f(cell.worldX(), cave.floor().height(cell) + metres, cell.worldZ());
  }

  /** The glow of the start, the exit or a crystal. */
  Glow at(Cell landmark) {
    return Objects.requireNonNull(landmarks.get(landmark));
  }

  /** The glows within {@code radius} metres of a point, nearest first. */
  List<Glow> near(float x, float z, float radius) {
    List<Glow> glows = new ArrayList<>(landmarks.values());
    Cell corner = Cell.at(x - radius, z - radius);
    int side = (int) (2 * radius / Cell.SIZE) + 2;
    for (Formation cluster :
        cave.formations().within(Formation.Kind.GLOW, corner.x(), corner.y(), side)) {
      ColorRGBA color = CrystalMeshes.glowOf(cave, cluster);
      glows.add(Glow.of(above(cluster.cell(), 1.4f), color, 17 + 18 * cluster.size()));
    }
    glows.removeIf(glow -> glow.distanceTo(x, z) > radius);
    glows.sort(Comparator.comparingDouble(glow -> glow.distanceTo(x, z)));
    return glows;
  }

  /** Sets the lights of one chunk on its material, and returns the texture that it then holds. */
  Texture2D light(Material material, CaveVolume volume, VoxelChunk.Key key) {
    float size = volume.chunkSize();
    Vector3f area = new Vector3f(key.x() * size, key.z() * size, size / (SIGHT_TEXELS - 3));
    List<Glow> glows = new ArrayList<>();
    // The maps are stacked in the four channels of four squares.
    ByteBuffer sight = BufferUtils.createByteBuffer(MOST_FOR_A_CHUNK * SIGHT_TEXELS * SIGHT_TEXELS);
    for (Glow glow : near(area.x + size / 2, area.y + size / 2, size + Glow.RANGE)) {
      if (glows.size() < MOST_FOR_A_CHUNK && mapSight(glow, area, glows.size(), sight)) {
        glows.add(glow);
      }
    }
    material.setInt("GlowCount", glows.size());
    glows.addAll(Collections.nCopies(MOST_FOR_A_CHUNK - glows.size(), Glow.NONE));
    material.setParam(
        "GlowPlaces",
        VarType.Vector4Array,
        glows.stream().map(Glow::place).toArray(Vector4f[]::new));
    material.setParam(
        "GlowColors",
        VarType.Vector4Array,
        glows.stream().map(Glow::color).toArray(Vector4f[]::new));
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.RGBA8, SIGHT_TEXELS, 4 * SIGHT_TEXELS, sight, ColorSpace.Linear));
    material.setTexture("Sight", texture);
    material.setVector3("SightArea", area);
    return texture;
  }

  private boolean mapSight(Glow glow, Vector3f area, int slot, ByteBuffer sight) {
    int texels = SIGHT_TEXELS * SIGHT_TEXELS;
    boolean seen = false;
    for (int i = 0; i < texels; i++) {
      int row = i / SIGHT_TEXELS;
      float x = area.x + (i % SIGHT_TEXELS - 1) * area.z;
      float z = area.y + (row - 1) * area.z;
      float distance = glow.distanceTo(x, z);
      float visible = 0;
      if (distance < Glow.RANGE) {
        float part = Math.max(0, 1 - WALL_DEPTH / distance);
        Vector4f from = glow.place();
        float gap =
            cave.narrowest(
                from.x, from.z, from.x + (x - from.x) * part, from.z + (z - from.z) * part);
        visible = FastMath.saturate((gap + 0.9f) / 1.2f);
      }
      sight.put(4 * (slot / 4 * texels + i) + slot % 4, (byte) (255 * visible));
      seen |= visible > 0;
    }
    return seen;
  }
}
