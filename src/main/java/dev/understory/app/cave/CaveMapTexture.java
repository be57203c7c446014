package dev.understory.app.cave;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.app.ui.Theme;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.export.CaveMapImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A square picture of what has been seen of a cave, north up. */
final class CaveMapTexture {
  private static final ColorRGBA WALL = Theme.colour(0xE4DCC8, 1);
  private static final ColorRGBA FLOOR = Theme.colour(0x5E584F, 1);
  private static final ColorRGBA POOL = Theme.colour(0x2F6479, 1);

  private final Cave cave;
  private final Storey storey;
  private final Exploration exploration;
  private final int pixels;
  private final float metresAPixel;
  private final ByteBuffer data;
  private final Texture2D texture;
  private final ColorRGBA colour = new ColorRGBA();
  private float west;
  private float north;

  /** A blank chart that shows a square of so many metres. */
  CaveMapTexture(Cave cave, Exploration exploration, int pixels, float metres) {
    this.cave = cave;
    storey = cave.storeys().get(0);
    this.exploration = exploration;
    this.pixels = pixels;
    metresAPixel = metres / pixels;
    data = BufferUtils.createByteBuffer(4 * pixels * pixels);
    texture = new Texture2D(new Image(Image.Format.RGBA8, pixels, pixels, data, ColorSpace.Linear));
  }

  Texture2D texture() {
    return texture;
  }

  /** Where a world x lies, from 0 at the left to 1 at the right. */
  float across(float x) {
    return (x - west) / metresAPixel / pixels;
  }

  /** Where a world z lies, from 0 at the top to 1 at the bottom. */
  float down(float z) {
    return (z - north) / metresAPixel / pixels;
  }

  /** Paints it anew around a point. */
  void paint(float centreX, float centreZ) {
    west = metresAPixel * (Math.round(centreX / metresAPixel) - pixels / 2f);
    north = metresAPixel * (Math.round(centreZ / metresAPixel) - pixels / 2f);
    for (int row = 0; row < pixels; row++) {
      for (int column = 0; column < pixels; column++) {
        put(
            column,
            row,
            ground(west + (column + 0.5f) * metresAPixel, north + (row + 0.5f) * metresAPixel));
      }
    }

    mark(cave.start(), CaveMapImage.Mark.START);
    mark(cave.exit(), CaveMapImage.Mark.EXIT);
    for (int crystal : cave.crystals()) {
      if (!exploration.taken().contains(crystal)) {
        mark(crystal, CaveMapImage.Mark.CRYSTAL);
      }
    }
    texture.getImage().setUpdateNeeded();
  }

  private ColorRGBA ground(float x, float z) {
    float seen = seen(x, z);
    if (seen == 0) {
      return ColorRGBA.BlackNoAlpha;
    }
    float inside = storey.clearance(x, z) / metresAPixel;
    float wet = FastMath.saturate(0.5f + 8 * (CaveFloor.WATER_LEVEL - storey.floorAt(x, z)));
    colour
        .interpolateLocal(FLOOR, POOL, wet)
        .interpolateLocal(WALL, FastMath.saturate(1.2f - inside));
    colour.a = seen * FastMath.saturate(inside + 1.2f);
    return colour;
  }

  /** From 0 to 1, blended between the four nearest cells. */
  private float seen(float x, float z) {
    float gridX = x / Cell.SIZE - 0.5f;
    float gridY = z / Cell.SIZE - 0.5f;
    int column = (int) Math.floor(gridX);
    int row = (int) Math.floor(gridY);
    float sum = 0;
    for (int i = 0; i < 4; i++) {
      if (exploration.hasSeen(column + i % 2, row + i / 2)) {
        sum += (1 - Math.abs(gridX - column - i % 2)) * (1 - Math.abs(gridY - row - (i >> 1)));
      }
    }
    // Half way through a wall it is gone, so the far side of a thin one stays secret.
    return Math.max(0, 2 * sum - 1);
  }

  private void mark(int place, CaveMapImage.Mark mark) {
    if (exploration.hasSeen(place)) {
      Vector3f floor = cave.floor(place);
      int column = (int) (pixels * across(floor.x));
      int row = (int) (pixels * down(floor.z));
      mark.paint(
          column,
          row,
          4 + pixels / 120,
          pixels,
          pixels,
          (x, y, rgb) -> put(x, y, Theme.colour(rgb, 1)));
    }
  }

  private void put(int column, int row, ColorRGBA value) {
    data.order(ByteOrder.BIG_ENDIAN)
        .putInt(4 * ((pixels - 1 - row) * pixels + column), value.asIntRGBA());
  }
}
