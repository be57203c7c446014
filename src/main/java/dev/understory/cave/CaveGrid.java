package dev.understory.cave;

import dev.understory.core.BadInputException;
import dev.understory.core.Checksum;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of floor and wall. {@code x} runs east and {@code y} south from the north-west
 * corner, and everything off the map is wall.
 */
public final class CaveGrid {
  /** Tells floor from wall. */
  @FunctionalInterface
  public interface Plan {
    /** Whether the cell is floor. */
    boolean isFloor(int x, int y);
  }

  private final int width;
  private final int height;
  private final int stride;

  // One bit a cell, set for floor, lowest bit westmost. Each row starts a new word.
  private final long[] words;

  CaveGrid(int width, int height, long[] words) {
    this.width = width;
    this.height = height;
    this.stride = stride(width);
    this.words = words;
  }

  /**
   * The grid that {@code plan} describes.
   *
   * @throws BadInputException if it is empty or past the size limit
   */
  public static CaveGrid of(int width, int height, Plan plan) {
    checkSize(width, height);
    CaveGridBuilder site = new CaveGridBuilder(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (plan.isFloor(x, y)) {
          site.dig(x, y);
        }
      }
    }
    return site.grid();
  }

  /** Refuses a size that is empty or past the limit. */
  public static void checkSize(long width, long height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Limits.CAVE_SIDE) {
      throw new BadInputException(
          Words.format(
              "a cave grid of %d x %d cells is outside the limit; each side takes 1 to %d cells",
              width, height, Limits.CAVE_SIDE));
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Whether a cell is floor; false off the map. */
  public boolean isFloor(int x, int y) {
    return x >= 0
        && y >= 0
        && x < width
        && y < height
        && (words[y * stride + (x >> 6)] >>> x & 1) != 0;
  }

  /** The number of floor cells. */
  public int floorCount() {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The share of all cells, the outer ring included, that is floor: 0 to 100. */
  public double floorPercent() {
    return 100.0 * floorCount() / (width * height);
  }

  /** Whether the outer ring is all wall, as it is in every generated grid. */
  public boolean hasRing() {
    return IntStream.range(0, width).noneMatch(x -> isFloor(x, 0) || isFloor(x, height - 1))
        && IntStream.range(0, height).noneMatch(y -> isFloor(0, y) || isFloor(width - 1, y));
  }

  /** Adds the size and every cell to a fingerprint. */
  public void addTo(Checksum checksum) {
    checksum.add(width);
    checksum.add(height);
    Arrays.stream(words).forEach(checksum::add);
  }

  static int stride(int width) {
    return (width + 63) >> 6;
  }

  long[] copyOfWords() {
    return words.clone();
  }

  /** The first column from {@code x} on that is floor, or that is wall; the width if none is. */
  int next(boolean floor, int x, int y) {
    long wanted = -1L << x;
    for (int i = x >> 6; i < stride; i++) {
      long found = (floor ? words[y * stride + i] : ~words[y * stride + i]) & wanted;
      if (found != 0) {
        return Math.min(width, (i << 6) + Long.numberOfTrailingZeros(found));
      }
      wanted = -1L;
    }
    return width;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CaveGrid that
        && width == that.width
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(words);
  }

  /** A line of {@code #} and {@code .} for each row. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        text.append(isFloor(x, y) ? '.' : '#');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
