package dev.understory.app;

import com.jme3.renderer.RenderManager;
import dev.understory.app.ui.LoadingScreen;
import dev.understory.app.window.FrameGrab;
import dev.understory.app.window.SimpleAppState;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Has the world drawn in only one frame of several, once it has loaded. A software renderer takes a
 * tenth of a second over a forest, and every click and key waits for some frames.
 */
final class FrameSkipper extends SimpleAppState {
  private static final int FRAMES_A_DRAWING = 24;

  private final List<CompletableFuture<BufferedImage>> wanted = new ArrayList<>();
  private int frames;

  /** The next frame, with the world in it. For the render thread. */
  CompletableFuture<BufferedImage> look() {
    wanted.add(new CompletableFuture<>());
    return wanted.get(wanted.size() - 1);
  }

  @Override
  public void render(RenderManager renderer) {
    if (++frames % FRAMES_A_DRAWING != 0
        && wanted.isEmpty()
        && !getState(LoadingScreen.class).isEnabled()) {
      getApplication().getViewPort().setEnabled(false);
      renderer.getPreViews().forEach(mirror -> mirror.setEnabled(false));
    }
  }

  @Override
  public void postRender() {
    wanted.forEach(picture -> picture.complete(FrameGrab.ofWindow(getApplication()).picture()));
    wanted.clear();
  }
}
