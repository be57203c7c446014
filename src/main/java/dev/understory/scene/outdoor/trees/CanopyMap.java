package dev.understory.scene.outdoor.trees;

import com.jme3.math.Vector4f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.mesh.texture.Pixels;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.render.Images;
import dev.understory.terrain.Area;
import java.nio.ByteBuffer;
import java.util.List;

/** A map for the shaders of where crowns shade the ground, and where needles gather by trunks. */
public final class CanopyMap {
  private static final int SIZE = 1024;
  private static final float MARGIN = 30;

  private final Vector4f place = new Vector4f(0, 0, 1, 1);
  private final Texture2D texture;

  /** The map of one stand, which can be drawn on any thread. */
  static final class Painted {
    private final Vector4f place;
    private final List<Pixels> mipmaps;

    Painted(Stand stand) {
      Area area = stand.area();
      place =
          new Vector4f(
              area.west() - MARGIN,
              area.north() - MARGIN,
              area.width() + 2 * MARGIN,
              area.depth() + 2 * MARGIN);
      Pixels cover = new Pixels(SIZE, SIZE);
      for (Tree tree : stand.trees()) {
        dab(cover.rgba(), tree, 0, 0.42f * tree.height(), 130);
        dab(cover.rgba(), tree, 1, 0.09f * tree.height(), 190);
      }
      mipmaps = cover.mipmaps();
    }

    private void dab(byte[] cover, Tree tree, int channel, float radius, int strength) {
      float x = (tree.x() - place.x) / place.z * SIZE - 0.5f;
      float y = (tree.z() - place.y) / place.w * SIZE - 0.5f;
      float across = radius / place.z * SIZE;
      float down = radius / place.w * SIZE;
      // The outermost texels stay empty, since all the land beyond reads them.
      for (int row = Math.max(1, (int) (y - down)); row <= Math.min(SIZE - 2, y + down); row++) {
        int last = (int) Math.min(SIZE - 2, x + across);
        for (int column = Math.max(1, (int) (x - across)); column <= last; column++) {
          float u = (column - x) / across;
          float v = (row - y) / down;
          int added = (int) (strength * (1 - u * u - v * v));
          int at = 4 * (row * SIZE + column) + channel;
          if (added > 0) {
            cover[at] = (byte) Math.min(255, (cover[at] & 0xff) + added);
          }
        }
      }
    }
  }

  public CanopyMap(ForestMaterials shared) {
    texture = shared.clamped(List.of(new Pixels(1, 1)));
    shared.template().setTexture("Canopy", texture);
    shared.template().setVector4("CanopyArea", place);
  }

  void show(Painted canopyMap) {
    place.set(canopyMap.place);
    Image shown = texture.getImage();
    if (shown.getWidth() == SIZE) {
      ByteBuffer data = shown.getData(0).clear();
      canopyMap.mipmaps.forEach(level -> data.put(level.rgba()));
      shown.setData(0, data.flip());
    } else {
      Image first = Images.of(canopyMap.mipmaps);
      shown.setWidth(SIZE);
      shown.setHeight(SIZE);
      shown.setMipMapSizes(first.getMipMapSizes());
      shown.setData(0, first.getData(0));
    }
  }
}
