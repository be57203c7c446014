package dev.understory.app;

import com.jme3.renderer.Camera;
import com.simsilica.lemur.Label;
import dev.understory.core.Words;
import org.jspecify.annotations.Nullable;

/** The little that is always shown: where you are, a compass, the main keys, and passing notes. */
final class HudScreen extends Screen {
  private static final float NOTE_SECONDS = 5;
  private static final float SECONDS_A_CHARACTER = 0.04f;

  private @Nullable Compass compass;
  private boolean flyingShown;
  private String note = "";
  private float noteLeft;

  HudScreen() {
    super(Layer.HUD);
  }

  /** Shows a note for as long as it takes to read; an empty one clears it. */
  void tell(String text) {
    note = text;
    noteLeft = NOTE_SECONDS + SECONDS_A_CHARACTER * text.length();
    rebuild();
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
                "%s %s     %s help     %s menu",
                Key.FLY.caption(),
                flyingShown ? "walk" : "fly",
                Key.HELP.caption(),
                Key.MENU.caption()),
            Theme.Type.SMALL);
    keys.setColor(Theme.INK);
    place(theme.card(keys, Theme.GLASS, 6), 0, 1);
    if (!note.isEmpty()) {
      place(theme.card(theme.paragraph(note, Theme.Type.BODY, 620), Theme.PANEL, 10), 0.5f, 0.8f);
    }
  }

  @Override
  public void update(float tpf) {
    Camera camera = getApplication().getCamera();
    if (compass != null) {
      compass.show(camera.getLocation(), Lens.heading(camera));
    }
    if (state(Screens.class).paused()) {
      return;
    }
    if (state(Keys.class).take(Key.HELP)) {
      state(HelpScreen.class).setEnabled(!state(HelpScreen.class).isEnabled());
    }
    noteLeft -= tpf;
    if (noteLeft < 0 && !note.isEmpty()) {
      tell("");
    } else if (flyingShown != state(PlayerState.class).flying()) {
      rebuild();
    }
  }
}
