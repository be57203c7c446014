package dev.understory.scene.outdoor.terrain;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Renderer;
import com.jme3.shader.VarType;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.GroundGrid;
import dev.understory.terrain.Landscape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@link LandMap}s that the shaders read. One covers the whole map. Where that is coarser than
 * the ground, windows follow the eye: the finest has the ground's own points, and each next one is
 * twice as wide. They are remade and relit in the background.
 */
public final class TerrainShaderMaps {
  private static final int MAX_TEXELS = 1025 * 1025;

  /** The same for fine ground, whose points are dear and whose windows do most of the work. */
  private static final int MAX_FINE_TEXELS = 600 * 600;

  private static final int MAX_SIDE = 8192;

  /** As in {@code Land.glsllib}. */
  private static final int MAX_WINDOWS = 12;

  /** A window moves when the eye is this share of its side from its middle. */
  private static final float SLACK = 1 / 8f;

  /** Radians by which the sun moves before the hills cast their shadows anew. */
  private static final float SUN_STEP = 0.002f;

  private final Landscape land;
  private final @Nullable FarCanopy canopy;
  private final int side;
  private final LandMap whole;
  private final ByteBuffer wholeLevels;
  private final Image wholeImage;
  private final WindowAtlas levels;
  private final WindowAtlas slopes;
  private final WindowAtlas crowns;

  /** The windows as the shaders have them, finest first; null for one that has not been made. */
  private @Nullable LandMap[] windows;

  private final Vector4f[] places = new Vector4f[MAX_WINDOWS];

  /** The first window that is fit for the eye, and the metres to a texel of the finest of all. */
  private final Vector2f finest = new Vector2f();

  private final Vector3f litFrom = new Vector3f(Vector3f.NAN);
  private @Nullable Job<Change> making;
  private @Nullable Change unsent;
  private List<Vector4f> pools = List.of();
  private boolean behind;

  /** New windows, those that have changed as bits, and whether the sun has. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Change(@Nullable LandMap[] windows, int changed, boolean relit) {}

  /** Gives the maps to all materials that are made from now on. */
  public TerrainShaderMaps(
      Landscape land, @Nullable FarCanopy canopy, ForestMaterials shared, float far, Work work) {
    this.land = land;
    this.canopy = canopy;
    GroundGrid ground = land.surface();
    whole = wholeMap(work);
    int wanted = shared.budget.windowTexels();
    int count = 0;
    while (count < MAX_WINDOWS
        && (ground.isEndless()
            ? 0.2f * wanted * spacing(count) < 0.9f * far
            : spacing(count) < 0.99f * whole.spacing())) {
      count++;
    }
    windows = new LandMap[count];
    side = count == 0 ? 2 : wanted;
    wholeLevels = BufferUtils.createByteBuffer(4 * Float.BYTES * whole.width * whole.depth);
    wholeImage =
        new Image(Image.Format.RGBA32F, whole.width, whole.depth, wholeLevels, ColorSpace.Linear);
    levels = new WindowAtlas(Image.Format.RGBA32F, side, Math.max(1, count));
    slopes = new WindowAtlas(Image.Format.RGBA8, side, Math.max(1, count));
    crowns = new WindowAtlas(Image.Format.RGBA8, side, Math.max(1, count));
    Arrays.setAll(places, i -> new Vector4f());
    share(shared);
  }

  private LandMap wholeMap(Work work) {
    GroundGrid ground = land.surface();
    if (ground.isEndless()) {
      return new LandMap(land, null, land.ground().area(), 2, 2, work);
    }
    double shrink =
        Math.max(
            1,
            Math.sqrt(
                (double) ground.width()
                    * ground.height()
                    / (ground instanceof FineGround ? MAX_FINE_TEXELS : MAX_TEXELS)));
    return new LandMap(
        land,
        canopy,
        ground.area(),
        (int) Math.max(2, Math.min(MAX_SIDE, ground.width() / shrink)),
        (int) Math.max(2, Math.min(MAX_SIDE, ground.height() / shrink)),
        work);
  }

  private void share(ForestMaterials shared) {
    Material template = shared.template();
    Area area = land.surface().area();
    template.setTexture("Levels", shared.own(new Texture2D(wholeImage)));
    template.setTexture("Slopes", shared.clamped(whole.slopes.mipmaps()));
    template.setTexture("Crowns", shared.clamped(whole.crowns.mipmaps()));
    template.setTexture("WindowLevels", shared.own(levels.texture));
    template.setTexture("WindowSlopes", shared.own(slopes.texture));
    template.setTexture("WindowCrowns", shared.own(crowns.texture));
    template.setParam("Windows", VarType.Vector4Array, places);
    if (windows.length > 0) {
      template.setInt("WindowCount", windows.length);
    }
    template.setBoolean("CanopyEstimated", canopy != null);
    template.setFloat("WindowTexels", side);
    template.setVector2("FinestWindow", finest.setY(spacing(0)));
    template.setVector2("MapSize", new Vector2f(area.width(), area.depth()));
    template.setVector2("MapTexels", new Vector2f(whole.width, whole.depth));
  }

  private float spacing(int window) {
    return land.surface().cellSize() * (1 << window);
  }

  /** Makes the maps for an eye on the map, here and now. */
  public void expect(Vector3f eye, Vector3f sun, Work work) {
    take(make(stale(eye), eye.clone(), litFrom.set(sun).clone(), true, work));
  }

  /** Has the windows follow an eye on the map, and the shadows of the hills the sun. */
  public void follow(Vector3f eye, Vector3f sun) {
    if (making != null && making.done()) {
      Job<Change> finished = making;
      making = null;
      take(finished.result());
    }
    int first = windows.length - 1;
    while (first > 0 && offCentre(first - 1, eye) < 2 * SLACK) {
      first--;
    }
    finest.x = first;
    behind = stale(eye) != 0 || !(litFrom.distance(sun) <= SUN_STEP);
    // A job writes into the pictures, so those of the last must have been sent.
    if (behind && making == null && unsent == null) {
      start(eye, sun);
    }
  }

  private void start(Vector3f eye, Vector3f sun) {
    int stale = stale(eye);
    boolean relit = !(litFrom.distance(sun) <= SUN_STEP);
    Vector3f from = eye.clone();
    Vector3f light = (relit ? litFrom.set(sun) : litFrom).clone();
    making = Job.start(2, work -> make(stale, from, light, relit, work));
  }

  /** The windows that an eye needs remade, as bits. From high up the finest are not needed. */
  private int stale(Vector3f eye) {
    int stale = 0;
    for (int i = 0; i < windows.length; i++) {
      float width = side * spacing(i);
      boolean needed =
          i == windows.length - 1 || eye.y - land.broadHeightAt(eye.x, eye.z) < 2 * width;
      if (needed && offCentre(i, eye) > SLACK) {
        stale |= 1 << i;
      }
    }
    return stale;
  }

  /**
   * How far an eye is from a window's middle, as a share of its side; infinitely if it is not made.
   */
  private float offCentre(int index, Vector3f eye) {
    LandMap window = windows[index];
    return window == null
        ? Float.POSITIVE_INFINITY
        : Math.max(Math.abs(eye.x - window.area.centreX()), Math.abs(eye.z - window.area.centreZ()))
            / window.area.width();
  }

  private Change make(int stale, Vector3f eye, Vector3f sun, boolean relit, Work work) {
    if (relit) {
      whole.light(sun, null);
      whole.writeLevels(
          wholeLevels.duplicate().clear().order(ByteOrder.nativeOrder()).asFloatBuffer());
    }
    @Nullable LandMap[] next = windows.clone();
    LandMap around = land.surface().isEndless() ? null : whole;
    int changed = 0;
    for (int i = next.length - 1; i >= 0; i--) {
      boolean moved = (stale >> i & 1) != 0;
      LandMap window = moved ? window(i, eye, work) : next[i];
      if (window != null && (moved || relit)) {
        window.light(sun, around);
        window.writeLevels(levels.picture(i).asFloatBuffer());
        slopes.picture(i).put(window.slopes.rgba());
        crowns.picture(i).put(window.crowns.rgba());
        changed |= 1 << i;
      }
      next[i] = window;
      around = window == null ? around : window;
    }
    return new Change(next, changed, relit);
  }

  /** Its texels are points of the ground, and the same ones wherever it lies. */
  private LandMap window(int index, Vector3f eye, Work work) {
    GroundGrid ground = land.surface();
    int column = (ground.column(eye.x) >> index) - side / 2;
    int row = (ground.row(eye.z) >> index) - side / 2;
    Area area =
        new Area(
            ground.x(column << index),
            ground.z(row << index),
            ground.x((column + side - 1) << index),
            ground.z((row + side - 1) << index));
    return new LandMap(land, canopy, area, side, side, work);
  }

  private void take(Change change) {
    unsent = change;
    windows = change.windows;
    pools =
        Stream.concat(Stream.of(whole), Arrays.stream(windows).filter(Objects::nonNull))
            .flatMap(map -> map.pools.stream())
            .toList();
  }

  /** Sends what has changed to the renderer, for shaders that count places from {@code anchor}. */
  public void prepare(Renderer renderer, Vector3f anchor) {
    for (int i = 0; i < windows.length; i++) {
      LandMap window = windows[i];
      if (window != null) {
        boolean last = i == windows.length - 1 && land.surface().isEndless();
        places[i].set(
            window.area.west() - anchor.x,
            window.area.north() - anchor.z,
            spacing(i),
            last ? 0 : 1);
      }
      if (unsent != null && (unsent.changed >> i & 1) != 0) {
        levels.send(renderer, i);
        slopes.send(renderer, i);
        crowns.send(renderer, i);
      }
    }
    if (unsent != null && unsent.relit) {
      wholeImage.setUpdateNeeded();
    }
    unsent = null;
  }

  /** Points on still water, each with the metres to the next in its w. */
  public List<Vector4f> pools() {
    return pools;
  }

  /** Whether the maps are those of the present eye and sun. */
  public boolean settled() {
    return making == null && !behind;
  }

  public void dispose() {
    if (making != null) {
      making.cancel();
    }
  }
}
