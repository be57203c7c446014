package dev.understory.io.heightmap;

import dev.understory.io.geo.GeoTransform;
import dev.understory.io.heightmap.HeightSource.Meaning;
import dev.understory.io.heightmap.HeightSource.MeasuredShades;
import dev.understory.io.heightmap.HeightSource.Numbers;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.io.heightmap.HeightmapFile.Summary;
import dev.understory.io.raster.RasterReader;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Reads a window of a mosaic as heights. It counts every point, and keeps every so many. */
final class MosaicReader {
  private static final float ABSURD = 1e20f;

  private final Rectangle window;
  private final int step;
  private final float noData;
  private final Consumer<String> guesses;

  /** The first row that is kept. The last row always is, so that the south-west corner stays. */
  private final int top;

  final int columns;
  private final int rows;
  private final ValueCensus census = new ValueCensus(false);
  private Rescaling remaining = Rescaling.NONE;
  private boolean asStored;

  /**
   * One that keeps every {@code step}th column and row, and makes a gap of the height {@code
   * noData}.
   */
  MosaicReader(Rectangle window, int step, float noData, Consumer<String> guesses) {
    this.window = window;
    this.step = step;
    this.noData = noData;
    this.guesses = guesses;
    top = window.y + (window.height - 1) % step;
    columns = (window.width - 1) / step + 1;
    rows = (window.height - 1) / step + 1;
  }

  /** The points that are kept, row by row. Where tiles overlap, the first that has data counts. */
  float[] read(Mosaic mosaic) {
    if (mosaic.parts.size() == 1) {
      TileSink lone = new TileSink(mosaic.parts.get(0), List.of(), true);
      remaining =
          lone.toMetres.equals(lone.ofEachPoint)
              ? Rescaling.NONE
              : lone.toMetres.after(lone.ofEachPoint);
      asStored = lone.ofEachPoint.equals(Rescaling.NONE);
      return lone.read();
    }
    float[] all = new float[columns * rows];
    Arrays.fill(all, Float.NaN);
    List<Rectangle> done = new ArrayList<>();
    for (Mosaic.Part part : mosaic.parts) {
      if (part.place().intersects(window)) {
        TileSink tile =
            new TileSink(part, done.stream().filter(part.place()::intersects).toList(), false);
        float[] values = tile.read();
        for (int i = 0; i < values.length; i++) {
          int point =
              (tile.kept.y + i / tile.kept.width) * columns + tile.kept.x + i % tile.kept.width;
          all[point] = Float.isNaN(all[point]) ? values[i] : all[point];
        }
        done.add(part.place());
      }
    }
    return all;
  }

  /** What turns the points that were read into heights. */
  Rescaling remaining() {
    return remaining;
  }

  /** What the points that were read are. Shades that were rescaled have no black and white. */
  Meaning meaning(Mosaic mosaic) {
    Meaning stored = mosaic.parts.get(0).tile().source().meaning();
    return stored instanceof MeasuredShades && !asStored ? Numbers.MEASURED : stored;
  }

  /** Of all points that were read, kept or not. */
  Summary summary() {
    return census.summary(window.width, window.height);
  }

  /** Takes the points of one tile. */
  private final class TileSink implements RasterReader.RowSink {
    private final Tile tile;
    private final Rectangle place;
    private final Rectangle wanted;

    /** Its share of the columns and rows that are kept. */
    private final Rectangle kept;

    /** The parts that are counted already. */
    private final List<Rectangle> counted;

    private final boolean fromEast;
    private final boolean fromSouth;
    private final float mark;
    private final Rescaling toMetres;
    private final Rescaling ofEachPoint;
    private final ValueCensus stored;

    /** It grows with what is really there, so a false header costs no memory. */
    private float[] values = new float[0];

    TileSink(Mosaic.Part part, List<Rectangle> counted, boolean lone) {
      this.counted = counted;
      tile = part.tile();
      place = part.place();
      wanted = place.intersection(window);
      int left = keptBefore(wanted.x - window.x);
      int first = keptBefore(wanted.y - top);
      kept =
          new Rectangle(
              left,
              first,
              keptBefore(wanted.x + wanted.width - window.x) - left,
              keptBefore(wanted.y + wanted.height - top) - first);
      MapMetadata told = tile.source().metadata();
      GeoTransform transform = told.transform();
      fromEast = transform != null && transform.stepX() < 0;
      fromSouth = transform != null && transform.stepY() > 0;
      mark = (float) told.noData();
      Meaning meaning = tile.source().meaning();
      boolean measured = !(meaning instanceof Shades) && meaning != Numbers.METRES;
      toMetres = measured ? told.toMetres(guesses) : Rescaling.NONE;
      // Tiles may differ in their units, and depths must be turned over.
      ofEachPoint =
          measured && lone && toMetres.scale() > 0 && told.ofEachPoint().scale() > 0
              ? told.ofEachPoint()
              : toMetres;
      stored = new ValueCensus(measured);
    }

    private int keptBefore(int place) {
      return Math.floorDiv(place + step - 1, step);
    }

    float[] read() {
      Rectangle inFile =
          new Rectangle(
              fromEast ? place.x + place.width - wanted.x - wanted.width : wanted.x - place.x,
              fromSouth ? place.y + place.height - wanted.y - wanted.height : wanted.y - place.y,
              wanted.width,
              wanted.height);
      return tile.map()
          .decode(
              tile.format(),
              () -> {
                tile.source().points().read(inFile, this);
                return heights();
              });
    }

    private float[] heights() {
      grow(kept.width * kept.height);
      stored.clearMarks(values, guesses);
      census.include(stored, toMetres);
      for (int i = 0; i < values.length; i++) {
        float height = ofEachPoint.of(values[i]);
        values[i] = height != noData && Float.isFinite(height) ? height : Float.NaN;
      }
      return values;
    }

    @Override
    public void accept(int row, int column, int count, float[][] bands) {
      int y = place.y + (fromSouth ? place.height - 1 - row : row);
      if (y < wanted.y || y >= wanted.y + wanted.height) {
        return;
      }
      boolean keep = y >= top && (y - top) % step == 0;
      int start = ((y - top) / step - kept.y) * kept.width - kept.x;
      for (int i = 0; i < count; i++) {
        int x = place.x + (fromEast ? place.width - 1 - column - i : column + i);
        float value = bands[0][i];
        if (x < wanted.x
            || x >= wanted.x + wanted.width
            || value == mark
            || !(Math.abs(value) < ABSURD)) {
          continue;
        }
        if (step == 1 || isNew(x, y, value)) {
          stored.add(value);
        }
        if (keep && (x - window.x) % step == 0) {
          int point = start + (x - window.x) / step;
          grow(point + 1);
          values[point] = value;
        }
      }
    }

    /** Whether a point belongs in the summary of a map that is thinned. */
    private boolean isNew(int x, int y, float value) {
      for (int i = 0; i < counted.size(); i++) {
        if (counted.get(i).contains(x, y)) {
          return false;
        }
      }
      return ofEachPoint.of(value) != noData;
    }

    private void grow(int length) {
      int had = values.length;
      if (length > had) {
        values =
            Arrays.copyOf(
                values,
                (int) Math.min((long) kept.width * kept.height, Math.max(1 << 16, 8L * length)));
        Arrays.fill(values, had, values.length, Float.NaN);
      }
    }
  }
}
