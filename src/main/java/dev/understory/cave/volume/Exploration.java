package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a player has seen of a cave, which of its crystals are taken, and which are set down again.
 */
public final class Exploration {
  /** Places are uncovered so many metres away, if nothing is between. */
  private static final float SIGHT = 24;

  /** A crystal is picked up from so many metres away, and a lamp from a little further. */
  private static final float PICKUP_REACH = 1.4f;

  private static final float LAMP_REACH = 2.5f;

  private final Cave cave;
  private final List<Vector3f> crystalFloors;
  private final Set<Integer> taken = new LinkedHashSet<>();
  private final List<Vector3f> lamps = new ArrayList<>();
  private final BitSet seen = new BitSet();
  private final Vector3f lookedFrom = new Vector3f(Vector3f.POSITIVE_INFINITY);
  private int version;

  public Exploration(Cave cave) {
    this.cave = cave;
    crystalFloors = cave.crystals().stream().map(cave::floor).toList();
  }

  /** Looks around from some feet, and returns the place of the crystal that is picked up there. */
  public OptionalInt visit(Vector3f feet) {
    if (!(lookedFrom.distance(feet) < 0.7f * Cell.SIZE)) {
      lookedFrom.set(feet);
      uncover(feet);
    }
    for (int i = 0; i < crystalFloors.size(); i++) {
      if (isAt(feet, crystalFloors.get(i), PICKUP_REACH) && taken.add(cave.crystals().get(i))) {
        version++;
        return OptionalInt.of(cave.crystals().get(i));
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isAt(Vector3f feet, Vector3f floor, float reach) {
    return FastMath.sqr(feet.x - floor.x) + FastMath.sqr(feet.z - floor.z) < reach * reach
        && Math.abs(feet.y - floor.y) < 2.5f;
  }

  /** Whether a place of the cave's {@link Ways} has been seen. */
  public boolean hasSeen(int place) {
    return seen.get(place);
  }

  /** The places of the crystals that are picked up. */
  public Set<Integer> taken() {
    return Collections.unmodifiableSet(taken);
  }

  /** Where crystals stand as lamps. */
  public List<Vector3f> lamps() {
    return Collections.unmodifiableList(lamps);
  }

  /** How many crystals are taken and not set down. */
  public int carried() {
    return taken.size() - lamps.size();
  }

  /** Takes up a lamp that stands by some feet, and says whether there was one. */
  public boolean takeLamp(Vector3f feet) {
    Optional<Vector3f> near =
        lamps.stream().filter(lamp -> isAt(feet, lamp, LAMP_REACH)).findFirst();
    near.ifPresent(lamps::remove);
    version++;
    return near.isPresent();
  }

  /**
   * Sets a carried crystal down, a step ahead of some feet if there is floor, and says whether it
   * could.
   */
  public boolean setLamp(Vector3f feet, Vector3f ahead) {
    Vector3f chest = feet.add(0, 1, 0);
    for (int halves = 3; halves >= 0 && carried() > 0; halves--) {
      Vector3f over = ahead.mult(halves / 2f).addLocal(chest);
      float drop = cave.rock().distanceToRock(over, new Vector3f(0, -1, 0), 2);
      if (drop > 0 && drop < 2 && cave.rock().inSight(chest, over)) {
        lamps.add(over.subtractLocal(0, drop, 0));
        version++;
        return true;
      }
    }
    return false;
  }

  /** A number that is another whenever anything here may have changed. */
  public int version() {
    return version;
  }

  private void uncover(Vector3f feet) {
    Vector3f eye = feet.add(0, 1.1f, 0);
    Optional<Storey> flat = cave.flat();
    for (int place : cave.ways().near(feet, SIGHT)) {
      if (!seen.get(place)) {
        Vector3f there = cave.floor(place).addLocal(0, 1.1f, 0);
        if (flat.isPresent()
            ? flat.get().narrowest(eye.x, eye.z, there.x, there.z) > 0
            : there.distance(eye) < Cell.SIZE || cave.rock().inSight(eye, there)) {
          seen.set(place);
          version++;
        }
      }
    }
  }

  /** Whether a cell of a flat cave is seen floor, or a wall or formation next to such floor. */
  public boolean hasSeen(int x, int y) {
    CaveGrid lanes = cave.storeys().get(0).lanes();
    int reach = lanes.isFloor(x, y) ? 0 : 1;
    for (int row = y - reach; row <= y + reach; row++) {
      for (int column = x - reach; column <= x + reach; column++) {
        if (lanes.isFloor(column, row) && seen.get(cave.ways().place(0, column, row))) {
          return true;
        }
      }
    }
    return false;
  }
}
