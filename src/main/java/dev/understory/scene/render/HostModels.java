package dev.understory.scene.render;

import com.jme3.material.Material;
import com.jme3.material.TechniqueDef;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The host's own geometries in one view port, by what they do with shadows. One whose shadow mode
 * was never set, on itself or above it, casts unless it is see-through, and receives if it is lit.
 */
public final class HostModels {
  /** jME's names for the texture whose alpha cuts a surface out. */
  private static final List<String> COLOR_MAPS = List.of("DiffuseMap", "BaseColorMap", "ColorMap");

  public final List<Geometry> casters = new ArrayList<>();
  public final List<Geometry> opaqueReceivers = new ArrayList<>();

  /** Those in the transparent bucket that are cut out, such as leaves. */
  public final List<Geometry> cutOutReceivers = new ArrayList<>();

  private boolean any;

  /** Looks through a view port's scenes. */
  public void gather(ViewPort view) {
    clear();
    for (Spatial scene : view.getScenes().getArray()) {
      gather(scene, RenderQueue.ShadowMode.Inherit);
    }
  }

  /** Lets go of them. */
  public void clear() {
    casters.clear();
    opaqueReceivers.clear();
    cutOutReceivers.clear();
    any = false;
  }

  /** Whether the host draws anything among the world's things. */
  public boolean any() {
    return any;
  }

  /** The texture that cuts a material's surface out, if one does. */
  public static @Nullable Texture cutOutOf(Material material) {
    for (int i = 0;
        i < COLOR_MAPS.size() && material.getParam("AlphaDiscardThreshold") != null;
        i++) {
      if (material.getParamValue(COLOR_MAPS.get(i)) instanceof Texture2D map) {
        return map;
      }
    }
    return null;
  }

  private void gather(Spatial spatial, RenderQueue.ShadowMode inherited) {
    if (spatial.getCullHint() == Spatial.CullHint.Always) {
      return;
    }
    RenderQueue.ShadowMode own = spatial.getLocalShadowMode();
    RenderQueue.ShadowMode mode = own == RenderQueue.ShadowMode.Inherit ? inherited : own;
    if (spatial instanceof Node node) {
      for (int i = 0; i < node.getQuantity(); i++) {
        gather(node.getChild(i), mode);
      }
    } else if (spatial instanceof Geometry geometry
        && !geometry.isGrouped()
        && geometry.getMaterial() != null) {
      sort(geometry, mode);
    }
  }

  private void sort(Geometry geometry, RenderQueue.ShadowMode mode) {
    RenderQueue.Bucket bucket = geometry.getQueueBucket();
    if (bucket == RenderQueue.Bucket.Sky || bucket == RenderQueue.Bucket.Gui) {
      return;
    }
    any = true;
    Material material = geometry.getMaterial();
    boolean opaque = bucket == RenderQueue.Bucket.Opaque;
    boolean solid =
        (opaque || cutOutOf(material) != null)
            && !material.getAdditionalRenderState().isWireframe();
    boolean unset = mode == RenderQueue.ShadowMode.Inherit;
    boolean both = mode == RenderQueue.ShadowMode.CastAndReceive;
    if (unset ? solid : both || mode == RenderQueue.ShadowMode.Cast) {
      casters.add(geometry);
    }
    if (solid && (unset ? isLit(material) : both || mode == RenderQueue.ShadowMode.Receive)) {
      (opaque ? opaqueReceivers : cutOutReceivers).add(geometry);
    }
  }

  private static boolean isLit(Material material) {
    List<TechniqueDef> usual =
        material.getMaterialDef().getTechniqueDefs(TechniqueDef.DEFAULT_TECHNIQUE_NAME);
    return usual != null && usual.get(0).getLightMode() != TechniqueDef.LightMode.Disable;
  }
}
