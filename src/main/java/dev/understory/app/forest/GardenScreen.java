package dev.understory.app.forest;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.input.InputAction;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import java.util.ArrayList;
import java.util.List;

/** What is being planted, how it fares, and the keys that tend it; and a mark to aim with. */
final class GardenScreen extends Screen {
  private final GardenState garden;

  /** One that shows nothing until the player plants. */
  GardenScreen(ScreenStack screens, GardenState garden) {
    super(screens, Layer.PANEL);
    this.garden = garden;
    open();
  }

  @Override
  public void update(float tpf) {
    follow(garden.version());
  }

  @Override
  protected void build(Theme theme) {
    if (!garden.active()) {
      return;
    }
    int count = garden.plants().size();
    Label name = theme.label("Planting " + garden.species().name(), Theme.Type.STRONG);
    Label figures =
        theme.label(
            Words.format("%,d %s  ·  %s", count, count == 1 ? "plant" : "plants", progress()),
            Theme.Type.BODY);
    Label hint =
        theme.label(
            Words.format(
                "%s plant     %s species     %s %s     %s step     %s radii     %s clear",
                caption(InputAction.PLANT),
                caption(InputAction.SPECIES),
                caption(InputAction.PAUSE),
                garden.spreading() ? "stop" : "start",
                caption(InputAction.STEP),
                caption(InputAction.RADII),
                caption(InputAction.CLEAR)),
            Theme.Type.SMALL);
    List<Panel> lines = new ArrayList<>(List.of(name, figures, hint));
    if (garden.radii()) {
      lines.add(
          theme.label(
              "White: a plant's collider. Amber: how far an open plant throws.", Theme.Type.SMALL));
    }
    place(theme.card(theme.column(4, lines), Theme.PANEL, 12), 1, 1);
    place(Theme.block(Theme.INK, theme.px(4), theme.px(4)), 0.5f, 0.5f);
  }

  private String progress() {
    if (garden.plants().isEmpty()) {
      return "look at the ground, and plant";
    }
    if (garden.exhausted()) {
      return "no more room in the soil and light that it likes";
    }
    return garden.spreading() ? "spreading" : "stopped";
  }
}
