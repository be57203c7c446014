package dev.understory.scene.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.ManifoldPoints;
import com.jme3.bullet.collision.PersistentManifolds;
import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.collision.PhysicsRayTestResult;
import com.jme3.bullet.collision.PhysicsSweepTestResult;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.ConvexShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** Casts rays and shapes for the walker, past its own body, and remembers the last hit. */
final class SweepTester {
  /** The capsule may sink so many metres into a solid, from where Minie pushes it out again. */
  private static final float SKIN = 0.05f;

  private final PhysicsSpace space;
  private final PhysicsCollisionObject own;
  private final List<PhysicsRayTestResult> hits = new ArrayList<>();
  private final List<PhysicsSweepTestResult> bumps = new ArrayList<>();
  private final ConvexShape head = new SphereCollisionShape(Walker.RADIUS);
  private final ConvexShape core =
      new CapsuleCollisionShape(
          Walker.RADIUS - SKIN, Walker.HEIGHT - Walker.STEP_HEIGHT - 2 * Walker.RADIUS);
  private final ConvexShape crouchedCore = new SphereCollisionShape(Walker.RADIUS - SKIN);
  private final Transform before = new Transform();
  private final Transform after = new Transform();
  private final Vector3f end = new Vector3f();
  private final Vector3f normal = new Vector3f();

  SweepTester(PhysicsSpace space, PhysicsCollisionObject own) {
    this.space = space;
    this.own = own;
  }

  /** Metres to the first solid along a unit direction; infinite if there is none within reach. */
  float distance(Vector3f from, Vector3f direction, float reach) {
    space.rayTestRaw(from, end.scaleAdd(reach, direction, from), hits);
    float nearest = Float.POSITIVE_INFINITY;
    for (int i = 0; i < hits.size(); i++) {
      PhysicsRayTestResult hit = hits.get(i);
      if (!hit.getCollisionObject().equals(own) && hit.getHitFraction() < nearest) {
        nearest = hit.getHitFraction();
        hit.getHitNormalLocal(normal);
      }
    }
    return nearest * reach;
  }

  /** Whether the walker's head, moved by {@code way}, would strike a surface that faces down. */
  boolean strikesOverhang(Vector3f centre, Vector3f way) {
    return sweep(head, centre, way) < 1 && normal.y < -0.1f;
  }

  /**
   * The height of the lowest point at which the last physics step touched a solid; infinite if
   * none.
   */
  float lowestContact() {
    float lowest = Float.POSITIVE_INFINITY;
    for (long manifold : space.listManifoldIds()) {
      for (int i = 0; i < PersistentManifolds.countPoints(manifold); i++) {
        ManifoldPoints.getPositionWorldOnA(PersistentManifolds.getPointId(manifold, i), end);
        lowest = Math.min(lowest, end.y);
      }
    }
    return lowest;
  }

  /**
   * The share of {@code way}, from 0 to 1, that the walker's capsule can go before it is stopped.
   */
  float freeShare(Vector3f centre, Vector3f way, boolean crouched) {
    return sweep(crouched ? crouchedCore : core, centre, way);
  }

  private float sweep(ConvexShape shape, Vector3f from, Vector3f way) {
    if (way.lengthSquared() < 1e-8f) {
      return 1;
    }
    before.setTranslation(from);
    after.getTranslation().set(from).addLocal(way);
    space.sweepTest(shape, before, after, bumps);
    float nearest = 1;
    for (int i = 0; i < bumps.size(); i++) {
      PhysicsSweepTestResult bump = bumps.get(i);
      if (!bump.getCollisionObject().equals(own)
          && bump.getHitFraction() < nearest
          && bump.getHitNormalLocal(end).dot(way) < 0) {
        nearest = bump.getHitFraction();
        normal.set(end);
      }
    }
    return nearest;
  }

  /** The normal of the surface last hit. It is overwritten by the next hit. */
  Vector3f normal() {
    return normal;
  }
}
