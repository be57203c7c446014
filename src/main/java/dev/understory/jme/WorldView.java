package dev.understory.jme;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.renderer.ViewPort;
import dev.understory.core.JobSlot;
import dev.understory.scene.Quality;
import dev.understory.scene.render.SceneContent;
import dev.understory.scene.render.Scenery;
import dev.understory.scene.render.SceneryProcessor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A world in one view port, with a scenery of its own that is rebuilt when its recipe changes. */
final class WorldView {
  final ViewPort port;
  final SceneryProcessor processor;

  private final AssetManager assets;
  private final Consumer<Throwable> onFailure;
  private final JobSlot building = new JobSlot();
  private @Nullable SceneryRecipe recipe;
  private boolean unbuilt;
  private boolean reported;

  WorldView(Application app, ViewPort port, Consumer<Throwable> onFailure) {
    this.port = port;
    this.onFailure = onFailure;
    assets = app.getAssetManager();
    processor = new SceneryProcessor(app.getRenderManager(), port);
  }

  /** Shows a scenery that has been built by that recipe. */
  void show(SceneryRecipe by, Scenery scenery) {
    recipe = by;
    reported = false;
    processor.show(scenery, by.quality() != Quality.LOW);
  }

  void update(SceneryRecipe wanted, SceneContent content, Vector3f origin, float seconds) {
    if (!wanted.equals(recipe)) {
      recipe = wanted;
      unbuilt = false;
      double hour = content.hour;
      Vector3f eye = port.getCamera().getLocation().subtract(origin);
      building.start(
          Runtime.getRuntime().availableProcessors(),
          work -> wanted.build(assets, hour, eye, work),
          scenery -> show(wanted, scenery),
          this::giveUp);
    }
    building.poll();
    try {
      processor.update(content, origin, seconds);
    } catch (RuntimeException | VirtualMachineError e) {
      // The next tile will most likely fail in the same way.
      if (!reported) {
        reported = true;
        onFailure.accept(e);
      }
    }
  }

  private void giveUp(Throwable failure) {
    unbuilt = true;
    onFailure.accept(failure);
  }

  /** Whether nothing more is on its way for that recipe; if {@code shadows}, not even a shadow. */
  boolean complete(SceneryRecipe wanted, boolean shadows) {
    Scenery shown = processor.shown();
    return wanted.equals(recipe)
        && (unbuilt
            || (!building.busy()
                && processor.supplied()
                && shown != null
                && (!shadows || shown.settled())));
  }

  void dispose() {
    building.drop();
    processor.dispose();
  }
}
