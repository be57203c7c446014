package dev.understory.app.window;

import com.jme3.app.Application;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What has been drawn, read back on the render thread. Any thread may make it a picture. */
public final class FrameGrab {
  private final int width;
  private final int height;
  private final int[] rgba;

  /** Reads a frame buffer without multisampling, or for null the window. */
  public FrameGrab(Renderer renderer, @Nullable FrameBuffer source, int width, int height) {
    this.width = width;
    this.height = height;
    rgba = new int[width * height];
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * rgba.length).order(ByteOrder.BIG_ENDIAN);
    renderer.setViewPort(0, 0, width, height);
    renderer.readFrameBufferWithFormat(source, pixels, Image.Format.RGBA8);
    pixels.asIntBuffer().get(rgba);
    BufferUtils.destroyDirectBuffer(pixels);
  }

  /** The frame that is about to be shown. For {@code postRender}. */
  public static FrameGrab ofWindow(Application app) {
    Camera window = app.getGuiViewPort().getCamera();
    return new FrameGrab(app.getRenderer(), null, window.getWidth(), window.getHeight());
  }

  public BufferedImage picture() {
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[width];
    for (int row = 0; row < height; row++) {
      int first = (height - 1 - row) * width;
      Arrays.setAll(line, column -> rgba[first + column] >>> 8);
      picture.getRaster().setDataElements(0, row, width, 1, line);
    }
    return picture;
  }
}
