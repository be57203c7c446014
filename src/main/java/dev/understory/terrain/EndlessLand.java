package dev.understory.terrain;

import com.google.common.base.Suppliers;
import dev.understory.core.Limits;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A coarse land that is generated tile by tile, out to the limit. Safe to use from any thread. */
final class EndlessLand implements CoarseLand {
  private static final float CELL = 96;

  /** Cells from the origin to the limit. */
  private static final int REACH = (int) Math.ceil(Limits.ENDLESS_METRES / CELL);

  /** Cells from the origin to the edge of the part that is stored, as any other map is. */
  private static final int HOME_REACH = 85;

  /**
   * Tiles are kept over a square of so many a side, which wraps round. It is wider than any view.
   */
  private static final int KEPT = 8;

  private record Slot(int column, int row, Supplier<EndlessTile> tile) {}

  private final Area area = new Area(-REACH * CELL, -REACH * CELL, REACH * CELL, REACH * CELL);
  private final EndlessRelief relief;
  private final float seaLevel;
  private final double hectares;
  private final AtomicReferenceArray<Slot> tiles = new AtomicReferenceArray<>(KEPT * KEPT);
  private final HeightField home;

  /** {@code seaLevel} is given the part round the origin to judge by. */
  EndlessLand(Settings settings, ToDoubleFunction<HeightField> seaLevel, Rng rng) {
    relief = new EndlessRelief(settings, CELL, rng);
    hectares = settings.get(Landscape.STREAMS);
    int side = 2 * HOME_REACH + 1;
    float[] heights = new float[side * side];
    for (int point = 0; point < heights.length; point++) {
      heights[point] =
          relief.at(x(REACH - HOME_REACH + point % side), z(REACH - HOME_REACH + point / side));
    }
    home = new HeightField(side, side, CELL, heights);
    this.seaLevel = (float) seaLevel.applyAsDouble(home);
  }

  /** The points round the origin. */
  HeightField home() {
    return home;
  }

  /** The lakes over those points. */
  List<Lake> homeLakes() {
    Map<Float, IntStream.Builder> byLevel = new TreeMap<>();
    for (int point = 0; point < home.width() * home.height(); point++) {
      float level =
          lakeLevel(
              REACH - HOME_REACH + point % home.width(), REACH - HOME_REACH + point / home.width());
      if (!Float.isNaN(level)) {
        byLevel.computeIfAbsent(level, unused -> IntStream.builder()).add(point);
      }
    }
    return byLevel.entrySet().stream()
        .map(lake -> new Lake(lake.getKey(), lake.getValue().build().toArray(), home.width()))
        .toList();
  }

  EndlessRelief relief() {
    return relief;
  }

  boolean hasStreams() {
    return hectares > 0;
  }

  /** The points that must drain through one to make a stream. */
  int catchment() {
    return hasStreams()
        ? (int) Math.max(4, Math.min(EndlessTile.MOST_CATCHMENT, hectares * 10_000 / CELL / CELL))
        : EndlessTile.MOST_CATCHMENT;
  }

  double x(int column) {
    return (column - REACH) * (double) CELL;
  }

  double z(int row) {
    return x(row);
  }

  private static double inCells(double metres) {
    return Math.max(0, Math.min(2 * REACH, metres / CELL + REACH));
  }

  private EndlessTile tile(int column, int row) {
    int west = Math.floorDiv(column, EndlessTile.CELLS);
    int north = Math.floorDiv(row, EndlessTile.CELLS);
    int index = Math.floorMod(north, KEPT) * KEPT + Math.floorMod(west, KEPT);
    Slot slot = tiles.get(index);
    if (slot == null || slot.column != west || slot.row != north) {
      Slot fresh =
          new Slot(
              west,
              north,
              Suppliers.memoize(
                  () ->
                      new EndlessTile(this, west * EndlessTile.CELLS, north * EndlessTile.CELLS)));
      // Of two threads that want the same tile, one makes it and the other waits.
      slot =
          tiles.updateAndGet(
              index, old -> old != null && old.column == west && old.row == north ? old : fresh);
    }
    return slot.tile.get();
  }

  @Override
  public Area area() {
    return area;
  }

  @Override
  public float cellSize() {
    return CELL;
  }

  @Override
  public float seaLevel() {
    return seaLevel;
  }

  @Override
  public void heightsAround(int column, int row, float[] heights) {
    EndlessTile tile = tile(column, row);
    for (int i = 0; i < 16; i++) {
      heights[i] = tile.height(column - 1 + i % 4, row - 1 + i / 4);
    }
  }

  @Override
  public boolean isNearLake(int column, int row) {
    return tile(column, row).isNearLake(column, row);
  }

  @Override
  public float lakeLevel(int column, int row) {
    return tile(column, row).lakeLevel(column, row);
  }

  @Override
  public StreamNetwork streamsAt(double x, double z) {
    return tile((int) inCells(x), (int) inCells(z)).streams;
  }

  @Override
  public float heightAt(double x, double z) {
    return between(x, z, EndlessTile::height);
  }

  /** How wet the soil is, from 0 to 1. */
  float moistureAt(double x, double z) {
    return between(x, z, EndlessTile::moisture);
  }

  private interface Layer {
    float at(EndlessTile tile, int column, int row);
  }

  private float between(double x, double z, Layer layer) {
    int column = (int) inCells(x);
    int row = (int) inCells(z);
    float east = (float) (inCells(x) - column);
    float south = (float) (inCells(z) - row);
    EndlessTile tile = tile(column, row);
    return GradientNoise.lerp(
        GradientNoise.lerp(layer.at(tile, column, row), layer.at(tile, column + 1, row), east),
        GradientNoise.lerp(
            layer.at(tile, column, row + 1), layer.at(tile, column + 1, row + 1), east),
        south);
  }
}
