package dev.understory.scene.outdoor.terrain;

import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A texture of square pictures, one under the other, of which any one can be sent anew. */
final class WindowAtlas {
  final Texture2D texture;
  private final Image.Format format;
  private final int side;
  private final int bytes;
  private final ByteBuffer data;

  WindowAtlas(Image.Format format, int side, int pictures) {
    this.format = format;
    this.side = side;
    bytes = side * side * format.getBitsPerPixel() / Byte.SIZE;
    data = BufferUtils.createByteBuffer(bytes * pictures);
    texture = new Texture2D(new Image(format, side, side * pictures, data, ColorSpace.Linear));
    texture.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
  }

  /** The bytes of one picture, which any thread may fill before it is sent. */
  ByteBuffer picture(int index) {
    return data.duplicate().clear().slice(index * bytes, bytes).order(ByteOrder.nativeOrder());
  }

  void send(Renderer renderer, int index) {
    // A texture that has yet to be sent whole will take the picture with it.
    if (!texture.getImage().isUpdateNeeded()) {
      renderer.modifyTexture(
          texture,
          new Image(format, side, side, picture(index), ColorSpace.Linear),
          0,
          index * side);
    }
  }
}
