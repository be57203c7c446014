package dev.understory.terrain;

import dev.understory.core.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Fills the hollows of a field with lakes, each up to its spill level or to a greatest depth. */
final class DepressionLakes {
  private static final double LEAST_SQUARE_METRES = 1200;
  private static final float LEAST_DEPTH = 0.8f;

  /** A lake stays this far under its spill level, so that its shore is closed all round. */
  private static final float FREEBOARD = 0.15f;

  private DepressionLakes() {}

  /** The new lakes of hollows that hold no {@code water} yet. */
  static List<Lake> find(HeightField field, Water water, double greatestDepth, Work work) {
    float[] filled =
        DepressionFill.fill(field, Drainage.outlets(field, water.standing(work)), work);
    int points = field.width() * field.height();
    FloodFill hollows =
        new FloodFill(field, (from, to) -> filled[to] == filled[from] && field.at(to) < filled[to]);
    BitSet seen = new BitSet(points);
    BitSet flooded = new BitSet(points);
    List<Lake> lakes = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      if (filled[point] - field.at(point) >= LEAST_DEPTH && !seen.get(point)) {
        IntStream.Builder hollow = IntStream.builder();
        hollows.from(point, seen, hollow);
        int bottom =
            hollow.build().reduce((a, b) -> field.at(b) < field.at(a) ? b : a).orElseThrow();
        float level = (float) Math.min(filled[point] - FREEBOARD, field.at(bottom) + greatestDepth);
        IntStream.Builder under = IntStream.builder();
        int size =
            new FloodFill(field, (from, to) -> field.at(to) < level).from(bottom, flooded, under);
        if (size > 3
            && (double) size * field.cellSize() * field.cellSize() >= LEAST_SQUARE_METRES) {
          lakes.add(new Lake(level, under.build().toArray(), field.width()));
        }
      }
    }
    return lakes;
  }
}
