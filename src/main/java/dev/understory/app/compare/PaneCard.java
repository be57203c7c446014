package dev.understory.app.compare;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.input.InputAction;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.Dropdown;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.scene.diorama.Overlay;
import dev.understory.study.Metric;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pane of the comparison on screen: its generator, picture, figures, controls and ways on. */
final class PaneCard extends FixedPanel {
  /** What its buttons do. */
  record Actions(
      Runnable pickSeed, Runnable walk, Runnable save, Runnable export, Runnable close) {}

  private static final int MARGIN = 10;
  private static final int HEADER = 44;
  private static final int LINE = 17;
  private static final int FIGURES = 2 * LINE + 10;
  private static final int NOTE = 12;
  private static final int ACTIONS = 38;

  private final CompareContext context;
  private final Theme theme;
  private final Pane pane;
  private final Actions actions;
  private final int margin;
  private final int inner;
  private final DioramaPanel picture;
  private final WorldPanel rendered;

  /** The part of it that a saved picture shows. */
  final FixedPanel labelled;

  private final FixedPanel header;
  private final FixedPanel figures;
  private final FixedPanel messages;
  private final ProgressBar bar;
  private List<Object> headerShown = List.of();
  private List<Object> figuresShown = List.of();
  private List<Object> messagesShown = List.of();
  private final @Nullable ParamPanel paramPanel;
  private int versionShown = -1;

  /** One of a size in pixels. It must be disposed of. */
  PaneCard(
      CompareContext context,
      Pane pane,
      Actions actions,
      float width,
      float height,
      boolean withControls) {
    super(width, height);
    this.context = context;
    this.theme = context.theme();
    this.pane = pane;
    this.actions = actions;
    setBackground(theme.rounded(Theme.CARD, 10, 0, 0));
    margin = theme.px(MARGIN);
    inner = this.width - 2 * margin;
    header = put(new FixedPanel(inner, theme.px(HEADER)), margin, margin);

    int bottom = this.height - theme.px(ACTIONS);
    put(buttons(), margin, bottom + theme.px(4));
    paramPanel = withControls ? new ParamPanel(context, pane, inner) : null;
    if (paramPanel != null) {
      bottom -= paramPanel.height;
      put(paramPanel, margin, bottom);
    }
    bottom -= theme.px(FIGURES);
    figures = put(new FixedPanel(inner, theme.px(FIGURES)), margin, bottom);

    int top = theme.px(HEADER);
    picture =
        put(
            new DioramaPanel(
                context.screen().getApplication(), this.width, bottom - top - theme.px(NOTE)),
            0,
            top);
    picture.steer(context.session().camera());
    rendered =
        FixedPanel.over(picture)
            .put(new WorldPanel(context, picture.width, picture.height - theme.px(4)), 0, 0);
    labelled = put(new FixedPanel(this.width, bottom + theme.px(FIGURES - 6)), 0, 0);
    context.explain(
        picture,
        "Drag to turn, drag with the right button to slide, scroll to zoom. All panes share one"
            + " camera.");
    messages = put(new FixedPanel(inner, bottom - top), margin, top, 3);
    bar = theme.progressBar(inner / theme.scale());
  }

  /** Shows the pane as it is now. Parts are remade only when what they show has changed. */
  void update() {
    pane.diorama()
        .ifPresent(
            diorama ->
                picture.show(
                    diorama, context.session().overlay(), context.session().camera().pose()));
    updateRendered();
    if (pane.version() != versionShown) {
      versionShown = pane.version();
      refill();
    }
    if (pane.busy()) {
      put(bar, margin, theme.px(HEADER), 5).setProgressPercent(pane.progress());
    } else {
      bar.removeFromParent();
    }
  }

  /** Steps and overlays are shown on the model alone. */
  private void updateRendered() {
    CompareSession session = context.session();
    if (context.rendersPanes() && session.overlay() == Overlay.NONE && figuresMatchPicture()) {
      rendered.show(pane.current().orElseThrow().world(), pane.subject(), session.camera().pose());
    } else {
      rendered.clear();
    }
  }

  private void refill() {
    List<Object> now = List.of(pane.generator(), pane.subject(), pane.level().seed());
    if (!now.equals(headerShown)) {
      headerShown = now;
      fillHeader();
    }
    now = List.of(pane.subject(), pane.latest(), figuresMatchPicture());
    if (!now.equals(figuresShown)) {
      figuresShown = now;
      fillFigures();
    }
    now = List.of(pane.message(), pane.stepShown(), pane.checksum());
    if (!now.equals(messagesShown)) {
      messagesShown = now;
      fillMessages();
    }

    if (paramPanel != null) {
      paramPanel.update();
    }
  }

  void dispose() {
    picture.dispose();
    rendered.clear();
  }

  private void fillHeader() {
    header.removeAll();
    float right = inner;
    if (context.session().comparison().panes().size() > Comparison.FEWEST_PANES) {
      Button close = theme.chip("×", actions.close());
      right -= widthOf(close);
      header.put(context.explain(close, "Closes this pane."), right, theme.px(4));
      right -= theme.px(4);
    }
    Button seed =
        theme.chip(
            "Seed " + Words.shortened(Long.toString(pane.level().seed()), 6), actions.pickSeed());
    right -= widthOf(seed);
    header.put(
        context.explain(seed, "Opens a gallery of a dozen seeds to pick from."),
        right,
        theme.px(4));
    List<Dropdown.Option> options =
        pane.subject().generators().stream()
            .map(generator -> new Dropdown.Option(generator.name(), generator.help()))
            .toList();
    header.put(
        new Dropdown(
            context.dropdowns(),
            pane.generator().name(),
            Math.min(theme.px(220), right - theme.px(6)),
            options,
            pane::choose,
            false),
        0,
        0);
  }

  private boolean figuresMatchPicture() {
    return pane.current().isPresent() && pane.stepShown().isEmpty();
  }

  private void fillFigures() {
    figures.removeAll();
    List<Panel> cells =
        pane.metrics().stream().filter(each -> each != Metric.TIME).map(this::figureCell).toList();
    int columns = inner < theme.px(560) ? 3 : 6;
    float[] widths = new float[columns];
    for (int i = 0; i < cells.size(); i++) {
      widths[i % columns] = Math.max(widths[i % columns], widthOf(cells.get(i)));
    }
    float slack = inner - (float) IntStream.range(0, columns).mapToDouble(i -> widths[i]).sum();
    float gap = Math.min(theme.px(24), slack / (columns - 1));
    float left = 0;
    for (int i = 0; i < cells.size(); i++) {
      int line = i / columns;
      left = i % columns == 0 ? 0 : left + widths[i % columns - 1] + gap;
      figures.put(cells.get(i), left, theme.px(3 + LINE * line));
    }
  }

  private Panel figureCell(Metric figure) {
    Label value =
        theme.label(
            pane.latest().map(built -> figure.format(built.measured().get(figure))).orElse("–"),
            Theme.Type.CHIP);
    value.setName(figure.name());
    value.setColor(figuresMatchPicture() ? Theme.INK : Theme.DIM);
    return context.explain(
        theme.row(3, value, theme.label(figure.caption(), Theme.Type.TINY)), figure.help() + ".");
  }

  private void fillMessages() {
    messages.removeAll();
    Label note = theme.label("", Theme.Type.TINY);
    String built =
        pane.checksum()
            .flatMap(
                sum ->
                    pane.current()
                        .map(
                            level ->
                                Metric.TIME.phrase(level.measured().get(Metric.TIME))
                                    + "  ·  checksum "
                                    + sum))
            .orElse("");
    if (!pane.stepShown().isEmpty()) {
      note = theme.label(pane.stepShown(), Theme.Type.SMALL);
      note.setColor(Theme.AMBER);
    } else {
      boolean own = context.session().comparison().ofGivenLevels();
      fit(note, (own ? Words.shortened(pane.level().name(), 22) + "  ·  " : "") + built, inner);
    }
    messages.put(note, 0, messages.height - heightOf(note) + theme.px(1));
    if (!pane.message().isEmpty()) {
      Label message = theme.label(Words.shortened(pane.message(), 400), Theme.Type.SMALL);
      message.setMaxWidth(inner - theme.px(20));
      message.setColor(pane.failed() ? Theme.AMBER : Theme.INK);
      messages.put(theme.card(theme.column(0, message), Theme.PANEL, 8), 0, theme.px(6));
    }
  }

  private Panel buttons() {
    return theme.row(
        4,
        context.explain(
            Theme.selected(theme.chip("Walk in this one", actions.walk()), true),
            "Walks in this level; "
                + context.screen().caption(InputAction.COMPARE)
                + " comes back to these panes."),
        context.explain(
            theme.chip("Save as level", actions.save()),
            "Keeps this level in your own folder, and lists it in the menu."),
        context.explain(
            theme.chip("Export", actions.export()),
            "Writes this level's files, for other programs."));
  }
}
