package dev.understory.scene.render;

import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.mesh.texture.Pixels;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Carries painted pixels into jME, for shaders that take their bytes as they are. */
public final class Images {
  private Images() {}

  /** A new image of a picture and its halvings. Drivers are slow to make those themselves. */
  public static Image of(List<Pixels> mipmaps) {
    int[] sizes = mipmaps.stream().mapToInt(level -> level.rgba().length).toArray();
    ByteBuffer data = BufferUtils.createByteBuffer(Arrays.stream(sizes).sum());
    mipmaps.forEach(level -> data.put(level.rgba()));
    Pixels full = mipmaps.get(0);
    return new Image(
        Image.Format.RGBA8, full.width(), full.height(), data.flip(), sizes, ColorSpace.Linear);
  }
}
