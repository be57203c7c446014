package dev.understory.app.ui;

import com.jme3.app.Application;
import com.jme3.input.MouseInput;
import com.jme3.math.Vector2f;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.DioramaView;
import dev.understory.scene.diorama.Overlay;
import dev.understory.scene.diorama.Turntable;

/** An element that shows dioramas. It must be disposed of. */
public final class DioramaPanel extends FixedPanel {
  private final DioramaView view;

  /** One of a size in pixels. */
  public DioramaPanel(Application app, float width, float height) {
    super(width, height);
    view = new DioramaView(app.getAssetManager(), app.getRenderManager(), this.width, this.height);
    setBackground(new QuadBackgroundComponent(view.texture()));
  }

  /** Lets dragging and the wheel over it move a camera. */
  public void steer(Turntable camera) {
    PointerEvents.onDrag(
        this,
        drag -> {
          Vector2f moved = drag.to().subtract(drag.from());
          if (drag.button() == MouseInput.BUTTON_LEFT && !camera.fromAbove()) {
            camera.turn(moved.x, moved.y);
          } else {
            camera.pan(moved.x / height, moved.y / height);
          }
        });
    PointerEvents.onWheel(this, notches -> camera.zoom((float) notches));
  }

  public void show(Diorama diorama, Overlay overlay, Turntable.Pose pose) {
    view.show(diorama, overlay, pose);
  }

  public void dispose() {
    view.dispose();
  }
}
