package dev.understory.app.compare;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.VAlignment;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.study.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A dozen seeds of one pane, to pick from. */
final class GalleryScreen extends Screen {
  private static final int COLUMNS = 4;
  private static final int TILE_WIDTH = 250;
  private static final int TILE_HEIGHT = 186;
  private static final int CAPTION = 32;

  private final CompareSession session;
  private final int threads;
  private final Map<Integer, FixedPanel> waiting = new TreeMap<>();
  private final List<DioramaPanel> pictures = new ArrayList<>();
  private @Nullable Pane pane;
  private @Nullable SeedGallery gallery;

  GalleryScreen(GameServices game, CompareSession session) {
    super(game.screens(), Layer.MENU);
    this.session = session;
    threads = game.threads();
  }

  /** Opens on the pane's seed and those after it. */
  void open(Pane chosen) {
    pane = chosen;
    show(chosen.level().seed());
  }

  private void show(long firstSeed) {
    if (gallery != null) {
      gallery.cancel();
    }
    gallery = new SeedGallery(Objects.requireNonNull(pane), firstSeed, threads);
    open();
  }

  @Override
  protected void build(Theme theme) {
    free();
    SeedGallery seeds = Objects.requireNonNull(gallery);
    Pane of = Objects.requireNonNull(pane);
    dim(0.8f);
    int gap = theme.px(8);
    int across = theme.px(TILE_WIDTH) + gap;
    int down = theme.px(TILE_HEIGHT) + gap;
    FixedPanel grid =
        new FixedPanel(
            COLUMNS * across - gap, theme.px(44) + SeedGallery.SEEDS / COLUMNS * down - gap);
    grid.put(
        theme.label("Pick a seed for " + of.generator().name(), Theme.Type.HEADING),
        0,
        theme.px(4));
    Panel buttons =
        theme.row(
            6,
            theme.button("Twelve more", () -> show(seeds.seed(SeedGallery.SEEDS))),
            theme.button("Cancel", this::escape));
    grid.put(buttons, grid.width - FixedPanel.widthOf(buttons), 0);
    for (int i = 0; i < SeedGallery.SEEDS; i++) {
      long seed = seeds.seed(i);
      int row = i / COLUMNS;

      Button button =
          theme.chip("Seed " + Words.shortened(Long.toString(seed), 12), () -> pick(of, seed));
      button.setBackground(theme.rounded(Theme.RAISED, 8, 10, 8));
      Theme.selected(button, false).setTextHAlignment(HAlignment.Left);
      button.setTextVAlignment(VAlignment.Bottom);
      button.setPreferredSize(new Vector3f(across - gap, down - gap, 0));
      grid.put(button, i % COLUMNS * across, theme.px(44) + row * down);
      waiting.put(i, FixedPanel.over(button));
    }
    place(theme.card(theme.column(0, grid), Theme.CARD, 16), 0.5f, 0.5f);
  }

  private void pick(Pane of, long seed) {
    escape();
    session.comparison().setSeed(of, seed);
  }

  /** Draws one new sample a frame. */
  @Override
  public void update(float tpf) {
    SeedGallery seeds = Objects.requireNonNull(gallery);
    waiting.keySet().stream()
        .filter(i -> seeds.sample(i).isPresent())
        .findFirst()
        .ifPresent(
            i -> fill(Objects.requireNonNull(waiting.remove(i)), seeds.sample(i).orElseThrow()));
  }

  private void fill(FixedPanel tile, SeedGallery.Sample sample) {
    Theme theme = theme();
    String caption = "cannot be built";
    if (sample.diorama() != null) {

      DioramaPanel picture =
          new DioramaPanel(getApplication(), tile.width, tile.height - theme.px(CAPTION - 8));
      picture.show(sample.diorama(), session.overlay(), session.camera().pose());
      pictures.add(tile.put(picture, 0, 0, 3));
      Metric figure = Metric.of(Objects.requireNonNull(pane).subject(), pane.level()).get(1);
      caption =
          figure.format(Objects.requireNonNull(sample.figures().get(figure)))
              + " "
              + figure.caption();
    }
    Label label = theme.label(caption, Theme.Type.SMALL);
    tile.put(
        label,
        tile.width - FixedPanel.widthOf(label) - theme.px(10),
        tile.height - FixedPanel.heightOf(label) - theme.px(8),
        3);
  }

  private void free() {
    pictures.forEach(DioramaPanel::dispose);
    pictures.clear();
    waiting.clear();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    free();
    if (gallery != null) {
      gallery.cancel();
    }
    gallery = null;
  }
}
