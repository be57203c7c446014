package dev.understory.jme;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightProbe;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.texture.Image;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.understory.scene.render.Illumination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lights in which the host's own models match the world. */
final class HostLights {
  private static final float GAMMA = 2.2f;
  private static final int PROBE_PIXELS = 4;

  private final DirectionalLight sun = new DirectionalLight();
  private final AmbientLight ambient = new AmbientLight();
  private final LightProbe probe = whiteProbe();
  private final List<Light> all = List.of(sun, ambient, probe);
  private final Vector3f direction = new Vector3f();
  private @Nullable Node lit;

  /**
   * jME's PBR material takes its ambient light as a tint on a probe, and is black in the shade
   * without one.
   */
  private static LightProbe whiteProbe() {
    Image image =
        new Image(
            Image.Format.RGBA8,
            PROBE_PIXELS,
            PROBE_PIXELS,
            0,
            new ArrayList<>(),
            ColorSpace.Linear);
    byte[] white = new byte[4 * PROBE_PIXELS * PROBE_PIXELS];
    Arrays.fill(white, (byte) 0xff);
    for (int face = 0; face < 6; face++) {
      image.addData(BufferUtils.createByteBuffer(white));
    }
    Vector3f[] harmonics = new Vector3f[9];
    Arrays.setAll(harmonics, i -> i == 0 ? new Vector3f(1, 1, 1) : new Vector3f());
    LightProbe probe = new LightProbe();
    probe.setPrefilteredMap(new TextureCubeMap(image));
    probe.setShCoeffs(harmonics);
    probe.setNbMipMaps(1);
    probe.getArea().setRadius(1e6f);
    probe.setReady(true);
    return probe;
  }

  /** Lights a node, and no other. */
  void addTo(Node node) {
    if (!node.equals(lit)) {
      remove();
      all.forEach(node::addLight);
      lit = node;
    }
  }

  void remove() {
    if (lit != null) {
      all.forEach(lit::removeLight);
      probe.getPrefilteredEnvMap().getImage().dispose();
      lit = null;
    }
  }

  /** Without gamma correction jME's materials add up their light as it is displayed. */
  void match(Illumination light, boolean gammaCorrected) {
    sun.setDirection(direction.set(light.towardsSun()).negateLocal());
    float power = gammaCorrected ? 1 : 1 / GAMMA;
    Vector3f shade = light.ambient();
    Vector3f direct = light.sun();
    ColorRGBA dim =
        ambient
            .getColor()
            .set(
                FastMath.pow(shade.x, power),
                FastMath.pow(shade.y, power),
                FastMath.pow(shade.z, power),
                1);
    sun.getColor()
        .set(
            FastMath.pow(shade.x + direct.x, power) - dim.r,
            FastMath.pow(shade.y + direct.y, power) - dim.g,
            FastMath.pow(shade.z + direct.z, power) - dim.b,
            1);
  }
}
