package dev.understory.scene.render;

import com.jme3.post.FilterPostProcessor;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;

/**
 * Smooths the edges in a view port whose target does not, by drawing each frame in a buffer of four
 * samples. A window's own samples are fixed before the renderer is known, and cost every menu too.
 */
public final class Multisampling {
  private static final int SAMPLES = 4;

  private final RenderManager manager;
  private final Renderer renderer;
  private final ViewPort view;
  private @Nullable FrameBuffer destination;
  private @Nullable FrameBuffer samples;
  private @Nullable FrameBuffer resolved;

  public Multisampling(RenderManager manager, ViewPort view) {
    this.manager = manager;
    this.view = view;
    renderer = manager.getRenderer();
  }

  /** A colour and depth buffer. */
  public static FrameBuffer buffer(int width, int height, int samples) {
    FrameBuffer buffer = new FrameBuffer(width, height, samples);
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    return buffer;
  }

  /** Turns the view port to the buffer for this frame, if that is wanted and loses nothing. */
  public void begin(boolean wanted, boolean gammaCorrected) {
    destination = view.getOutputFrameBuffer();
    if (!wanted || !suitsView()) {
      dispose();
      return;
    }
    int width = view.getCamera().getWidth();
    int height = view.getCamera().getHeight();
    boolean srgb = gammaCorrected && (destination == null || destination.isSrgb());
    if (samples == null
        || samples.getWidth() != width
        || samples.getHeight() != height
        || samples.isSrgb() != srgb) {
      dispose();
      samples = buffer(width, height, SAMPLES);
      samples.setSrgb(srgb);
      Gpu.allocate(renderer, samples);
      // Samples can be resolved only into the same format, which the destination's may not be.
      resolved = new FrameBuffer(width, height, 1);
      resolved.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
      resolved.setSrgb(srgb);
    }
    view.setOutputFrameBuffer(samples);
  }

  /** Filters, depth textures and bright light need what a copy of eight-bit colours would lose. */
  private boolean suitsView() {
    for (SceneProcessor processor : view.getProcessors().getArray()) {
      if (processor instanceof FilterPostProcessor) {
        return false;
      }
    }
    if (destination != null) {
      FrameBuffer.RenderBuffer depth = destination.getDepthTarget();
      if (destination.getNumColorTargets() != 1
          || destination.getColorTarget().getFormat().isFloatingPont()
          || (depth != null && depth.getTexture() != null)) {
        return false;
      }
    }
    renderer.setFrameBuffer(destination);
    return view.isClearColor() && view.isClearDepth() && !Gpu.targetIsMultisampled();
  }

  /** Copies the frame to where the view port would have drawn it. */
  public void end(boolean gammaCorrected) {
    if (samples == null || resolved == null) {
      return;
    }
    // jME would draw these after the copy, where there is no depth to hide them.
    manager.renderTranslucentQueue(view);
    Gpu.setSrgbEncoding(false);
    copy(samples, resolved);
    copy(resolved, destination);
    Gpu.setSrgbEncoding(gammaCorrected);
    // jME resizes only the cameras of view ports that draw on the window.
    view.setOutputFrameBuffer(destination);
  }

  /** The clip rectangle keeps the copy within the view port. */
  private void copy(FrameBuffer from, @Nullable FrameBuffer to) {
    // Copying into a buffer that is not bound leaves jME wrong about which one is.
    renderer.setFrameBuffer(to);
    renderer.copyFrameBuffer(from, to, true, false);
  }

  /** Frees the buffers. They are made again if they are needed. */
  public void dispose() {
    if (samples != null && resolved != null) {
      samples.dispose();
      resolved.dispose();
    }
    samples = null;
    resolved = null;
  }
}
