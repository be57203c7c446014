package dev.understory.scene.render;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.Statistics;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.VertexBuffer;
import com.jme3.texture.FrameBuffer;
import dev.understory.core.RunFailedException;
import java.util.regex.Pattern;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GL31;
import org.lwjgl.opengl.GL32;

/**
 * The driver, where jME misjudges it. jME takes some features to be missing unless an old extension
 * is listed, though they are part of OpenGL 3.2, and Apple's driver lists none of those. A
 * capability is granted here only for the length of a call: a game that believed it for good would
 * call functions that do not exist. All of this is for the render thread.
 */
public final class Gpu {
  private static final Pattern SOFTWARE =
      Pattern.compile("(?i)llvmpipe|softpipe|swiftshader|software|basic render");

  private Gpu() {}

  /** Whether drawing is done by the processor, where anisotropic filtering is ruinously slow. */
  public static boolean isSoftware() {
    return SOFTWARE.matcher(String.valueOf(GL11.glGetString(GL11.GL_RENDERER))).find();
  }

  /** Draws so many copies of a geometry of which jME would draw one, on any driver. */
  static void drawInstanced(RenderManager manager, Geometry geometry, int copies) {
    if (!GL.getCapabilities().GL_ARB_instanced_arrays) {
      throw new RunFailedException(
          "this graphics driver cannot draw instances (it lacks GL_ARB_instanced_arrays); update"
              + " it");
    }
    Renderer renderer = manager.getRenderer();
    Statistics statistics = renderer.getStatistics();
    boolean counting = statistics.isEnabled();
    VertexBuffer indices = geometry.getMesh().getBuffer(VertexBuffer.Type.Index);
    if (indices.isUpdateNeeded()) {
      renderer.updateBufferData(indices);
    }
    // jME draws no indices at all, which leaves the shader and the buffers bound for our own call.
    int count = indices.getData().limit();
    indices.getData().limit(0);
    renderer.getCaps().add(Caps.MeshInstancing);
    statistics.setEnabled(false);
    try {
      manager.renderGeometry(geometry);
    } finally {
      statistics.setEnabled(counting);
      renderer.getCaps().remove(Caps.MeshInstancing);
      indices.getData().limit(count);
    }
    boolean wide = indices.getFormat() == VertexBuffer.Format.UnsignedInt;
    GL31.glDrawElementsInstanced(
        GL11.GL_TRIANGLES, count, wide ? GL11.GL_UNSIGNED_INT : GL11.GL_UNSIGNED_SHORT, 0, copies);
    statistics.onMeshDrawn(geometry.getMesh(), 0, copies);
  }

  /**
   * Unbinds all vertex buffers. jME leaves a slot instanced if its buffer is collected while it is
   * bound, and the next plain mesh then collapses to a point.
   */
  public static void unbindBuffers(Renderer renderer) {
    if (renderer instanceof GLRenderer gl) {
      gl.clearVertexAttribs();
    }
  }

  /** Gives a new frame buffer its storage, with as many of its samples as the driver allows. */
  static void allocate(Renderer renderer, FrameBuffer buffer) {
    boolean granted = renderer.getCaps().add(Caps.FrameBufferMultisample);
    boolean limited =
        renderer
                .getLimits()
                .putIfAbsent(Limits.FrameBufferSamples, GL11.glGetInteger(GL30.GL_MAX_SAMPLES))
            == null;
    try {
      renderer.setFrameBuffer(buffer);
    } finally {
      if (granted) {
        renderer.getCaps().remove(Caps.FrameBufferMultisample);
      }
      if (limited) {
        renderer.getLimits().remove(Limits.FrameBufferSamples);
      }
    }
  }

  /**
   * Whether the bound frame buffer has several samples. A window may have fewer than were asked
   * for.
   */
  public static boolean targetIsMultisampled() {
    return GL11.glGetInteger(GL13.GL_SAMPLES) > 1;
  }

  /** Switches alpha to coverage, which jME does only where {@code GL_ARB_multisample} is listed. */
  public static void setAlphaToCoverage(boolean on) {
    set(GL13.GL_SAMPLE_ALPHA_TO_COVERAGE, on);
  }

  /**
   * Whether colours are encoded on their way into an sRGB target, as they are with gamma
   * correction.
   */
  public static void setSrgbEncoding(boolean on) {
    set(GL30.GL_FRAMEBUFFER_SRGB, on);
  }

  /** Whether what lies before the near plane is pressed onto it, and not clipped. */
  public static void setDepthClamp(boolean on) {
    set(GL32.GL_DEPTH_CLAMP, on);
  }

  private static void set(int feature, boolean on) {
    if (on) {
      GL11.glEnable(feature);
    } else {
      GL11.glDisable(feature);
    }
  }
}
