package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.renderer.RenderManager;
import dev.understory.app.ui.Pause;
import dev.understory.app.window.Cameras;
import dev.understory.app.window.SimpleAppState;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Multisampling;
import dev.understory.scene.render.Scenery;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Draws the scenery of the present place into the main view port. */
public final class SceneryState extends SimpleAppState {
  private final Pause pause;
  private final BooleanSupplier hidden;
  private Multisampling multisampling;
  private @Nullable Scenery scenery;
  private float fieldOfView = Cameras.DEFAULT_FIELD_OF_VIEW;

  /** Nothing is drawn while {@code hidden} holds: that would only take time from other work. */
  public SceneryState(Pause pause, BooleanSupplier hidden) {
    this.pause = pause;
    this.hidden = hidden;
  }

  @Override
  protected void initialize(Application app) {
    multisampling = new Multisampling(app.getRenderer(), app.getViewPort());
    app.getViewPort().addProcessor(multisampling);
  }

  /** Sets the field of view, in degrees from top to bottom. */
  public void setFieldOfView(float degrees) {
    fieldOfView = degrees;
  }

  void show(Scenery next, Quality quality) {
    scenery = next;
    multisampling.suit(quality);
    next.attach(getApplication().getRenderManager(), getApplication().getViewPort());
  }

  /** Whether the next frame will show the place whole. */
  boolean presentable() {
    return scenery != null && scenery.presentable();
  }

  /** Stops drawing the scenery, and frees it. */
  void clear() {
    if (scenery != null) {
      scenery.dispose();
      scenery = null;
    }
  }

  /** This comes after every update, so that the scenery sees where the camera has ended up. */
  @Override
  public void render(RenderManager renderer) {
    if (scenery != null) {
      getApplication().getViewPort().setEnabled(!hidden.getAsBoolean());
      Cameras.fit(getApplication().getCamera(), fieldOfView);
      scenery.update(pause.paused() ? 0 : getApplication().getTimer().getTimePerFrame());
    }
  }
}
