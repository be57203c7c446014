package dev.understory.scene.forest;

import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;

/**
 * The map, or one of the eight mirror images of it that lie round it. The trees go on there with
 * the land, so that no edge shows; they are scenery, and no part of the stand.
 */
record Echo(float east, float south, float flipX, float flipZ) {
  /** The map itself comes first. */
  static List<Echo> around(Area map) {
    List<Echo> echoes = new ArrayList<>();
    for (int row : new int[] {0, -1, 1}) {
      for (int column : new int[] {0, -1, 1}) {
        echoes.add(
            new Echo(
                column * map.width(), row * map.depth(), column == 0 ? 1 : -1, row == 0 ? 1 : -1));
      }
    }
    return echoes;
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
