package dev.understory.scene.render;

import com.jme3.math.Vector3f;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.texture.FrameBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link Scenery} in a view port, among whatever else that draws. It stays the view port's
 * last processor, so that the others have seen the host's queue before it is flushed, and have
 * drawn on the frame before its samples are resolved.
 */
public final class SceneryProcessor implements SceneProcessorAdapter {
  private final ViewPort view;
  private final Frame frame;
  private final Multisampling edges;
  private final ClipPlanes planes;
  private @Nullable Scenery shown;
  private @Nullable Scenery arriving;
  private boolean smooth;
  private boolean gammaCorrected;

  public SceneryProcessor(RenderManager renderer, ViewPort view) {
    this.view = view;
    frame = new Frame(renderer);
    edges = new Multisampling(renderer, view);
    planes = new ClipPlanes(view.getCamera());
  }

  /** Takes over a scenery. The last one stays in view until the new one has cast its shadows. */
  public void show(Scenery next, boolean multisampled) {
    if (arriving != null) {
      arriving.dispose();
    }
    arriving = next;
    smooth = multisampled;
  }

  /** What is drawn. */
  public @Nullable Scenery shown() {
    return shown;
  }

  /** Whether the scenery that it was given last is drawn, with all that the camera needs of it. */
  public boolean supplied() {
    return arriving == null && shown != null && shown.supplied();
  }

  /**
   * Joins the view port, and follows its camera. Call it each frame, after the camera has moved.
   */
  public void update(SceneContent content, Vector3f origin, float seconds) {
    List<SceneProcessor> processors = view.getProcessors();
    if (processors.isEmpty() || !equals(processors.get(processors.size() - 1))) {
      processors.remove(this);
      processors.add(this);
    }
    if (arriving != null && arriving.prepared()) {
      if (shown != null) {
        shown.dispose();
      }
      shown = arriving;
      arriving = null;
    }
    frame.origin.set(origin);
    frame.follow(view.getCamera());
    if (shown != null) {
      planes.widen(shown.near(), shown.far());
      shown.update(frame.eye, content, seconds);
    }
    if (arriving != null) {
      arriving.update(frame.eye, content, seconds);
    }
  }

  @Override
  public void preFrame(float seconds) {
    Renderer renderer = frame.renderer.getRenderer();
    gammaCorrected = renderer.isMainFrameBufferSrgb();
    edges.begin(smooth && shown != null, gammaCorrected);
    renderer.setFrameBuffer(view.getOutputFrameBuffer());
    frame.multisampled = Gpu.targetIsMultisampled();
    frame.follow(view.getCamera());
    frame.host.gather(view);
    if (arriving != null) {
      arriving.prepare(frame);
    }
    if (shown != null) {
      shown.prepare(frame);
    }
    Gpu.unbindBuffers(renderer);
  }

  @Override
  public void postQueue(RenderQueue queue) {
    if (shown == null) {
      return;
    }
    beginOwn();
    shown.draw(frame);
    beginHosts();
    queue.renderQueue(RenderQueue.Bucket.Opaque, frame.renderer, view.getCamera(), true);
    shown.shade(frame, frame.host.opaqueReceivers);
    beginOwn();
    shown.drawOver(frame);
    beginHosts();
    if (!frame.host.cutOutReceivers.isEmpty()) {
      frame.renderer.flushQueue(view);
      shown.shade(frame, frame.host.cutOutReceivers);
    }
  }

  /** Our shaders map their own tones, so a target that would encode them again is told not to. */
  private void beginOwn() {
    FrameBuffer target = view.getOutputFrameBuffer();
    frame.linear = gammaCorrected && target != null && !target.isSrgb();
    Gpu.setSrgbEncoding(false);
    frame.renderer.setCamera(frame.eye, false);
  }

  private void beginHosts() {
    Gpu.unbindBuffers(frame.renderer.getRenderer());
    frame.linear = gammaCorrected;
    Gpu.setSrgbEncoding(gammaCorrected);
    frame.renderer.setCamera(view.getCamera(), false);
  }

  @Override
  public void postFrame(FrameBuffer out) {
    edges.end(gammaCorrected);
    frame.host.clear();
  }

  /** Leaves the view port and its camera as they were. The next {@link #update} joins it again. */
  public void leave() {
    view.getProcessors().remove(this);
    planes.restore();
    edges.dispose();
  }

  /** Leaves, and frees the scenery. */
  public void dispose() {
    leave();
    Stream.of(shown, arriving).filter(Objects::nonNull).forEach(Scenery::dispose);
    shown = null;
    arriving = null;
  }
}
