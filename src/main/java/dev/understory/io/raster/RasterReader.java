package dev.understory.io.raster;

import java.awt.Rectangle;
import java.io.IOException;

/** Hands out a raster's numbers a piece of a row at a time, so that it need not fit in memory. */
public interface RasterReader {
  /** Takes pieces of rows, in any order. */
  interface RowSink {
    /**
     * Takes {@code count} points, from {@code column} on. Each band has an array, which begins with
     * the first of these points. The sink may change the arrays, but not keep them.
     */
    void accept(int row, int column, int count, float[][] bands);
  }

  /** Gives each point of a window once. Points outside it may come too. */
  void read(Rectangle window, RowSink sink) throws IOException;
}
