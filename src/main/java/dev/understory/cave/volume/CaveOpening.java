package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Where a cave lies under a land and opens into it. An adit leads down from a knoll, and winds on
 * to a pitch above the cave's own start. Places here are the land's, and the cave's lie {@link
 * #origin} from them.
 */
public final class CaveOpening {
  /** The hole in the ground is this wide and long, and lies so far behind the knoll's middle. */
  private static final float HOLE_HALF_WIDTH = 2.8f;

  private static final float HOLE_HALF_LENGTH = 4.6f;
  private static final float HOLE_BACK = 1.2f;

  /** Metres ahead of the knoll's middle: the adit's sill, and where it begins to wind. */
  private static final float SILL = 3.4f;

  private static final float BEND = -9;
  private static final float SPIRAL_RADIUS = 7;
  private static final float STEP_ANGLE = 0.4f;
  private static final float STEP_DROP = 1.15f;

  /** Metres from the adit's floor up to the ground, and from the cave's top, at the least. */
  private static final float ADIT_COVER = 4.3f;

  private static final float COVER = 5;

  private final float x;
  private final float z;
  private final float aheadX;
  private final float aheadZ;
  private final DoubleBinaryOperator ground;
  private final Vector3f origin;

  /** One at a knoll's middle that faces a heading, in land with such heights, with no cave yet. */
  public CaveOpening(float x, float z, float heading, DoubleBinaryOperator ground) {
    this(
        x,
        z,
        (float) StrictMath.sin(heading),
        (float) -StrictMath.cos(heading),
        ground,
        new Vector3f());
  }

  private CaveOpening(
      float x, float z, float aheadX, float aheadZ, DoubleBinaryOperator ground, Vector3f origin) {
    this.x = x;
    this.z = z;
    this.aheadX = aheadX;
    this.aheadZ = aheadZ;
    this.ground = ground;
    this.origin = origin;
  }

  /**
   * The same with a cave laid under it: its start below the spiral, and all of it below the land.
   */
  CaveOpening over(Cave cave) {
    Vector3f placed = onGround(SPIRAL_RADIUS, BEND).subtractLocal(cave.floor(cave.start()));
    Cave.Box box = cave.bounds();
    float lowest = bend().y - ADIT_COVER;
    float step = Math.max(3, box.size().length() / 400);
    for (float south = box.least().z; south < box.most().z + step; south += step) {
      for (float east = box.least().x; east < box.most().x + step; east += step) {
        lowest = Math.min(lowest, groundAt(placed.x + east, placed.z + south));
      }
    }
    return new CaveOpening(
        x, z, aheadX, aheadZ, ground, placed.setY(lowest - COVER - box.most().y));
  }

  /** The place in the land of the cave's own origin. It is not to be changed. */
  public Vector3f origin() {
    return origin;
  }

  /** A new vector with the floor of the doorway. */
  public Vector3f sill() {
    return onGround(0, SILL).addLocal(0, 0.5f, 0);
  }

  /** A new vector with the ground before the doorway. */
  public Vector3f doorstep() {
    return onGround(0, MouthRock.DOOR + 2.5f);
  }

  private Vector3f bend() {
    return onGround(0, BEND).setY(sill().y - 0.5f * (SILL - BEND));
  }

  private Vector3f onSpiral(int step) {
    double angle = step * STEP_ANGLE;
    return onGround(
            SPIRAL_RADIUS * (1 - (float) StrictMath.cos(angle)),
            BEND - SPIRAL_RADIUS * (float) StrictMath.sin(angle))
        .setY(bend().y - step * STEP_DROP);
  }

  /**
   * The adit's floor from the sill down to about a height, where it ends in the spiral's middle.
   */
  List<Vector3f> adit(float bottom) {
    List<Vector3f> floor = new ArrayList<>(List.of(sill(), bend()));
    for (int step = 1; floor.get(step).y > bottom; step++) {
      floor.add(onSpiral(step));
    }
    floor.add(onGround(SPIRAL_RADIUS, BEND).setY(floor.get(floor.size() - 1).y - 1));
    return floor;
  }

  /**
   * Whether the doorway can be walked up to, and the adit stays under the ground behind the knoll.
   */
  public boolean fits() {
    List<Vector3f> floor =
        new ArrayList<>(List.of(FastMath.interpolateLinear(0.8f, sill(), bend())));
    IntStream.range(0, 16).mapToObj(this::onSpiral).forEach(floor::add);
    for (Vector3f at : floor) {
      for (int side = -2; side <= 2; side += 4) {
        if (Math.min(groundAt(at.x + side, at.z), groundAt(at.x, at.z + side))
            < at.y + ADIT_COVER) {
          return false;
        }
      }
    }
    return Math.abs(sill().y - doorstep().y) < 2;
  }

  /** The place that is so many metres to the side of the knoll's middle, ahead of it, and up. */
  public Vector3f inLand(float aside, float up, float ahead) {
    return onGround(aside, ahead).addLocal(0, up, 0);
  }

  private Vector3f onGround(float aside, float ahead) {
    float east = x + aside * aheadZ + ahead * aheadX;
    float south = z + ahead * aheadZ - aside * aheadX;
    return new Vector3f(east, groundAt(east, south), south);
  }

  private float groundAt(float east, float south) {
    return (float) ground.applyAsDouble(east, south);
  }

  private float aside(float east, float south) {
    return (east - x) * aheadZ - (south - z) * aheadX;
  }

  /** How many metres a spot lies ahead of the knoll's middle. */
  public float ahead(float east, float south) {
    return (east - x) * aheadX + (south - z) * aheadZ;
  }

  /**
   * The knoll's middle and the way that it faces, as x, z, x, z. Ground.frag cuts its hole by them.
   */
  public Vector4f placeAndHeading() {
    return new Vector4f(x, z, aheadX, aheadZ);
  }

  /** Whether the ground is left out at a spot. The knoll hides all of that hole. */
  public boolean isInTheHole(float east, float south) {
    return FastMath.sqr(FastMath.sqr(aside(east, south) / HOLE_HALF_WIDTH))
            + FastMath.sqr(FastMath.sqr((ahead(east, south) + HOLE_BACK) / HOLE_HALF_LENGTH))
        < 1;
  }

  /** Whether a place is past the doorway, or anywhere else well under the ground. */
  public boolean isInside(Vector3f at) {
    float up = at.y - groundAt(at.x, at.z);
    return up < -1 || (up < 2.6f && isInTheHole(at.x, at.z));
  }
}
