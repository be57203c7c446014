package dev.understory.scene.outdoor.undergrowth;

import com.jme3.math.Vector3f;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Undergrowth;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The tiles of an undergrowth that lie near the eye. Missing ones are made in the background. */
public final class UndergrowthTiles {
  /** Tiles are looked over when the eye has moved so far, and are made so far ahead. In metres. */
  private static final float STRIDE = 6;

  private record Key(int column, int row) {}

  private final Undergrowth undergrowth;
  private final MirroredHeightField terrain;
  private final float reach;
  private final Map<Key, List<PlantInstances>> tiles = new ConcurrentHashMap<>();
  private final Vector3f lookedFrom = new Vector3f(Vector3f.NAN);
  private final List<PlantInstances> squares = new ArrayList<>();
  private int listed;
  private @Nullable Job<Boolean> making;

  UndergrowthTiles(Undergrowth undergrowth, MirroredHeightField terrain, float range) {
    this.undergrowth = undergrowth;
    this.terrain = terrain;
    reach = range + STRIDE;
  }

  /** The squares of all tiles that are ready, in no order. */
  List<PlantInstances> squares() {
    return squares;
  }

  public void follow(Vector3f eye) {
    if (making != null && making.done()) {
      Job<Boolean> finished = making;
      making = null;
      finished.result();
    }
    if (making == null && !(lookedFrom.distance(eye) < STRIDE)) {
      lookedFrom.set(eye);
      tiles.keySet().removeIf(key -> range(key) > reach + Undergrowth.TILE);
      listed = -1;
      List<Key> missing = missing();
      if (!missing.isEmpty()) {
        making = Job.start(2, work -> make(missing, work));
      }
    }
    if (listed != tiles.size()) {
      listed = tiles.size();
      squares.clear();
      tiles.values().forEach(squares::addAll);
    }
  }

  /** Makes the tiles round a spot here and now. */
  public void prepare(Vector3f eye, Work work) {
    lookedFrom.set(eye);
    make(missing(), work);
  }

  public boolean settled() {
    return making == null;
  }

  void dispose() {
    if (making != null) {
      making.cancel();
    }
  }

  private boolean make(List<Key> keys, Work work) {
    work.forEach(
        keys.size(),
        i ->
            tiles.put(
                keys.get(i),
                PlantInstances.of(
                    undergrowth.tile(keys.get(i).column(), keys.get(i).row()), true)));
    return true;
  }

  private List<Key> missing() {
    List<Key> keys = new ArrayList<>();
    for (int row = index(lookedFrom.z - reach); row <= index(lookedFrom.z + reach); row++) {
      for (int column = index(lookedFrom.x - reach);
          column <= index(lookedFrom.x + reach);
          column++) {
        Key key = new Key(column, row);
        if (range(key) < reach && !tiles.containsKey(key)) {
          keys.add(key);
        }
      }
    }
    keys.sort(Comparator.comparingDouble(this::range));
    return keys;
  }

  private static int index(float metres) {
    return (int) Math.floor(metres / Undergrowth.TILE);
  }

  /** To a cube round the ground in the tile's middle, which holds slopes of 45 degrees. */
  private double range(Key key) {
    float half = Undergrowth.TILE / 2;
    float x = key.column() * Undergrowth.TILE + half;
    float z = key.row() * Undergrowth.TILE + half;
    float east = Math.max(0, Math.abs(x - lookedFrom.x) - half);
    float up = Math.max(0, Math.abs(terrain.heightAt(x, z) - lookedFrom.y) - half);
    float south = Math.max(0, Math.abs(z - lookedFrom.z) - half);
    return Math.sqrt(east * east + up * up + south * south);
  }
}
