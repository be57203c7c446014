package dev.understory.mesh.texture;

import java.util.ArrayList;
import java.util.List;

/**
 * An image of four bytes a pixel: sRGB red, green and blue, then alpha. The first row is at texture
 * coordinate v = 0. The array is shared and not copied.
 */
public final class Pixels {
  private static final int OPAQUE_FROM = 128;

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
    int at = 4 * (y * width + x);
    rgba[at] = toByte(red);
    rgba[at + 1] = toByte(green);
    rgba[at + 2] = toByte(blue);
    rgba[at + 3] = toByte(alpha);
  }

  /** Sets every pixel. */
  public void fill(float red, float green, float blue, float alpha) {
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

  /**
   * This image and its halvings down to one pixel, for a cut-out. Plain averaging would thin the
   * shape away with distance, so each level's alpha is scaled to keep the coverage (Castaño 2010).
   */
  public List<Pixels> cutOutMipmaps() {
    List<Pixels> levels = new ArrayList<>(List.of(this));
    double coverage = coverage();
    for (Pixels level = this; level.width > 1 || level.height > 1; ) {
      level = level.halved();
      levels.add(level.covering(coverage));
    }
    return levels;
  }

  /** Half the size. Colours are weighted by alpha, so that what is cut away does not tint them. */
  public Pixels halved() {
    Pixels half = new Pixels(Math.max(1, width / 2), Math.max(1, height / 2));
    int right = width > 1 ? 4 : 0;
    int above = height > 1 ? 4 * width : 0;
    int[] corners = {0, right, above, above + right};
    for (int i = 0; i < half.width * half.height; i++) {
      int first = 8 * (i / half.width * width + i % half.width);
      int alphas = 0;
      for (int corner : corners) {
        alphas |= rgba[first + corner + 3];
      }
      if (alphas == 0) {
        System.arraycopy(rgba, first, half.rgba, 4 * i, 4);
        continue;
      }
      int weights = 0;
      for (int corner : corners) {
        weights += (rgba[first + corner + 3] & 0xff) + 1;
      }
      for (int channel = 0; channel < 3; channel++) {
        int sum = weights / 2;
        for (int corner : corners) {
          sum += (rgba[first + corner + channel] & 0xff) * ((rgba[first + corner + 3] & 0xff) + 1);
        }
        half.rgba[4 * i + channel] = (byte) (sum / weights);
      }
      half.rgba[4 * i + 3] = (byte) ((weights - 2) / 4);
    }
    return half;
  }

  private Pixels covering(double coverage) {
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
    Pixels scaled = new Pixels(width, height);
    System.arraycopy(rgba, 0, scaled.rgba, 0, rgba.length);
    for (int at = 3; at < rgba.length; at += 4) {
      scaled.rgba[at] = (byte) Math.min(255, (rgba[at] & 0xff) * OPAQUE_FROM / threshold);
    }
    return scaled;
  }

  private static byte toByte(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value * 255 + 0.5f)));
  }
}
