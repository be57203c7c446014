package dev.understory.io.image;

import dev.understory.io.Output;
import dev.understory.mesh.texture.Pixels;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Textures as PNG files, with the first row on top. */
public final class PixelsPng {
  private PixelsPng() {}

  /** The file of a picture, with its alpha or without. */
  public static Output.Content of(Pixels pixels, boolean alpha) {
    return out -> {
      int width = pixels.width();
      BufferedImage image =
          new BufferedImage(
              width,
              pixels.height(),
              alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
      ByteBuffer rgba = ByteBuffer.wrap(pixels.rgba());
      int[] argb = new int[width];
      for (int row = 0; row < pixels.height(); row++) {
        Arrays.setAll(argb, column -> Integer.rotateRight(rgba.getInt(), 8));
        image.getRaster().setDataElements(0, row, width, 1, argb);
      }
      Output.png(image).writeTo(out);
    };
  }
}
