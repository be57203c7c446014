package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;

/**
 * The player's body, in a physics space of its own. It moves in fixed steps, so the frame rate
 * changes nothing.
 *
 * <p>The capsule floats a step above the ground, which a ray finds. So it never rubs on the ground:
 * it cannot slide or hop at seams, and the ray lifts it up a step. Minie keeps it out of walls and
 * trunks. Crouched, it is a ball. Within reach of a rope it holds on, and goes where it is steered.
 *
 * <pre>
 *    .-.  1.80 m
 *    | |  eye at 1.65
 *    '-'  0.55
 *     :   the ray
 *  ---+---
 * </pre>
 */
public final class Walker implements AutoCloseable {
  /** Seconds in one step. */
  static final float STEP_SECONDS = 1 / 60f;

  static final float RADIUS = 0.35f;
  public static final float HEIGHT = 1.8f;
  public static final float EYE_HEIGHT = 1.65f;
  public static final float STEP_HEIGHT = 0.55f;
  static final float CROUCHED_HEIGHT = STEP_HEIGHT + 2 * RADIUS;
  static final float SLOPE_LIMIT_DEGREES = 46;

  static final float WALK_SPEED = 3.6f;
  static final float SPRINT_SPEED = 7.5f;

  private static final float CROUCHED_SPEED = 2;
  private static final float ROPE_SPEED = 2.6f;

  /** A rope is held from so many metres away, and a climber swings out a little less. */
  private static final float ROPE_REACH = 0.8f;

  private static final float ROPE_SWING = 0.55f;

  /** A course that points up by more than this share leaves the floor, where there is a rope. */
  private static final float UPWARDS = 0.45f;

  private static final float LEVEL_ENOUGH = (float) Math.cos(Math.toRadians(SLOPE_LIMIT_DEGREES));
  private static final float GRAVITY = 16;
  private static final float JUMP_SPEED = 5.4f;
  private static final float FALL_SPEED = 45;
  private static final float CLIMB_SPEED = 7;
  private static final float SWIMMING_DEPTH = 1.35f;
  private static final int SLIDES = 3;

  /**
   * A stone of nearly a step's height touches the capsule's underside before the ray finds it, if
   * the ground rises towards it. The capsule then rides up over it, by so many metres.
   */
  private static final float RIDE = 0.15f;

  private static final int RIDING_STEPS = 8;

  /** Sweeps are dear, so at a walk they are made only for so many steps after a touch. */
  private static final int WARY_STEPS = 60;

  private static final float NEAR = 4;
  private static final float FAR = 30_000;
  private static final float CEILING = 4000;
  private static final float LONGEST_FRAME = 0.5f;
  private static final Vector3f DOWN = new Vector3f(0, -1, 0);

  private final Colliders colliders;
  private final PhysicsSpace space;
  private final PhysicsRigidBody body;
  private final CollisionShape upright;
  private final CollisionShape ball;
  private final SweepTester sweeps;
  private final Vector3f feet = new Vector3f();
  private final Vector3f feetBefore = new Vector3f();
  private final Vector3f lastFirm = new Vector3f();
  private final Vector3f velocity = new Vector3f();
  private final Vector3f wish = new Vector3f();
  private final Vector3f probe = new Vector3f();
  private final Vector3f course = new Vector3f();
  private final Vector3f grip = new Vector3f();
  private boolean sprinting;
  private boolean crouchAsked;
  private boolean crouched;
  private boolean holding;
  private float eyeHeight = EYE_HEIGHT;
  private boolean jumpAsked;
  private boolean flying;
  private boolean grounded;
  private boolean steep;
  private int rescues;
  private int waryFor;
  private int ridingFor;
  private double owed;

  /** Stands a walker among colliders, with its feet at a spot. */
  public Walker(Colliders colliders, Vector3f start) {
    Natives.load();
    this.colliders = colliders;
    // A new space makes itself the one of its thread, which may be the host's.
    PhysicsSpace hosts = PhysicsSpace.getPhysicsSpace();
    space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    if (hosts != null) {
      PhysicsSpace.setLocalThreadPhysicsSpace(hosts);
    }
    space.setGravity(Vector3f.ZERO);
    upright = new CapsuleCollisionShape(RADIUS, HEIGHT - CROUCHED_HEIGHT);
    ball = new SphereCollisionShape(RADIUS);
    body = new PhysicsRigidBody(upright, 80);
    body.setAngularFactor(0);
    body.setFriction(0);
    body.setEnableSleep(false);
    space.addCollisionObject(body);
    sweeps = new SweepTester(space, body);
    moveTo(start);
  }

  /** The walker's own space, to which further fixed bodies may be added. */
  public PhysicsSpace space() {
    return space;
  }

  /** Puts the feet at a spot, at rest. */
  public void moveTo(Vector3f spot) {
    feet.set(spot);
    feetBefore.set(spot);
    lastFirm.set(spot);
    velocity.zero();
    grounded = false;
    body.setPhysicsLocation(probe.set(spot).addLocal(0, centre(), 0));
  }

  /**
   * Goes on as it was in a space whose origin has been moved, so that all places change by this.
   */
  public void shift(Vector3f change) {
    feet.addLocal(change);
    feetBefore.addLocal(change);
    lastFirm.addLocal(change);
    body.setPhysicsLocation(body.getPhysicsLocation(probe).addLocal(change));
  }

  /**
   * Sets where to go from now on: a direction of length 0 to 1, whose y counts only in flight and
   * on a rope.
   */
  public void steer(Vector3f direction, boolean sprint) {
    wish.set(direction);
    sprinting = sprint;
  }

  /** Jumps at the next step, if the ground is then firm. */
  public void jump() {
    jumpAsked = true;
  }

  /** Sets whether to crouch. It stands up again only where there is room. */
  public void crouch(boolean wanted) {
    crouchAsked = wanted;
  }

  public boolean crouched() {
    return crouched;
  }

  /** Whether it has a rope or a ladder in hand. */
  public boolean holding() {
    return holding;
  }

  /** Switches between walking and flying. Solids stop a flyer too. */
  public void setFlying(boolean fly) {
    flying = fly;
    grounded = false;
    velocity.zero();
  }

  public boolean flying() {
    return flying;
  }

  /** Whether it stands, swims or holds a rope. */
  public boolean grounded() {
    return grounded;
  }

  /** How often it had nothing at all beneath it, and was put back on its last firm ground. */
  public int rescues() {
    return rescues;
  }

  /** Stores the position of the feet in {@code store}, and returns that. */
  public Vector3f feet(Vector3f store) {
    return store.set(feet);
  }

  /** The same for the eye, between the last two steps so that it moves evenly at any frame rate. */
  public Vector3f eye(Vector3f store) {
    return store
        .interpolateLocal(feetBefore, feet, (float) (owed / STEP_SECONDS))
        .addLocal(0, eyeHeight, 0);
  }

  /** Takes the steps that fall within a frame of so many seconds. */
  public void advance(float seconds) {
    owed += Math.min(seconds, LONGEST_FRAME);
    while (owed >= STEP_SECONDS) {
      owed -= STEP_SECONDS;
      step();
    }
  }

  /** Takes one step; or none, and returns false, while the solids around it are not ready. */
  public boolean step() {
    feetBefore.set(feet);
    if (!colliders.gather(space, feet)) {
      return false;
    }
    takePosture();
    float floor = floorAt(feet.x, feet.z);
    if (floor == Float.NEGATIVE_INFINITY
        && !colliders.isOverADrop(probe.set(feet).addLocal(0, centre(), 0))) {
      rescues++;
      moveTo(lastFirm);
      return true;
    }
    holding = !flying && colliders.rope(feet, grip) < ROPE_REACH;
    if (flying) {
      fly(Float.isFinite(floor) ? feet.y - floor : NEAR);
    } else if (holding) {
      climb(floor);
    } else {
      walk(floor);
    }
    jumpAsked = false;
    if (waryFor > 0 || velocity.length() * STEP_SECONDS > RADIUS / 2) {
      slideAlongSolids();
    }
    body.setLinearVelocity(velocity);
    space.update(STEP_SECONDS, 0);
    float contact = sweeps.lowestContact();
    waryFor = Float.isFinite(contact) ? WARY_STEPS : Math.max(0, waryFor - 1);
    boolean underfoot = contact - feet.y < STEP_HEIGHT + 0.85f * RIDE && wish.lengthSquared() > 0;
    ridingFor = underfoot && isGroundBeyond(floor) ? RIDING_STEPS : Math.max(0, ridingFor - 1);
    body.getPhysicsLocation(feet).subtractLocal(0, centre(), 0);
    if (!grounded && velocity.y > 0) {
      // A roof ends a jump.
      velocity.y = Math.min(velocity.y, body.getLinearVelocity(probe).y);
    }
    return true;
  }

  /** Whether what it touches is a stone with ground behind it, and no ledge. */
  private boolean isGroundBeyond(float floor) {
    course.set(wish).setY(0).normalizeLocal().multLocal(RADIUS + STEP_HEIGHT);
    return floorAt(feet.x + course.x, feet.z + course.z) - floor <= STEP_HEIGHT && !steep;
  }

  private float height() {
    return crouched ? CROUCHED_HEIGHT : HEIGHT;
  }

  private float centre() {
    return (height() + STEP_HEIGHT) / 2;
  }

  private void takePosture() {
    if (crouchAsked != crouched && (crouchAsked || hasRoomToStand())) {
      crouched = crouchAsked;
      body.setCollisionShape(crouched ? ball : upright);
      body.setPhysicsLocation(probe.set(feet).addLocal(0, centre(), 0));
      waryFor = WARY_STEPS;
    }
    float wanted = height() - (HEIGHT - EYE_HEIGHT);
    eyeHeight += FastMath.clamp(wanted - eyeHeight, -4 * STEP_SECONDS, 3 * STEP_SECONDS);
  }

  private boolean hasRoomToStand() {
    return sweeps.freeShare(
            probe.set(feet).addLocal(0, centre(), 0),
            course.set(0, HEIGHT - CROUCHED_HEIGHT + 0.05f, 0),
            true)
        == 1;
  }

  /** With a rope in hand no slope is too steep. Only on firm floor can it be let go of. */
  private void climb(float floor) {
    boolean standing = !steep && feet.y - floor <= STEP_HEIGHT;
    float speed = standing ? pace() : ROPE_SPEED * (sprinting ? 1.6f : 1);
    approach(wish.x * speed, wish.y * speed, wish.z * speed, 45);
    grounded = true;
    if (standing) {
      lastFirm.set(feet.x, floor, feet.z);
    } else {
      probe.scaleAdd(STEP_SECONDS, velocity, feet);
      float excess = colliders.rope(probe, grip) - ROPE_SWING;
      if (excess > 0 && Float.isFinite(excess)) {
        velocity.addLocal(
            grip.subtractLocal(probe)
                .normalizeLocal()
                .multLocal(Math.min(excess / STEP_SECONDS, speed + 1)));
      }
    }
    float ahead = floorAt(feet.x + velocity.x * STEP_SECONDS, feet.z + velocity.z * STEP_SECONDS);
    float toFloor = FastMath.clamp((ahead - feet.y) / STEP_SECONDS, -CLIMB_SPEED, CLIMB_SPEED);
    boolean settles = !steep && wish.y < UPWARDS && feet.y - ahead <= STEP_HEIGHT;
    // Past a steep face it is the body that slides, so that the feet can go down a narrow hole.
    velocity.y = settles ? toFloor : steep ? velocity.y : Math.max(velocity.y, toFloor);
    waryFor = WARY_STEPS;
  }

  private float pace() {
    return crouched ? CROUCHED_SPEED : sprinting ? SPRINT_SPEED : WALK_SPEED;
  }

  private void walk(float floor) {
    float gap = feet.y - floor;
    grounded = grounded ? gap <= STEP_HEIGHT + 0.05f : velocity.y <= 0 ? gap <= 0.02f : gap < 0;
    boolean firm = grounded && !steep;
    if (firm) {
      lastFirm.set(feet.x, floor, feet.z);
    }
    boolean wading = colliders.waterLevel(feet.x, feet.z) - feet.y > STEP_HEIGHT;
    float speed = pace() * (wading ? 0.55f : 1);
    approach(wish.x * speed, velocity.y, wish.z * speed, grounded ? 45 : 9);
    float ahead = keepOffSteepGround(floor) + (ridingFor > 0 ? RIDE : 0);
    if (jumpAsked && firm) {
      grounded = false;
      velocity.y = JUMP_SPEED;
      return;
    }
    float toFloor = (ahead - feet.y) / STEP_SECONDS;
    if (grounded && feet.y - ahead <= STEP_HEIGHT + 0.05f) {
      velocity.y =
          Math.abs(ahead - feet.y) < 1e-3f
              ? 0
              : FastMath.clamp(toFloor, -CLIMB_SPEED - speed, CLIMB_SPEED);
    } else {
      float falling = Math.max(-FALL_SPEED, (grounded ? 0 : velocity.y) - GRAVITY * STEP_SECONDS);
      grounded = toFloor >= falling;
      velocity.y = grounded ? Math.min(toFloor, CLIMB_SPEED) : falling;
    }
  }

  /**
   * Turns a course up too steep a slope, or under too low a roof, to run along it. Returns the
   * floor after the step.
   */
  private float keepOffSteepGround(float floor) {
    for (int attempt = 0; attempt < 2 && (velocity.x != 0 || velocity.z != 0); attempt++) {
      float x = feet.x + velocity.x * STEP_SECONDS;
      float z = feet.z + velocity.z * STEP_SECONDS;
      float ahead = floorAt(x, z);
      boolean climbable = !steep || ahead <= (grounded ? floor : feet.y) || isStep(x, z);
      if (climbable && !meetsOverhang(ahead)) {
        return ahead;
      }

      course.set(sweeps.normal().x, 0, sweeps.normal().z).normalizeLocal();
      // A little more than the uphill part, so that rounding never adds up to a climb.
      float uphill = Math.max(0, -velocity.dot(course)) + 0.05f;
      velocity.addLocal(course.multLocal(uphill));
    }
    velocity.x = 0;
    velocity.z = 0;
    return floor;
  }

  /**
   * Whether the steep face just found is a stone's or a kerb's: a step's length on, the ground is
   * firm again or, straight uphill, has risen less than any slope past the limit would. The crest
   * of a ridge may thus be a little steeper.
   */
  private boolean isStep(float x, float z) {
    course.set(sweeps.normal()).negateLocal();
    boolean low = withinAStep(x, z, course) || (withinAStep(x, z, course.set(velocity)) && !steep);
    // The caller goes on with the face itself.
    floorAt(x, z);
    return low;
  }

  private boolean withinAStep(float x, float z, Vector3f way) {
    way.setY(0).normalizeLocal().multLocal(STEP_HEIGHT);
    return Math.abs(floorAt(x + way.x, z + way.z) - feet.y) <= STEP_HEIGHT;
  }

  /** A roof would press the floating capsule down against the ray that lifts it, and wedge it. */
  private boolean meetsOverhang(float floorAhead) {
    return waryFor > 0
        && sweeps.strikesOverhang(
            probe.set(feet).addLocal(0, height() - RADIUS, 0),
            course.set(velocity).multLocal(STEP_SECONDS).setY(Math.max(0, floorAhead - feet.y)));
  }

  /** Minie sees a contact only after the step, which is too late for a fast or a squeezed body. */
  private void slideAlongSolids() {
    probe.set(feet).addLocal(0, centre(), 0);
    for (int attempt = 0; attempt < SLIDES; attempt++) {
      float free = sweeps.freeShare(probe, course.set(velocity).multLocal(STEP_SECONDS), crouched);
      if (free == 1) {
        return;
      }
      float inwards = velocity.dot(sweeps.normal());

      velocity.subtractLocal(
          course.set(sweeps.normal()).multLocal(inwards * (1 - 0.9f * free) - 0.01f));
    }
    velocity.multLocal(
        0.9f * sweeps.freeShare(probe, course.set(velocity).multLocal(STEP_SECONDS), crouched));
  }

  private void fly(float altitude) {
    float speed = Math.min(150, (9 + 0.2f * Math.max(0, altitude)) * (sprinting ? 3 : 1));
    approach(
        wish.x * speed,
        altitude > CEILING ? Math.min(0, wish.y * speed) : wish.y * speed,
        wish.z * speed,
        6 * speed);
    velocity.y = Math.max(velocity.y, Math.min(CLIMB_SPEED, -altitude / STEP_SECONDS));
  }

  /** Changes the velocity towards a target, by at most an acceleration in m/s². */
  private void approach(float x, float y, float z, float acceleration) {
    float change = course.set(x, y, z).subtractLocal(velocity).length();
    if (change <= acceleration * STEP_SECONDS) {
      velocity.set(x, y, z);
    } else {
      velocity.addLocal(course.multLocal(acceleration * STEP_SECONDS / change));
    }
  }

  /** The height that would carry the feet at a spot, and as a side effect whether it is steep. */
  private float floorAt(float x, float z) {
    probe.set(x, feet.y + centre(), z);
    float depth = sweeps.distance(probe, DOWN, NEAR);
    if (depth == Float.POSITIVE_INFINITY) {
      // A ray can slip through the seam between two bodies, so try again a little to the side.
      depth = sweeps.distance(probe.addLocal(0.011f, 0, 0.007f), DOWN, FAR);
    }
    float ground = probe.y - depth;
    float afloat = colliders.waterLevel(x, z) - SWIMMING_DEPTH;
    steep = Float.isFinite(depth) && ground >= afloat && Math.abs(sweeps.normal().y) < LEVEL_ENOUGH;
    return depth == Float.POSITIVE_INFINITY ? ground : Math.max(ground, afloat);
  }

  /** Lets go of the solids and of the physics space. */
  @Override
  public void close() {
    colliders.release(space);
    space.destroy();
  }
}
