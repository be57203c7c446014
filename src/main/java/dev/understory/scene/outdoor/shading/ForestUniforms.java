package dev.understory.scene.outdoor.shading;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;

/**
 * The values of the outdoor shaders that change from frame to frame, besides those of the frame
 * itself.
 */
public final class ForestUniforms {
  /** The level at which no water is reflected. */
  public static final float NO_LEVEL = -1e9f;

  /** At the eye; 1 long in a fresh breeze. */
  public final Vector3f wind = new Vector3f();

  /** Where impostors are drawn: east and south of the map, and -1 on each axis that is mirrored. */
  public final Vector2f tileOffset = new Vector2f();

  public final Vector2f tileFlip = new Vector2f(1, 1);

  /**
   * jME copies a float into each material, so three share a vector. {@code Light.glsllib} names
   * them.
   */
  private final Vector3f surroundings = new Vector3f(1, 0, NO_LEVEL);

  /** Only x is used. */
  private final Vector2f treeRange = new Vector2f(1e9f, 0);

  void shareWith(Material material) {
    material.setVector2("TreeRange", treeRange);
    material.setVector3("Wind", wind);
    material.setVector2("TileOffset", tileOffset);
    material.setVector2("TileFlip", tileFlip);
    material.setVector3("Surroundings", surroundings);
  }

  /** The share of the budget's mesh ranges that the trees round the eye leave room for. */
  public float meshRangeShare() {
    return surroundings.x;
  }

  public void setMeshRangeShare(float share) {
    surroundings.x = share;
  }

  /** How deep in the forest the eye is, from 0 to 1. */
  public float forestDepth() {
    return surroundings.y;
  }

  public void setForestDepth(float depth) {
    surroundings.y = depth;
  }

  /** Sets the level of the water whose reflection has been drawn. */
  public void setReflectedLevel(float level) {
    surroundings.z = level;
  }

  /** The range up to which trees are drawn. */
  public float treeRange() {
    return treeRange.x;
  }

  /** For a forest that covers its map, whose canopy is painted on the ground from that range on. */
  public void setTreeRange(float metres) {
    treeRange.x = metres;
  }
}
