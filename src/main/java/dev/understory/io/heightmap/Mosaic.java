package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.geo.CellSize;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.heightmap.HeightSource.Shades;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One tile, or several that adjoin, as a single grid with north first. */
final class Mosaic {
  /** How far off the common grid a tile may lie, in cells. */
  private static final double OFF_GRID = 0.1;

  /** A tile, and the columns and rows that it covers. */
  record Part(Tile tile, Rectangle place) {}

  final List<Part> parts;
  final int width;
  final int height;

  /** Where the whole lies; null for a lone tile that does not tell. */
  private final @Nullable GeoTransform transform;

  /** Refuses tiles that do not make one map. */
  Mosaic(List<Tile> tiles) {
    HeightSource first = tiles.get(0).source();
    if (tiles.size() == 1) {
      width = first.width();
      height = first.height();
      parts = List.of(new Part(tiles.get(0), new Rectangle(width, height)));
      transform = first.metadata().transform() == null ? null : northUp(tiles, tiles.get(0));
      return;
    }
    List<GeoTransform> places = tiles.stream().map(tile -> northUp(tiles, tile)).toList();
    GeoTransform grid =
        new GeoTransform(
            places.stream().mapToDouble(GeoTransform::x).min().orElseThrow(),
            places.stream().mapToDouble(GeoTransform::y).max().orElseThrow(),
            places.get(0).stepX(),
            places.get(0).stepY());
    transform = grid;
    parts =
        IntStream.range(0, tiles.size())
            .mapToObj(i -> place(tiles, tiles.get(i), places.get(i), grid))
            .toList();
    checkAdjoining(tiles);
    long columns =
        parts.stream()
            .mapToLong(part -> (long) part.place.x + part.place.width)
            .max()
            .orElseThrow();
    long rows =
        parts.stream()
            .mapToLong(part -> (long) part.place.y + part.place.height)
            .max()
            .orElseThrow();
    Limits.checkHeightmapFile(columns, rows);
    width = (int) columns;
    height = (int) rows;
  }

  private static GeoTransform northUp(List<Tile> tiles, Tile tile) {
    GeoTransform place = tile.source().metadata().transform();
    if (place == null) {
      throw refusal(tiles, tile.map().label() + " does not say where it lies");
    }
    return place.northUp(tile.source().width(), tile.source().height());
  }

  private static Part place(List<Tile> tiles, Tile tile, GeoTransform own, GeoTransform grid) {
    HeightSource source = tile.source();
    HeightSource first = tiles.get(0).source();
    String pair = tiles.get(0).map().label() + " and " + tile.map().label();
    if (!source.metadata().system().agreesWith(first.metadata().system())) {
      throw refusal(tiles, pair + " have different coordinate systems");
    }
    if ((source.meaning() instanceof Shades || first.meaning() instanceof Shades)
        && !source.meaning().equals(first.meaning())) {
      throw refusal(tiles, pair + " have their heights on different scales");
    }
    double drift =
        Math.max(
            source.width() * Math.abs(own.stepX() / grid.stepX() - 1),
            source.height() * Math.abs(own.stepY() / grid.stepY() - 1));
    double column = (own.x() - grid.x()) / grid.stepX();
    double row = (own.y() - grid.y()) / grid.stepY();
    if (!(drift <= OFF_GRID)) {
      throw refusal(tiles, pair + " have cells of different sizes");
    }
    if (!(Math.max(Math.abs(column - Math.rint(column)), Math.abs(row - Math.rint(row)))
        <= OFF_GRID)) {
      throw refusal(
          tiles, "the cells of " + tile.map().label() + " do not line up with the others");
    }
    if (Math.max(column, row) > 1 << 29) {
      throw refusal(tiles, tile.map().label() + " lies far from the others");
    }
    return new Part(
        tile,
        new Rectangle(
            (int) Math.rint(column), (int) Math.rint(row), source.width(), source.height()));
  }

  /** Tiles may share a margin, but two layers of the same ground are no mosaic. */
  private void checkAdjoining(List<Tile> tiles) {
    List<Part> apart = new ArrayList<>(parts);
    Deque<Part> reached = new ArrayDeque<>(List.of(apart.remove(0)));
    while (!reached.isEmpty()) {
      Part part = reached.remove();
      Rectangle reach = new Rectangle(part.place);
      reach.grow(1, 1);
      for (Part other : parts) {
        if (!reach.intersects(other.place) || other.tile.map().equals(part.tile.map())) {
          continue;
        }
        Rectangle shared = part.place.intersection(other.place);
        if (2.0 * shared.width * shared.height > (double) other.place.width * other.place.height) {
          throw refusal(
              tiles,
              part.tile.map().label()
                  + " and "
                  + other.tile.map().label()
                  + " cover the same ground");
        }
        if (apart.removeIf(waiting -> waiting.tile.map().equals(other.tile.map()))) {
          reached.add(other);
        }
      }
    }
    if (!apart.isEmpty()) {
      throw refusal(
          tiles,
          apart.get(0).tile.map().label() + " does not adjoin " + tiles.get(0).map().label());
    }
  }

  private static BadInputException refusal(List<Tile> tiles, String fault) {
    return new BadInputException(
        Words.format(
            "its %d heightmaps cannot be joined, since %s; pick one, or merge them with gdalwarp",
            tiles.size(), fault));
  }

  /** The true size of its cells, if the files tell where they lie. */
  Optional<CellSize> cellSize(Consumer<String> guesses) {
    Tile first = parts.get(0).tile;
    // Surveys by drone come as GeoTIFFs, with cells of a few centimetres.
    double finestMetres = first.format() == HeightmapFormat.TIFF ? 0.01 : 0.1;
    return Optional.ofNullable(transform)
        .map(grid -> first.source().metadata().cellSize(grid, height, finestMetres, guesses));
  }
}
