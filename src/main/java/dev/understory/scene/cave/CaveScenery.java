package dev.understory.scene.cave;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Cell;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.CaveWater;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Work;
import dev.understory.mesh.CaveChunkMesh;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Frame;
import dev.understory.scene.render.Gpu;
import dev.understory.scene.render.Illumination;
import dev.understory.scene.render.Images;
import dev.understory.scene.render.Meshes;
import dev.understory.scene.render.RockTile;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a cave: from within, by a head lamp and the light of its crystals, or from above with the
 * roof cut away. Build it on a background thread.
 */
public final class CaveScenery implements Scenery {
  private static final int CHUNKS_A_FRAME = 12;

  /** Rock.frag has the same. */
  private static final int POOLS_A_CHUNK = 8;

  /** The voxel sizes of an overview. Each gives chunks of a whole number of cells. */
  private static final List<Float> OVERVIEW_VOXELS = List.of(0.5f, 1f, 1.5f, 3f, 6f);

  private final AssetManager assets;
  private final CaveVolume volume;
  private final Node root = new Node("cave");
  private final Texture2D rockTexture = new Texture2D(Images.of(RockTile.mipmaps()));
  private final CaveLights lights;
  private final CaveAtmosphere air;
  private final Material crystal;
  private final Material water;
  private final CrystalPickups gems;
  private final CrystalLamps lamps;
  private final @Nullable PoolReflection mirror;
  private final ChunkStream<Chunk> stream;
  private final float viewDistance;

  /** Its queue culls and sorts the chunks. */
  private final ViewPort queue = new ViewPort("cave", new Camera(1, 1));

  /** The head lamp, and the cold fill of the shaders. */
  private final Illumination illumination =
      new Illumination(
          new Vector3f(0, 1, 0),
          new Vector3f(0.9f, 0.72f, 0.5f),
          new Vector3f(0.08f, 0.13f, 0.22f));

  private final ColorRGBA background = new ColorRGBA();
  private @Nullable Vector3f carvedAround;
  private boolean prepared;

  private record Chunk(
      List<Geometry> parts,
      @Nullable Texture2D sight,
      Vector3f centre,
      List<CaveWater.Pool> pools) {}

  private CaveScenery(
      AssetManager assets,
      CaveVolume volume,
      Vector3f from,
      float reach,
      Quality quality,
      Work work) {
    this.assets = assets;
    this.volume = volume;
    rockTexture.setWrap(Texture.WrapMode.Repeat);
    rockTexture.setMinFilter(Texture.MinFilter.Trilinear);
    Cave cave = volume.cave();
    Vector3f size = cave.bounds().size();
    float span = Math.max(size.y, Math.max(size.x, size.z));
    viewDistance = volume.isCutAway() ? 8 * span + 100 : viewDistance(quality);
    lights = new CaveLights(volume);
    air = new CaveAtmosphere(cave, lights);
    crystal = material("Crystal");
    water = material("Stream");
    lamps = new CrystalLamps(lights, crystal, root);
    gems = new CrystalPickups(cave, lights, crystal, volume.isCutAway() ? 2 + span / 45 : 1, root);
    mirror = volume.isCutAway() ? null : mirror(quality);
    stream = new ChunkStream<>(volume, Math.min(reach, viewDistance), this::chunk);
    work.report("Carving the rock", 0);
    stream.prepare(from, work);
  }

  /** The cave as a walker sees it, who arrives at {@code from}. Only chunks in sight are held. */
  public static CaveScenery within(
      AssetManager assets, Cave cave, Vector3f from, Quality quality, Work work) {
    return new CaveScenery(assets, CaveVolume.whole(cave), from, Float.MAX_VALUE, quality, work);
  }

  /** The same, carved at first only so many metres around a point. */
  static CaveScenery behindADoorway(
      AssetManager assets, Cave cave, Vector3f from, float reach, Quality quality, Work work) {
    return new CaveScenery(assets, CaveVolume.whole(cave), from, reach, quality, work);
  }

  /**
   * Keeps the chunks within so many metres of a point from now on, and not those around the eye.
   */
  void carveAround(Vector3f point, float reach) {
    carvedAround = (carvedAround == null ? new Vector3f() : carvedAround).set(point);
    stream.setRadius(Math.min(reach, viewDistance));
  }

  /** Sets how well the eye sees in the dark, from 0 to 1, and what light the doorway lets in. */
  void adapt(float share, Illumination outside) {
    air.setExposure(share);
    // The eye that is not adapted sees the daylight all the same.
    lights.setDaylight(outside, 1 / share);
  }

  /**
   * The whole cave cut away, for a camera above it. Its voxels grow with its size, so that there
   * are at most about 200, 400 or 700 along a side, by quality.
   */
  public static CaveScenery overview(AssetManager assets, Cave cave, Quality quality, Work work) {
    int voxels =
        switch (quality) {
          case LOW -> 200;
          case MEDIUM -> 400;
          case HIGH -> 700;
        };
    // A passage is far less to carve than the box that holds it, and soon too thin for its voxels.
    double side = Math.sqrt(cave.ways().size()) * Cell.SIZE;
    float voxel =
        OVERVIEW_VOXELS.stream()
            .filter(size -> side / size <= voxels)
            .findFirst()
            .orElse(Collections.max(OVERVIEW_VOXELS));
    return new CaveScenery(
        assets, CaveVolume.cutAway(cave, voxel), Vector3f.ZERO, Float.MAX_VALUE, quality, work);
  }

  private static float viewDistance(Quality quality) {
    return switch (quality) {
      case LOW -> 42;
      case MEDIUM -> 60;
      case HIGH -> 80;
    };
  }

  private static PoolReflection mirror(Quality quality) {
    return switch (quality) {
      case LOW -> new PoolReflection(400, 240);
      case MEDIUM -> new PoolReflection(960, 540);
      case HIGH -> new PoolReflection(1600, 900);
    };
  }

  @Override
  public float near() {
    return volume.isCutAway() ? viewDistance / 1000 : 0.08f;
  }

  @Override
  public float far() {
    return viewDistance;
  }

  @Override
  public void update(Camera eye, SceneContent content, float seconds) {
    air.update(eye.getLocation(), content.time, content.lamps.size());
    gems.update(content, seconds);
    lamps.update(content.lamps, stream, seconds);
    eye.getDirection(illumination.towardsSun()).negateLocal();
    Vector3f centre =
        volume.isCutAway()
            ? Vector3f.ZERO
            : carvedAround == null ? eye.getLocation() : carvedAround;
    stream.follow(
        centre,
        prepared ? CHUNKS_A_FRAME : Integer.MAX_VALUE,
        chunk -> chunk.parts().forEach(root::attachChild),
        CaveScenery::free);
  }

  @Override
  public void prepare(Frame frame) {
    if (!prepared) {
      rockTexture.setAnisotropicFilter(Gpu.isSoftware() ? 1 : 8);
      prepared = true;
    }
    root.updateGeometricState();
    air.frame.setView(frame.eye, viewDistance);
    air.frame.setLinearTarget(false);
    float level = mirror == null ? Float.NaN : nearestPool(frame.eye.getLocation());
    air.setMirrorLevel(Float.isNaN(level) ? Float.MAX_VALUE : level);
    if (mirror != null && !Float.isNaN(level)) {
      mirror.reflect(frame.renderer, frame.eye, level, root);
    }
  }

  /**
   * The level of the one pool that is mirrored: the nearest below the eye. NaN if there is none.
   */
  private float nearestPool(Vector3f eye) {
    float level = Float.NaN;
    float least = Float.MAX_VALUE;
    for (Chunk chunk : stream.chunks()) {
      for (int i = 0; i < chunk.pools.size(); i++) {
        float height = chunk.pools.get(i).level();
        float distance =
            FastMath.sqr(chunk.centre.x - eye.x)
                + FastMath.sqr(chunk.centre.z - eye.z)
                + FastMath.sqr(3 * (height - eye.y));
        if (height < eye.y && distance < least) {
          least = distance;
          level = height;
        }
      }
    }
    return level;
  }

  @Override
  public void draw(Frame frame) {
    draw(frame, true);
  }

  /** Draws it {@code alone}, on the colour of its fog, or among what has been drawn. */
  void draw(Frame frame, boolean alone) {
    air.frame.setLinearTarget(frame.linear);
    ColorRGBA fog = CaveAtmosphere.FOG;
    Renderer renderer = frame.renderer.getRenderer();
    if (alone) {
      renderer.setBackgroundColor(
          frame.linear ? background.setAsSrgb(fog.r, fog.g, fog.b, 1) : fog);
      renderer.clearBuffers(true, false, false);
    }
    queue.getCamera().copyFrom(frame.eye);
    frame.renderer.renderScene(root, queue);
    frame.renderer.flushQueue(queue);
  }

  @Override
  public Illumination illumination() {
    return illumination;
  }

  @Override
  public boolean prepared() {
    return prepared;
  }

  @Override
  public boolean supplied() {
    return stream.complete();
  }

  @Override
  public void dispose() {
    stream.close(CaveScenery::free);
    gems.dispose();
    lamps.dispose();
    rockTexture.getImage().dispose();
    if (mirror != null) {
      mirror.dispose();
    }
  }

  private Chunk chunk(VoxelChunk.Key key) {
    CaveChunkMesh meshes = CaveChunkMesh.of(volume, key);
    Material rock = material("Rock");
    rock.setBoolean("Roofless", volume.isCutAway() && volume.cave().flat().isPresent());
    rock.setBoolean("Blocks", volume.cave().settings().get(Cave.STYLE) == CaveStyle.BLOCKS);
    if (mirror != null) {
      mirror.showIn(rock);
    }
    List<Geometry> parts =
        Stream.of(
                Map.entry(meshes.rock(), rock),
                Map.entry(meshes.ropes(), rock),
                Map.entry(meshes.clusters(), crystal),
                Map.entry(meshes.streams(), water))
            .filter(part -> part.getKey().triangleCount() > 0)
            .map(part -> new Geometry(key.toString(), Meshes.of(part.getKey()), part.getValue()))
            .toList();
    parts.stream()
        .filter(part -> part.getMaterial().equals(water))
        .forEach(part -> part.setQueueBucket(RenderQueue.Bucket.Transparent));
    flood(rock, key);
    return new Chunk(
        parts,
        parts.isEmpty() ? null : lights.light(rock, key),
        volume.centre(key),
        meshes.pools());
  }

  /** Tells a chunk's material of its pools. A dry circle has a negative radius. */
  private void flood(Material rock, VoxelChunk.Key key) {
    Vector3f centre = volume.centre(key);
    Vector3f half = volume.halfChunk();
    List<CaveWater.Pool> pools =
        volume.cave().water().poolsNear(centre, half.y + 2).stream().limit(POOLS_A_CHUNK).toList();
    Vector4f[] packed = new Vector4f[POOLS_A_CHUNK];
    Arrays.fill(packed, Vector4f.ZERO);
    for (int i = 0; i < pools.size(); i++) {
      CaveWater.Pool pool = pools.get(i);
      packed[i] =
          new Vector4f(
              pool.x(), pool.level(), pool.z(), pool.dry() ? -pool.radius() : pool.radius());
    }
    rock.setInt("PoolCount", pools.size());
    rock.setParam("Pools", VarType.Vector4Array, packed);
  }

  private Material material(String name) {
    Material material = new Material(assets, "materials/Cave" + name + ".j3md");
    material.setBoolean("Overview", volume.isCutAway());
    material.setTexture("Rock", rockTexture);
    air.surround(material);
    return material;
  }

  private static void free(Chunk chunk) {
    for (Geometry part : chunk.parts()) {
      part.removeFromParent();
      Meshes.free(part.getMesh());
    }
    if (chunk.sight != null) {
      chunk.sight.getImage().dispose();
    }
  }
}
