package dev.understory.study;

import com.google.common.primitives.Floats;
import dev.understory.core.BadInputException;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The square on which the forest study sows: flat, or cut from a map.
 *
 * @param name of the map; empty for flat ground
 * @param terrain values for the landscape's parameters
 */
public record ForestGround(String name, HeightField field, Settings terrain) {
  private static final float SIDE = SeedAgents.PUBLISHED.get(Site.SIZE).floatValue();
  private static final int FLAT_POINTS = 41;
  private static final int MAP_POINTS = 161;

  /** Flat and dry. */
  public static ForestGround flat() {
    return new ForestGround(
        "", square(FLAT_POINTS, new float[FLAT_POINTS * FLAT_POINTS]), Settings.DEFAULTS);
  }

  /** The square around the start of a level's land, with its water. */
  public static ForestGround of(Level level, Work work) {
    if (!level.has(Section.TERRAIN)) {
      throw new BadInputException(level.name() + " has no land; give --terrain a heightmap");
    }
    Landscape land =
        Pipeline.build(level.with(List.of("forest.placer=none", "undergrowth.placer=none")), work)
            .outdoors()
            .orElseThrow()
            .landscape();
    Area map = land.heights().area();
    if (Math.min(map.width(), map.depth()) < SIDE) {
      throw new BadInputException(
          Words.format(
              "%s is %.0f x %.0f m, and the study needs %.0f m each way; give a larger map, or a"
                  + " level that sets terrain.cell_size",
              level.name(), map.width(), map.depth(), SIDE));
    }
    float west =
        Floats.constrainToRange(land.start().x() - SIDE / 2, map.west(), map.east() - SIDE);
    float north =
        Floats.constrainToRange(land.start().z() - SIDE / 2, map.north(), map.south() - SIDE);
    float cell = SIDE / (MAP_POINTS - 1);
    float[] heights = new float[MAP_POINTS * MAP_POINTS];
    for (int point = 0; point < heights.length; point++) {
      int row = point / MAP_POINTS;
      heights[point] =
          land.heights().heightAt(west + cell * (point % MAP_POINTS), north + cell * row);
    }
    return new ForestGround(
        level.name(),
        square(MAP_POINTS, heights),
        Settings.DEFAULTS.with(Landscape.WATER_LEVEL, OptionalDouble.of(land.water().level())));
  }

  private static HeightField square(int points, float[] heights) {
    return new HeightField(points, points, SIDE / (points - 1), heights);
  }

  boolean isFlat() {
    return name.isEmpty();
  }
}
