package dev.understory.scene.render;

import com.jme3.renderer.Limits;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import dev.understory.scene.Quality;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Smooths the edges in a view port, at all but the lowest quality. A window's own samples would be
 * fixed before the renderer is known, and would be paid for by every menu. Add it to the view port
 * before a scenery is attached.
 */
public final class Multisampling implements SceneProcessorAdapter {
  private static final int SAMPLES = 4;

  private final Renderer renderer;
  private final ViewPort view;
  private final @Nullable FrameBuffer destination;
  private boolean wanted;
  private @Nullable FrameBuffer fine;
  private @Nullable FrameBuffer resolved;

  public Multisampling(Renderer renderer, ViewPort view) {
    this.renderer = renderer;
    this.view = view;
    destination = view.getOutputFrameBuffer();
  }

  /** A colour and depth buffer. */
  public static FrameBuffer buffer(int width, int height, int samples) {
    FrameBuffer buffer = new FrameBuffer(width, height, samples);
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    return buffer;
  }

  /** Suits a scenery of this quality from the next frame on. */
  public void suit(Quality quality) {
    wanted = quality != Quality.LOW;
  }

  @Override
  public void preFrame(float seconds) {
    int width = view.getCamera().getWidth();
    int height = view.getCamera().getHeight();
    if (fine != null && (!wanted || fine.getWidth() != width || fine.getHeight() != height)) {
      cleanup();
    }
    if (wanted && fine == null) {
      int most = renderer.getLimits().getOrDefault(Limits.FrameBufferSamples, 1);
      fine = buffer(width, height, Math.min(SAMPLES, most));
      // Samples can be resolved only into the same format, which a window's may not be.
      resolved = destination == null ? buffer(width, height, 1) : null;
    }
    view.setOutputFrameBuffer(wanted ? fine : destination);
  }

  @Override
  public void postFrame(FrameBuffer out) {
    if (fine != null) {
      copy(fine, resolved == null ? destination : resolved);
    }
    if (resolved != null) {
      copy(resolved, destination);
    }
    // jME resizes only the cameras of view ports that draw on the window.
    view.setOutputFrameBuffer(destination);
  }

  private void copy(FrameBuffer from, @Nullable FrameBuffer to) {
    // Copying into a buffer that is not bound leaves jME wrong about which one is.
    renderer.setFrameBuffer(to);
    renderer.copyFrameBuffer(from, to, true, false);
  }

  @Override
  public void cleanup() {
    Stream.of(fine, resolved).filter(Objects::nonNull).forEach(FrameBuffer::dispose);
    fine = null;
    resolved = null;
  }
}
