package dev.understory.mesh.texture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * An image of four bytes a pixel: sRGB red, green and blue, then alpha. The first row is at texture
 * coordinate v = 0. The array is shared and not copied.
 */
public final class Pixels {
  public static final int OPAQUE_FROM = 128;

  private final int width;
  private final int height;
  private final byte[] rgba;

  /** A transparent black image. */
  public Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    rgba = new byte[4 * width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public byte[] rgba() {
    return rgba;
  }

  /** One channel, from 0 to 1. */
  public float get(int x, int y, int channel) {
    return (rgba[4 * (y * width + x) + channel] & 0xff) * (1 / 255f);
  }

  /** Sets a pixel; values are clamped to 0 to 1. */
  public void set(int x, int y, float red, float green, float blue, float alpha) {
    set(y * width + x, pack(red, green, blue, alpha));
  }

  /** A pixel as one number, with red in its highest byte; values are clamped to 0 to 1. */
  public static int pack(float red, float green, float blue, float alpha) {
    return toByte(red) << 24 | toByte(green) << 16 | toByte(blue) << 8 | toByte(alpha);
  }

  void set(int pixel, int packed) {
    rgba[4 * pixel] = (byte) (packed >> 24);
    rgba[4 * pixel + 1] = (byte) (packed >> 16);
    rgba[4 * pixel + 2] = (byte) (packed >> 8);
    rgba[4 * pixel + 3] = (byte) packed;
  }

  /** Moves a pixel so many 256ths of the way to a packed one. */
  void blend(int pixel, int packed, int share) {
    for (int channel = 0; channel < 4; channel++) {
      int under = rgba[4 * pixel + channel] & 0xff;
      int over = packed >> (24 - 8 * channel) & 0xff;
      rgba[4 * pixel + channel] = (byte) (under + (((over - under) * share + 128) >> 8));
    }
  }

  public int[] packed() {
    int[] packed = new int[width * height];
    ByteBuffer.wrap(rgba).asIntBuffer().get(packed);
    return packed;
  }

  /** Takes all its pixels from packed ones, and returns itself. */
  public Pixels unpack(int[] packed) {
    ByteBuffer.wrap(rgba).asIntBuffer().put(packed);
    return this;
  }

  /** Copies a picture into a cell of the grid of such pictures. */
  public void paste(Pixels cell, int column, int row) {
    for (int y = 0; y < cell.height; y++) {
      int to = (row * cell.height + y) * width + column * cell.width;
      System.arraycopy(cell.rgba, 4 * y * cell.width, rgba, 4 * to, 4 * cell.width);
    }
  }

  /** Sets every pixel. */
  void fill(float red, float green, float blue, float alpha) {
    set(0, 0, red, green, blue, alpha);
    for (int done = 4; done < rgba.length; done *= 2) {
      System.arraycopy(rgba, 0, rgba, done, Math.min(done, rgba.length - done));
    }
  }

  /** The share of pixels that pass an alpha test at one half. */
  public double coverage() {
    int opaque = 0;
    for (int at = 3; at < rgba.length; at += 4) {
      opaque += (rgba[at] & 0xff) >= OPAQUE_FROM ? 1 : 0;
    }
    return (double) opaque / (width * height);
  }

  /** This image and its halvings down to one pixel. */
  public List<Pixels> mipmaps() {
    return halvings(false);
  }

  /**
   * The same for a cut-out. Plain averaging would thin the shape away with distance, so each
   * level's alpha is scaled to keep the coverage (Castaño 2010).
   */
  public List<Pixels> cutOutMipmaps() {
    List<Pixels> levels = halvings(true);
    double coverage = coverage();
    levels.subList(1, levels.size()).forEach(level -> level.cover(coverage));
    return levels;
  }

  private List<Pixels> halvings(boolean cutOut) {
    List<Pixels> levels = new ArrayList<>(List.of(this));
    for (Pixels level = this; level.width > 1 || level.height > 1; levels.add(level)) {
      level = level.halved(cutOut);
    }
    return levels;
  }

  /**
   * Half the size. A cut-out's colours go by alpha, so that what is cut away does not tint them.
   */
  public Pixels halved(boolean cutOut) {
    Pixels half = new Pixels(Math.max(1, width / 2), Math.max(1, height / 2));
    for (int row = 0; row < half.height; row++) {
      halveRow(half, row, cutOut ? 0xff : 0);
    }
    return half;
  }

  private void halveRow(Pixels half, int row, int weighed) {
    int right = width > 1 ? 4 : 0;
    int above = height > 1 ? 4 * width : 0;
    for (int x = 0; x < half.width; x++) {
      int from = 8 * (row * width + x);
      int to = 4 * (row * half.width + x);
      int a = rgba[from + 3] & 0xff;
      int b = rgba[from + right + 3] & 0xff;
      int c = rgba[from + above + 3] & 0xff;
      int d = rgba[from + above + right + 3] & 0xff;
      half.rgba[to + 3] = (byte) ((a + b + c + d + 2) / 4);
      a = (a & weighed) + 1;
      b = (b & weighed) + 1;
      c = (c & weighed) + 1;
      d = (d & weighed) + 1;
      float share = 1f / (a + b + c + d);
      for (int at = from; at < from + 3; at++) {
        int sum =
            a * (rgba[at] & 0xff)
                + b * (rgba[at + right] & 0xff)
                + c * (rgba[at + above] & 0xff)
                + d * (rgba[at + above + right] & 0xff);
        half.rgba[to + at - from] = (byte) (int) (sum * share + 0.5f);
      }
    }
  }

  private void cover(double coverage) {
    int[] counts = new int[256];
    for (int at = 3; at < rgba.length; at += 4) {
      counts[rgba[at] & 0xff]++;
    }
    // Lowers the alpha that counts as opaque for as long as that brings the coverage nearer.
    int threshold = 255;
    for (int opaque = counts[255]; threshold > 1; opaque += counts[--threshold]) {
      if (opaque + counts[threshold - 1] / 2.0 > coverage * width * height) {
        break;
      }
    }
    for (int at = 3; at < rgba.length; at += 4) {
      rgba[at] = (byte) Math.min(255, (rgba[at] & 0xff) * OPAQUE_FROM / threshold);
    }
  }

  private static int toByte(float value) {
    return Math.max(0, Math.min(255, (int) (value * 255 + 0.5f)));
  }
}
