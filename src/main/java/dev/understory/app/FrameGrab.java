package dev.understory.app;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Reads what has been drawn back into a picture. */
final class FrameGrab {
  private FrameGrab() {}

  /** The content of a frame buffer without multisampling, or for null that of the window. */
  static BufferedImage read(
      Renderer renderer, @Nullable FrameBuffer source, int width, int height) {
    ByteBuffer pixels =
        BufferUtils.createByteBuffer(4 * width * height).order(ByteOrder.BIG_ENDIAN);
    renderer.setViewPort(0, 0, width, height);
    renderer.readFrameBufferWithFormat(source, pixels, Image.Format.RGBA8);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      picture.setRGB(i % width, height - 1 - i / width, pixels.getInt(4 * i) >>> 8);
    }
    return picture;
  }
}
