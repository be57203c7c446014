package dev.understory.jme;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.terrain.heightmap.HeightMap;
import dev.understory.core.BadInputException;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.terrain.HeightField;
import java.util.OptionalDouble;

/**
 * Joins Understory to jme3-terrain: grows a forest on your terrain, or makes a terrain of a world.
 */
public final class Terrains {
  /** A copy of your terrain's shape and place. It is immutable, and may go to any thread. */
  public static final class Ground {
    private final HeightField heights;
    private final Vector3f origin;
    private final OptionalDouble waterLevel;

    private Ground(HeightField heights, Vector3f origin, OptionalDouble waterLevel) {
      this.heights = heights;
      this.origin = origin;
      this.waterLevel = waterLevel;
    }

    /** A new vector with the place in your scene where the origin of a grown world belongs. */
    public Vector3f origin() {
      return origin.clone();
    }

    /** A copy that is flooded below height {@code y} of your scene. By default all is dry. */
    public Ground withWaterLevel(float y) {
      return new Ground(heights, origin, OptionalDouble.of(y - origin.y));
    }

    /**
     * Grows a level's forest and undergrowth here, on all cores. The level's {@code [terrain]} and
     * {@code [cave]} are left out, so nothing changes the ground.
     *
     * @throws BadInputException if a file cannot be read or the settings do not go together
     */
    public World grow(Level level) {
      return grow(level, Work.unwatched());
    }

    /** The same, with the progress, notes, cancelling and threads of {@code work}. */
    public World grow(Level level, Work work) {
      return Pipeline.buildOn(heights, waterLevel, level, work);
    }
  }

  private Terrains() {}

  /**
   * Copies a terrain as it lies in your scene now, with its world scale and translation. One unit
   * of the scene is a metre. Call it on the thread that owns the terrain.
   *
   * @throws BadInputException if it is rotated, mirrored or paged, or a height is not finite
   */
  public static Ground ground(TerrainQuad terrain) {
    return new Ground(
        HostSurface.of(terrain).field(),
        terrain.getWorldTranslation().clone(),
        OptionalDouble.empty());
  }

  /**
   * Copies a height map, centred on the origin. It is loaded first if need be.
   *
   * @param scale metres between columns in x and between rows in z; y multiplies the map's scaled
   *     heights
   * @throws BadInputException if it cannot be loaded, the scale is not positive, or a height is not
   *     finite
   */
  public static Ground ground(HeightMap map, Vector3f scale) {
    return new Ground(HostSurface.of(map, scale).field(), new Vector3f(), OptionalDouble.empty());
  }

  /**
   * A world's ground as a new terrain with a TerrainLighting splat material, scaled and placed to
   * lie under the world's trees. Where the land does not fill the square, its mirror image does. A
   * land of more than 2049 points a side is thinned to that. It takes some seconds and touches
   * nothing of the game's, so it may be done on a background thread.
   *
   * @throws BadInputException if the world is only a cave
   */
  public static TerrainQuad quad(World world, AssetManager assets) {
    return new TerrainQuadBuilder(
            world
                .outdoors()
                .orElseThrow(() -> new BadInputException(world.level().name() + " has no terrain")))
        .build(assets);
  }
}
