package dev.understory.cave.volume;

import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds things by where they are on the map, whatever their height. */
final class MapIndex<T> {
  private final float side;
  private final Map<Long, List<T>> squares = new HashMap<>();

  /** An empty one, with squares of so many metres. */
  MapIndex(float side) {
    this.side = side;
  }

  /** Files a thing in every square within {@code reach} metres of a point, along each axis. */
  void add(T thing, Vector3f at, float reach) {
    for (int z = square(at.z - reach); z <= square(at.z + reach); z++) {
      for (int x = square(at.x - reach); x <= square(at.x + reach); x++) {
        squares.computeIfAbsent(key(x, z), key -> new ArrayList<>()).add(thing);
      }
    }
  }

  /** What is filed in the square of a point. */
  List<T> at(float x, float z) {
    return squares.getOrDefault(key(square(x), square(z)), List.of());
  }

  /** A new list of what is filed in the squares around a point, once for each square. */
  List<T> around(Vector3f at, float reach) {
    List<T> things = new ArrayList<>();
    for (int z = square(at.z - reach); z <= square(at.z + reach); z++) {
      for (int x = square(at.x - reach); x <= square(at.x + reach); x++) {
        things.addAll(squares.getOrDefault(key(x, z), List.of()));
      }
    }
    return things;
  }

  private int square(float metres) {
    return (int) Math.floor(metres / side);
  }

  private static long key(int x, int z) {
    return z * 1_000_003L + x;
  }
}
