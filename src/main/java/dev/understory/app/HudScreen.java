package dev.understory.app;

import com.jme3.renderer.Camera;
import com.simsilica.lemur.Label;
import dev.understory.core.Words;
import org.jspecify.annotations.Nullable;

/** The little that is always shown: where you are, a compass, and the main keys. */
final class HudScreen extends Screen {

  private @Nullable Compass compass;
  private boolean flyingShown;

  HudScreen() {
    super(Layer.HUD);
  }

  @Override
  void build(Theme theme) {
    Place place = state(WorldState.class).place().orElseThrow();
    flyingShown = state(PlayerState.class).flying();
    Label about = theme.label(place.summary(), Theme.Type.SMALL);
    about.setColor(Theme.INK);
    place(
        theme.card(
            theme.column(0, theme.label(place.title(), Theme.Type.STRONG), about), Theme.GLASS, 8),
        0,
        0);
    compass = new Compass(theme, place.landmarks());
    place(compass, 0.5f, 0);
    Label keys =
        theme.label(
            Words.format(
                "%s %s     %s help     Esc menu",
                caption(Key.FLY), flyingShown ? "walk" : "fly", caption(Key.HELP)),
            Theme.Type.SMALL);
    keys.setColor(Theme.INK);
    place(theme.card(keys, Theme.GLASS, 6), 0, 1);
  }

  @Override
  public void update(float tpf) {
    Camera camera = getApplication().getCamera();
    if (compass != null) {
      compass.show(camera.getLocation(), Lens.heading(camera));
    }
    if (flyingShown != state(PlayerState.class).flying()) {
      rebuild();
    }
  }
}
