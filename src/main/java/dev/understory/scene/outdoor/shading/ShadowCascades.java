package dev.understory.scene.outdoor.shading;

import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.Area;

/**
 * The shadows of trees, in three cascades round the eye. Where the budget allows, the nearest is
 * cast by swaying meshes each frame. The others are cast by impostors, and only when the eye has
 * moved far or the trees change; one a frame, in turn.
 */
public final class ShadowCascades {
  private static final int CASCADES = 3;
  private static final float MIDDLE_RANGE = 170;

  /** Half the width of the widest cascade, in metres. */
  public static final float FAR_RANGE = 1000;

  private final RenderBudget budget;
  private final Vector3f sun;
  private final Vector3f anchor;
  private final boolean forestGoesOn;
  private final Vector3f right = new Vector3f();
  private final Vector3f up = new Vector3f();
  private final MirroredHeightField terrain;
  private final FrameBuffer target;
  private final Camera[] cameras = new Camera[CASCADES];
  private final Matrix4f[] matrices = new Matrix4f[CASCADES];
  private final Vector3f[] centres = new Vector3f[CASCADES];
  private final Vector3f wanted = new Vector3f();
  private Area forest;
  private int lastCast = -1;
  private boolean allDue;
  private boolean behind = true;

  public ShadowCascades(ForestMaterials shared, MirroredHeightField terrain, boolean forestGoesOn) {
    this.forestGoesOn = forestGoesOn;
    this.terrain = terrain;
    budget = shared.budget;
    sun = shared.sun;
    anchor = shared.pass.anchor;

    forest = terrain.field().area();
    int size = budget.shadowPixels();
    target = newTarget(shared);
    for (int i = 0; i < CASCADES; i++) {
      cameras[i] = new Camera(CASCADES * size, size);
      // A quarter of a pixel keeps rounding from moving the edge.
      cameras[i].setViewPort(
          (i + 0.25f / size) / CASCADES, (i + 1 + 0.25f / size) / CASCADES, 0, 1);
      matrices[i] = new Matrix4f();
      centres[i] = new Vector3f(Vector3f.NAN);
    }
    shared.template().setTexture("ShadowMap", target.getDepthTarget().getTexture());
    shared.template().setParam("Cascades", VarType.Matrix4Array, matrices);
  }

  /** A depth texture with room for all cascades, which is freed with the materials. */
  static FrameBuffer newTarget(ForestMaterials shared) {
    int size = shared.budget.shadowPixels();
    Texture2D depths = shared.own(new Texture2D(CASCADES * size, size, Image.Format.Depth24));
    depths.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    depths.setMagFilter(Texture.MagFilter.Bilinear);
    depths.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
    FrameBuffer buffer = new FrameBuffer(CASCADES * size, size, 1);
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(depths));
    return buffer;
  }

  /** The trees have changed, and now stand in this area. */
  public void renew(Area area) {
    forest = area;
    renew();
  }

  /** Far trees have come or gone. */
  public void renewFar() {
    centres[CASCADES - 1].set(Vector3f.NAN);
    behind = true;
  }

  /** The anchor has moved, so that no cascade is of any use until it is cast again. */
  public void moveAnchor() {
    renew();
    allDue = true;
  }

  /** The sun or a tree has moved. */
  public void renew() {
    for (Vector3f centre : centres) {
      centre.set(Vector3f.NAN);
    }
    behind = true;
  }

  /**
   * Redraws what is due, and tells whether the frame has triangles left for a reflection. The very
   * first casts all the cascades, so that no picture is ever shown without its shadows.
   */
  public boolean cast(RenderManager renderer, Camera eye, RenderPass pass, RenderLayer casters) {
    boolean opening = !begun() || allDue;
    allDue = false;
    boolean due = true;
    behind = false;
    int first = lastCast + 1;
    for (int turn = 0; turn < CASCADES; turn++) {
      int i = (first + turn) % CASCADES;
      float range = aim(i, eye);
      if (i > 0 || budget.caster() == null) {
        if (centres[i].distance(wanted) < range / (i == 0 ? 5 : 10)) {
          continue;
        }
        if (!due && !opening) {
          behind = true;
          continue;
        }
        due = false;
        lastCast = i;
      }
      centres[i].set(wanted);
      fit(matrices[i], range);
      clear(renderer, target, i);
      pass.begin(
          i == 0 ? RenderPass.Purpose.NEAR_SHADOW : RenderPass.Purpose.FAR_SHADOW,
          matrices[i],
          eye.getLocation());
      casters.draw(renderer, pass);
    }
    // The widest cascade holds every tree, which is a quarter of the least budget. A forest that
    // goes
    // on, and the many detail levels of a large land, leave a grade less to spare.
    int spare = budget.grade() - (forestGoesOn ? 1 : 0);
    boolean spent = !due && (spare < 0 || (spare == 0 && lastCast == CASCADES - 1));
    behind |= spent || opening;
    return !opening && !spent;
  }

  /** Draws other casters into the same cascades of another target. */
  void castInto(FrameBuffer other, RenderManager renderer, RenderPass pass, Runnable casters) {
    for (int i = 0; i < CASCADES; i++) {
      clear(renderer, other, i);
      pass.begin(RenderPass.Purpose.FAR_SHADOW, matrices[i], pass.anchoredEye);
      casters.run();
    }
  }

  private void clear(RenderManager renderer, FrameBuffer buffer, int cascade) {
    renderer.getRenderer().setFrameBuffer(buffer);
    renderer.setCamera(cameras[cascade], false);
    renderer.getRenderer().clearBuffers(false, true, false);
  }

  /** Whether every cascade has been cast. */
  public boolean begun() {
    return lastCast >= 0;
  }

  /** Whether the last frame left nothing waiting for its turn. */
  public boolean settled() {
    return !behind;
  }

  public void dispose() {
    target.dispose();
  }

  /** Finds where a cascade should be centred, and returns half its width. */
  private float aim(int cascade, Camera eye) {
    Vector3f from = eye.getLocation();
    if (cascade == 0) {
      eye.getDirection(wanted).multLocal(0.6f * budget.shadowRange()).addLocal(from);
      return budget.shadowRange();
    }
    float range = MIDDLE_RANGE;
    wanted.set(from);
    if (cascade == 2) {
      range = Math.min(FAR_RANGE, 0.75f * Math.max(forest.width(), forest.depth()) + MIDDLE_RANGE);
      wanted.x = within(from.x, forest.centreX() - anchor.x, forest.width() / 2 - 0.65f * range);
      wanted.z = within(from.z, forest.centreZ() - anchor.z, forest.depth() / 2 - 0.65f * range);
    }
    wanted.y = terrain.heightAt(wanted.x + anchor.x, wanted.z + anchor.z);
    return range;
  }

  /** A box along the sun's rays, moved in whole texels so that edges do not crawl. */
  private void fit(Matrix4f matrix, float range) {
    // The ground is foreshortened under a low sun, so the box need not be as high as it is wide.
    float halfHeight = (sun.y + 0.15f) * range + 6;
    Vector3f.UNIT_Y.cross(sun, right).normalizeLocal();
    sun.cross(right, up);
    setRow(matrix, 0, right, range);
    setRow(matrix, 1, up, halfHeight);
    setRow(matrix, 2, sun, -(1.5f * range + 70));
  }

  private void setRow(Matrix4f matrix, int row, Vector3f axis, float half) {
    float texel = 2f / budget.shadowPixels();
    matrix.set(row, 0, axis.x / half);
    matrix.set(row, 1, axis.y / half);
    matrix.set(row, 2, axis.z / half);
    matrix.set(row, 3, -Math.round(axis.dot(wanted) / half / texel) * texel);
  }

  private static float within(float value, float middle, float reach) {
    return reach <= 0 ? middle : Math.max(middle - reach, Math.min(middle + reach, value));
  }
}
