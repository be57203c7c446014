package dev.understory.app.ui;

import com.jme3.math.FastMath;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Makes backgrounds with round corners, which share a texture for each radius. */
final class RoundedBackgrounds {
  private final Map<Integer, Texture2D> discs = new HashMap<>();

  /** A white one, of a radius in pixels. */
  TbtQuadBackgroundComponent background(int radius) {
    Texture2D disc = discs.computeIfAbsent(radius, RoundedBackgrounds::disc);
    return TbtQuadBackgroundComponent.create(
        disc, 1, radius, radius, radius + 2, radius + 2, 0.05f, false);
  }

  /** Four quarter circles around a middle of two pixels, which is stretched. */
  private static Texture2D disc(int radius) {
    int side = 2 * radius + 2;
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * side * side).order(ByteOrder.BIG_ENDIAN);
    for (int i = 0; i < side * side; i++) {
      int column = i % side;
      int row = i / side;
      double x = Math.max(0, Math.abs(column + 0.5 - side / 2.0) - 1);
      double y = Math.max(0, Math.abs(row + 0.5 - side / 2.0) - 1);
      pixels.putInt(
          0xFFFFFF00 | (int) (255 * FastMath.saturate((float) (radius + 0.5 - Math.hypot(x, y)))));
    }
    Texture2D texture =
        new Texture2D(new Image(Image.Format.RGBA8, side, side, pixels.flip(), ColorSpace.Linear));
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    return texture;
  }
}
