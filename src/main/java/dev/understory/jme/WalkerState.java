package dev.understory.jme;

import com.jme3.app.Application;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.bullet.util.CollisionShapeFactory;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.understory.core.JobSlot;
import dev.understory.forest.Stand;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.cave.OpenCaveColliders;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.MouthColliders;
import dev.understory.scene.physics.Natives;
import dev.understory.scene.physics.StaticBodies;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.Cameras;
import dev.understory.terrain.Spot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks the application's camera through a world, in first person: it climbs slopes and steps,
 * jumps, crouches, swims, climbs ropes and flies, and trunks and rock stop it. It has a Minie
 * physics space of its own, and needs no {@code BulletAppState}. It begins at the level's first
 * view, in the part of the world that {@link UnderstoryState} shows if there is one. Disabling it
 * lets go of the camera.
 *
 * <p>By default it takes the mouse, W A S D, Shift, Space, C and F from the fly camera. Places are
 * in your scene's coordinates, and angles in radians.
 */
public final class WalkerState extends WorldAppState {
  private static final float STEEPEST_LOOK = 1.55f;

  private record Arrival(Colliders colliders, @Nullable GroundColliders ground) {}

  private final JobSlot building = new JobSlot();
  private final WalkerControls controls = new WalkerControls(this);
  private final Map<Spatial, PhysicsRigidBody> obstacles = new LinkedHashMap<>();
  private final Vector3f feet = new Vector3f();

  /** To the right, up and ahead. */
  private final Vector3f wish = new Vector3f();

  private final Vector3f scratch = new Vector3f();

  /** Where the origin of the walker's physics space lies in the scene. */
  private final Vector3f spaceOrigin = new Vector3f();

  private @Nullable Walker walker;
  private @Nullable GroundColliders ground;
  private @Nullable Stand stand;
  private @Nullable Boolean builtUnderground;
  private boolean placed;
  private boolean defaultControls = true;
  private boolean sprinting;
  private boolean flying;
  private float heading;
  private float pitch;

  public WalkerState(World world) {
    super(world);
  }

  /** Puts the feet at a spot, facing its way and looking level. */
  public void moveTo(Spot spot) {
    placed = true;
    feet.set(spot.x(), spot.y(), spot.z());
    heading = spot.heading();
    pitch = 0;
    if (walker != null) {
      followWithAnchor(walker);
      walker.moveTo(feet.subtract(spaceOrigin()));
    }
  }

  /** Where the feet are, and the heading, clockwise from north. */
  public Spot spot() {
    place();
    return new Spot(feet.x, feet.y, feet.z, heading);
  }

  /** Stores where the feet are in {@code store}, and returns that. */
  public Vector3f feet(Vector3f store) {
    place();
    return store.set(feet);
  }

  /** How far it looks above the horizon. */
  public float pitch() {
    return pitch;
  }

  /** Turns the head. */
  public void turn(float right, float up) {
    place();
    heading += right;
    pitch = FastMath.clamp(pitch + up, -STEEPEST_LOOK, STEEPEST_LOOK);
  }

  /**
   * Sets where to go from now on, as it faces. Each share is from -1 to 1, and {@code up} counts in
   * flight and on a rope. On foot, a negative one crouches.
   */
  public void move(float ahead, float right, float up, boolean sprint) {
    wish.set(right, up, ahead);
    sprinting = sprint;
  }

  /** Jumps, if it stands on firm ground. */
  public void jump() {
    if (walker != null) {
      walker.jump();
    }
  }

  public boolean flying() {
    return flying;
  }

  public void setFlying(boolean flying) {
    this.flying = flying;
  }

  /**
   * Sets whether it reads the keys and the mouse itself. Turn that off to drive it with your own.
   */
  public void setDefaultControls(boolean enabled) {
    defaultControls = enabled;
    if (!enabled) {
      controls.release();
    }
  }

  /**
   * Makes a model of yours solid for the walker, with the shape and in the place that it has now.
   */
  public void addObstacle(Spatial model) {
    removeObstacle(model);
    Natives.load();
    Node holder = new Node();
    Spatial copy = model.clone(false);
    copy.setLocalTransform(model.getWorldTransform());
    holder.attachChild(copy);
    obstacles.put(
        model, StaticBodies.fixed(CollisionShapeFactory.createMeshShape(holder), Vector3f.ZERO));
    addObstacles();
  }

  /** Undoes {@link #addObstacle}. */
  public void removeObstacle(Spatial model) {
    PhysicsRigidBody body = obstacles.remove(model);
    if (body != null && walker != null) {
      walker.space().removeCollisionObject(body);
    }
  }

  private void addObstacles() {
    for (PhysicsRigidBody body : obstacles.values()) {
      if (walker != null && !body.isInWorld()) {
        body.setPhysicsLocation(spaceOrigin().negate());
        walker.space().addCollisionObject(body);
      }
    }
  }

  private boolean underground() {
    UnderstoryState shown = sibling(UnderstoryState.class);
    return shown == null ? world().outdoors().isEmpty() : shown.underground();
  }

  private void place() {
    if (!placed) {
      UnderstoryState shown = sibling(UnderstoryState.class);
      moveTo(shown == null ? WorldLandmarks.start(world(), underground()) : shown.start());
    }
  }

  @Override
  protected void initialize(Application app) {
    super.initialize(app);
    place();
    carryCamera();
  }

  @Override
  public void update(float tpf) {
    boolean underground = underground();
    if (builtUnderground == null || builtUnderground != underground) {
      placed &= builtUnderground == null;
      free();
      builtUnderground = underground;
      building.start(1, work -> colliders(underground), this::arrive, this::fail);
    }
    place();
    building.poll();
    if (defaultControls) {
      controls.hold(getApplication());
    }
    if (walker != null) {
      followGrowth();
      advance(walker, tpf);
    }
    carryCamera();
  }

  private void carryCamera() {
    Camera camera = getApplication().getCamera();
    if (walker == null) {
      camera.setLocation(scratch.set(feet).addLocal(0, Walker.EYE_HEIGHT, 0));
    } else {
      camera.setLocation(walker.eye(scratch).addLocal(spaceOrigin()));
      UnderstoryState shown = sibling(UnderstoryState.class);
      if (shown != null) {
        Vector3f rounded = shown.content().roundedEye.set(camera.getLocation());
        walker
            .eye(shown.content().eyeRemainder)
            .subtractLocal(scratch.set(rounded).subtractLocal(spaceOrigin));
      }
    }
    Cameras.aim(camera, heading, pitch);
  }

  private Arrival colliders(boolean underground) {
    Natives.load();
    if (underground) {
      return new Arrival(new CaveColliders(WorldLandmarks.cave(world())), null);
    }
    Outdoors outdoors = world().outdoors().orElseThrow();
    GroundColliders land = new GroundColliders(outdoors.landscape(), outdoors.forest());
    return new Arrival(
        WorldLandmarks.mouth(world())
            .map(
                rock ->
                    OpenCave.of(world())
                        .<Colliders>map(open -> new OpenCaveColliders(land, rock, open))
                        .orElseGet(() -> new MouthColliders(land, rock)))
            .orElse(land),
        land);
  }

  private void arrive(Arrival arrival) {
    ground = arrival.ground();
    walker = new Walker(arrival.colliders(), Vector3f.ZERO);
    followWithAnchor(walker);
    walker.moveTo(feet.subtract(spaceOrigin()));
    stand = null;
    addObstacles();
  }

  private void followGrowth() {
    SeedAgentState agents = sibling(SeedAgentState.class);
    Stand growing =
        agents == null ? null : agents.progress().map(SeedAgentState.Progress::stand).orElse(null);
    if (ground != null && !Objects.equals(growing, stand)) {
      ground.showTrees(growing == null ? world().outdoors().orElseThrow().stand() : growing);
    }
    stand = growing;
  }

  private void advance(Walker body, float seconds) {
    if (body.flying() != flying) {
      body.setFlying(flying);
    }
    boolean aloft = flying || body.holding();
    body.crouch(!flying && wish.y < 0);
    float tilt = aloft ? pitch : 0;
    float level = wish.z * FastMath.cos(tilt);
    scratch.set(
        level * FastMath.sin(heading) + wish.x * FastMath.cos(heading),
        aloft ? wish.z * FastMath.sin(tilt) + wish.y : 0,
        wish.x * FastMath.sin(heading) - level * FastMath.cos(heading));
    body.steer(scratch.divideLocal(Math.max(1, scratch.length())), sprinting);
    try {
      body.advance(seconds);
    } catch (RuntimeException | VirtualMachineError e) {
      // The rock that could not be made is not asked for again, and the walker stops short of it.
      fail(e);
    }
    body.feet(feet).addLocal(spaceOrigin());
    followWithAnchor(body);
  }

  private Vector3f spaceOrigin() {
    return spaceOrigin
        .set(sharedOrigin())
        .addLocal(ground == null ? Vector3f.ZERO : ground.anchor());
  }

  /** Keeps the origin of the physics space near the feet. */
  private void followWithAnchor(Walker body) {
    scratch.set(spaceOrigin());
    if (ground != null && ground.anchorNear(feet.x - sharedOrigin().x, feet.z - sharedOrigin().z)) {
      body.shift(scratch.subtractLocal(spaceOrigin()));
      obstacles.values().forEach(obstacle -> obstacle.setPhysicsLocation(spaceOrigin.negate()));
    }
  }

  @Override
  protected void onDisable() {
    controls.release();
  }

  @Override
  void free() {
    building.drop();
    builtUnderground = null;
    if (walker != null) {
      obstacles.values().forEach(walker.space()::removeCollisionObject);
      walker.close();
      walker = null;
    }
  }
}
