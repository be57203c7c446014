package dev.understory.scene;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.PhysicsCollisionObject;
import com.jme3.bullet.collision.PhysicsRayTestResult;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;

/** Casts rays for the walker, past its own body, and remembers the last hit. */
final class Feeler {
  private final PhysicsSpace space;
  private final PhysicsCollisionObject own;
  private final List<PhysicsRayTestResult> hits = new ArrayList<>();
  private final Vector3f end = new Vector3f();
  private final Vector3f normal = new Vector3f();

  Feeler(PhysicsSpace space, PhysicsCollisionObject own) {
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

  /** The normal of the surface last hit. It is overwritten by the next hit. */
  Vector3f normal() {
    return normal;
  }
}
