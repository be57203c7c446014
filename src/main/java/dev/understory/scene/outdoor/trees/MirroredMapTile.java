package dev.understory.scene.outdoor.trees;

import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;

/**
 * The map, or one of the eight mirror images of it that lie round it. The trees go on there with
 * the land, so that no edge shows; they are scenery, and no part of the stand.
 */
public record MirroredMapTile(float east, float south, float flipX, float flipZ) {
  /** The map itself comes first. */
  static List<MirroredMapTile> around(Area map) {
    List<MirroredMapTile> mapTiles = new ArrayList<>();
    for (int row : new int[] {0, -1, 1}) {
      for (int column : new int[] {0, -1, 1}) {
        mapTiles.add(
            new MirroredMapTile(
                column * map.width(), row * map.depth(), column == 0 ? 1 : -1, row == 0 ? 1 : -1));
      }
    }
    return mapTiles;
  }

  boolean isMap() {
    return flipX > 0 && flipZ > 0;
  }

  float x(float onMap) {
    return east + flipX * onMap;
  }

  float z(float onMap) {
    return south + flipZ * onMap;
  }
}
