package dev.understory.app.compare;

import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.ui.Dropdown;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Page;
import dev.understory.app.ui.ParamControl;
import dev.understory.app.ui.Theme;
import dev.understory.cave.CaveGenerator;
import dev.understory.core.Param;
import dev.understory.level.Section;
import dev.understory.terrain.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A pane's parameters: a tab for each section of its level, and their controls in pages. */
final class ParamPanel extends FixedPanel {
  private static final int TABS = 32;
  private static final int GAP = 22;

  /** Points that a column of controls needs. */
  private static final int COLUMN = 270;

  /** These come last: it is the other parameters that tell generators apart. */
  private static final List<Param<?>> SIZES =
      List.of(
          CaveGenerator.WIDTH, CaveGenerator.HEIGHT, Extent.WIDTH, Extent.HEIGHT, Extent.CELL_SIZE);

  private final CompareContext context;
  private final Theme theme;
  private final Pane pane;
  private final int columns;
  private List<Object> shown = List.of();

  /** One of a width in pixels. */
  ParamPanel(CompareContext context, Pane pane, int width) {
    super(
        width,
        context.theme().px(TABS)
            + rows(context.theme(), width) * context.theme().px(ParamControl.POINTS));
    this.context = context;
    this.theme = context.theme();
    this.pane = pane;
    columns = columns(theme, width);
  }

  private static int columns(Theme theme, int width) {
    return Math.max(1, width / theme.px(COLUMN));
  }

  private static int rows(Theme theme, int width) {
    return columns(theme, width) > 1 ? 4 : 5;
  }

  /** Remakes the controls if other ones are due. */
  void update() {
    Section<?> section = pane.editedSection();
    List<Param<?>> params = new ArrayList<>(section.params(pane.level().settings(section)));
    if (section.equals(pane.subject())) {
      // The dropdown at the head of the pane chooses the generator.
      params.remove(0);
    }
    params.sort(Comparator.comparing(SIZES::contains));
    List<Object> now = List.of(section, params, pane.page());
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    removeAll();
    int rows = rows(theme, width);
    Page<Param<?>> page = Page.of(params, rows * columns, pane.page());
    addTabs(page);
    float step = (float) (width + theme.px(GAP)) / columns;
    for (int i = 0; i < page.items().size(); i++) {
      Param<?> param = page.items().get(i);
      int column = i / rows;
      put(
          new ParamControl(
              context.dropdowns(),
              context.messages(),
              param,
              pane.level().settings(section).text(param),
              step - theme.px(GAP),
              text -> pane.set(section, param.name(), text),
              context.hints()),
          column * step,
          theme.px(TABS) + i % rows * theme.px(ParamControl.POINTS));
    }
  }

  private void addTabs(Page<?> page) {
    put(Theme.block(Theme.RAISED, width, 1), 0, -theme.px(4));
    List<Dropdown.Option> sections =
        Section.ALL.stream()
            .filter(pane.level()::has)
            .map(section -> new Dropdown.Option(section.name(), ""))
            .toList();
    if (sections.size() > 1) {
      put(
          new Dropdown(
              context.dropdowns(),
              pane.editedSection().name(),
              theme.px(120),
              sections,
              this::editSection,
              true),
          0,
          theme.px(2));
    } else {
      put(theme.label("Parameters", Theme.Type.SMALL), 0, theme.px(6)).setColor(Theme.INK);
    }
    if (page.count() > 1) {
      Panel pager =
          theme.row(
              6,
              context.explain(theme.chip("←", () -> pane.turnPage(-1)), "Earlier parameters."),
              theme.label(page.caption(), Theme.Type.SMALL),
              context.explain(theme.chip("→", () -> pane.turnPage(1)), "More parameters."));
      put(pager, width - widthOf(pager), theme.px(2));
    }
  }

  private void editSection(String name) {
    Section.ALL.stream().filter(section -> section.name().equals(name)).forEach(pane::editSection);
  }
}
