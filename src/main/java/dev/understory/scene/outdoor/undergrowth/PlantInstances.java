package dev.understory.scene.outdoor.undergrowth;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.scene.render.InstanceBatch;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The plants on one small square of the floor, as the numbers that the shaders read: {@link
 * InstanceBatch#NUMBERS} for each plant, by form. They are shuffled, so any first few are a fair
 * sample.
 */
final class PlantInstances {
  /** In metres; a whole number of squares makes a tile of the undergrowth. */
  static final float SIDE = Undergrowth.TILE / 4;

  static final int HEIGHT = 3;
  static final int RANK = 5;
  static final int LUCK = 6;
  static final int WIDTH = 7;
  private static final float[] NONE = {};

  final Vector3f middle;
  final float halfHeight;

  /** How far any of its plants reaches from the middle, east to west or north to south. */
  final float halfWidth;

  /** From the eye, as last measured by the floor. */
  float range;

  private final Map<String, float[]> forms = new HashMap<>();

  private PlantInstances(List<Tree> plants, boolean thinned) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    float reach = 0;
    Map<String, List<Tree>> sorted = new HashMap<>();
    for (Tree plant : plants) {
      low = Math.min(low, plant.y());
      high = Math.max(high, plant.y() + plant.height());
      reach = Math.max(reach, 2 * plant.crownRadius());
      sorted.computeIfAbsent(plant.grammar(), form -> new ArrayList<>()).add(plant);
    }
    Tree any = plants.get(0);
    middle =
        new Vector3f(
            (index(any.x()) + 0.5f) * SIDE, (low + high) / 2, (index(any.z()) + 0.5f) * SIDE);
    halfHeight = (high - low) / 2;
    halfWidth = SIDE / 2 + reach;
    sorted.forEach((form, some) -> forms.put(form, numbers(some, thinned)));
  }

  /** Sorts plants into the squares that they stand in. Unless {@code thinned}, all have rank 0. */
  static List<PlantInstances> of(List<Tree> plants, boolean thinned) {
    Map<Long, List<Tree>> squares = new TreeMap<>();
    for (Tree plant : plants) {
      long square = ((long) index(plant.z()) << Integer.SIZE) + index(plant.x());
      squares.computeIfAbsent(square, key -> new ArrayList<>()).add(plant);
    }
    return squares.values().stream().map(some -> new PlantInstances(some, thinned)).toList();
  }

  /** Foot and height; heading, rank from 0 to 1 in rising order, luck, and crown radius. */
  float[] plants(String form) {
    return forms.getOrDefault(form, NONE);
  }

  private static int index(float metres) {
    return (int) Math.floor(metres / SIDE);
  }

  private static float[] numbers(List<Tree> plants, boolean thinned) {
    plants.sort(Comparator.comparingDouble(plant -> luck(plant, 0)));
    FloatBuffer out = FloatBuffer.allocate(plants.size() * InstanceBatch.NUMBERS);
    for (Tree plant : plants) {
      out.put(plant.x()).put(plant.y()).put(plant.z()).put(plant.height());
      out.put(FastMath.TWO_PI * luck(plant, 1))
          .put(thinned ? luck(plant, 0) : 0)
          .put(luck(plant, 2));
      out.put(plant.crownRadius());
    }
    return out.array();
  }

  private static float luck(Tree plant, int draw) {
    return (float)
        Rng.unit(Rng.hash(draw, Float.floatToIntBits(plant.x()), Float.floatToIntBits(plant.z())));
  }
}
