package dev.understory.app.hud;

import com.jme3.renderer.Statistics;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.app.window.FrameCost;
import dev.understory.core.Words;
import dev.understory.scene.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL11;

/** What a frame costs, all passes and these panels counted. It is renewed twice a second. */
public final class StatisticsScreen extends Screen {
  private static final float SECONDS = 0.5f;
  private static final List<String> CAPTIONS =
      List.of("Frame", "Slowest", "Triangles", "Draw calls", "Trees", "Heap", "Quality", "Window");

  private final PlaceState places;
  private final Supplier<Quality> quality;
  private final List<Label> values = new ArrayList<>();
  private float seconds;
  private float slowest;
  private int frames;

  public StatisticsScreen(ScreenStack screens, PlaceState places, Supplier<Quality> quality) {
    super(screens, Layer.PANEL);
    this.places = places;
    this.quality = quality;
  }

  private Statistics counter() {
    return getApplication().getRenderer().getStatistics();
  }

  @Override
  protected void build(Theme theme) {
    values.clear();
    List<Panel> lines = new ArrayList<>();
    for (String caption : CAPTIONS) {
      Label value = theme.withWidth(theme.label("–", Theme.Type.CHIP), 130);
      value.setName(caption);
      value.setTextHAlignment(HAlignment.Right);
      values.add(value);
      lines.add(theme.row(0, theme.withWidth(theme.label(caption, Theme.Type.SMALL), 66), value));
    }
    Label renderer = theme.label("", Theme.Type.TINY);
    FixedPanel.fit(renderer, String.valueOf(GL11.glGetString(GL11.GL_RENDERER)), theme.px(196));
    lines.add(renderer);
    Panel card = theme.column(3, lines);
    card.setBackground(theme.rounded(Theme.PANEL, 10, 12, 10));
    // A place with panels of its own needs the corner.
    boolean crowded = places.place().filter(place -> !place.walkable()).isPresent();
    placeAt(card, theme.px(crowded ? 274 : 18), theme.px(crowded ? 18 : 78), 10);
  }

  @Override
  public void update(float tpf) {
    follow(places.arrivals());
    frames++;
    seconds += tpf;
    slowest = Math.max(slowest, tpf);
    if (seconds >= SECONDS) {
      List<String> figures = figures();
      for (int i = 0; i < figures.size(); i++) {
        values.get(i).setText(figures.get(i));
      }
      frames = 0;
      seconds = 0;
      slowest = 0;
    }
    counter().clearFrame();
  }

  private List<String> figures() {
    FrameCost cost = FrameCost.of(counter());
    Runtime java = Runtime.getRuntime();
    OptionalInt trees = places.place().map(Place::trees).orElse(OptionalInt.empty());
    return List.of(
        Words.format("%.1f ms  ·  %.0f fps", 1000 * seconds / frames, frames / seconds),
        Words.format("%.1f ms", 1000 * slowest),
        Words.format("%,d", cost.triangles()),
        Words.format("%,d", cost.drawCalls()),
        trees.isPresent() ? Words.format("%,d", trees.getAsInt()) : "–",
        Words.format(
            "%,d of %,d MB",
            (java.totalMemory() - java.freeMemory()) >> 20, java.maxMemory() >> 20),
        Words.spell(quality.get()),
        width() + " × " + height());
  }

  @Override
  protected void onEnable() {
    super.onEnable();
    counter().setEnabled(true);
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    counter().setEnabled(false);
  }
}
