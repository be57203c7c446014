package dev.understory.app.hud;

import com.jme3.renderer.Camera;
import com.simsilica.lemur.Label;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.scene.render.Cameras;
import org.jspecify.annotations.Nullable;

/** The little that is always shown: where you are, a compass, and the main keys. */
public final class HudScreen extends Screen {

  private final PlaceState places;
  private final PlayerState player;
  private @Nullable Compass compass;
  private boolean flyingShown;

  public HudScreen(ScreenStack screens, PlaceState places, PlayerState player) {
    super(screens, Layer.HUD);
    this.places = places;
    this.player = player;
    open();
  }

  @Override
  protected void build(Theme theme) {
    compass = null;
    flyingShown = player.flying();
    places.place().filter(Place::walkable).ifPresent(place -> build(theme, place));
  }

  private void build(Theme theme, Place place) {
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
                caption(InputAction.FLY), flyingShown ? "walk" : "fly", caption(InputAction.HELP)),
            Theme.Type.SMALL);
    keys.setColor(Theme.INK);
    place(theme.card(keys, Theme.GLASS, 6), 0, 1);
  }

  @Override
  public void update(float tpf) {
    follow((long) places.arrivals() << Integer.SIZE | places.place().map(Place::version).orElse(0));
    Camera camera = getApplication().getCamera();
    if (compass != null) {
      compass.show(camera.getLocation(), Cameras.heading(camera));
    }
    if (flyingShown != player.flying()) {
      rebuild();
    }
  }
}
