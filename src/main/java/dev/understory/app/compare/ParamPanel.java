package dev.understory.app.compare;

import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.ui.Dropdown;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Page;
import dev.understory.app.ui.ParamControl;
import dev.understory.app.ui.Theme;
import dev.understory.core.Param;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.List;

/** A pane's parameters: the first few of a section of its level, or all of them in pages. */
final class ParamPanel extends FixedPanel {
  private static final int TABS = 32;
  private static final int GAP = 22;

  /** Points that a column of controls needs. */
  private static final int COLUMN = 270;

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
            + rows(context.theme(), width, pane) * context.theme().px(ParamControl.POINTS));
    this.context = context;
    this.theme = context.theme();
    this.pane = pane;
    columns = columns(theme, width);
  }

  private static int columns(Theme theme, int width) {
    return Math.max(1, width / theme.px(COLUMN));
  }

  private static int rows(Theme theme, int width, Pane pane) {
    return pane.unfolded() ? 8 : columns(theme, width) > 1 ? 2 : 3;
  }

  /** Remakes the controls if other ones are due. */
  void update() {
    Section<?> section = pane.editedSection();
    List<Param<?>> params = pane.params();
    List<Object> now = List.of(section, params, pane.page());
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    removeAll();
    int rows = rows(theme, width, pane);
    Page<Param<?>> page = Page.of(params, rows * columns, pane.page());
    addTabs(page, params.size());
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

  private void addTabs(Page<?> page, int params) {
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
              theme.px(108),
              sections,
              this::editSection,
              true),
          0,
          theme.px(2));
    } else {
      put(theme.label("Parameters", Theme.Type.SMALL), 0, theme.px(6)).setColor(Theme.INK);
    }
    List<Panel> tools = new ArrayList<>();
    if (pane.unfolded() && page.count() > 1) {
      tools.add(context.explain(theme.chip("←", () -> pane.turnPage(-1)), "Earlier parameters."));
      tools.add(theme.label(page.caption(), Theme.Type.SMALL));
      tools.add(context.explain(theme.chip("→", () -> pane.turnPage(1)), "Later parameters."));
    }
    if (pane.unfolded() || page.count() > 1) {
      String text = pane.unfolded() ? "Fold" : params - page.items().size() + " more";
      tools.add(
          context.explain(
              theme.chip(text, this::fold), "Shows all the parameters, or only the first few."));
    }
    Panel row = theme.row(4, tools);
    put(row, width - widthOf(row), theme.px(2));
  }

  private void fold() {
    pane.setUnfolded(!pane.unfolded());
    context.screen().rebuild();
  }

  private void editSection(String name) {
    Section.ALL.stream().filter(section -> section.name().equals(name)).forEach(pane::editSection);
  }
}
