package dev.understory.app.workshop;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.lsystem.Skeleton;
import java.util.ArrayList;
import java.util.List;

/** Under the workshop's tree: its figures, what was last saved, and any fault in its grammar. */
final class TreeStatusScreen extends Screen {
  private static final float WIDTH = 560;
  private static final int MOST_NOTES = 3;

  private final Workshop workshop;
  private String note = "";
  private List<Object> shown = List.of();

  TreeStatusScreen(ScreenStack screens, Workshop workshop) {
    super(screens, Layer.PANEL);
    this.workshop = workshop;
    open();
  }

  /** Shows a note until the next one; an empty one clears it. */
  void tell(String text) {
    note = text;
  }

  @Override
  public void update(float tpf) {
    List<Object> now = List.of(workshop.trees(), workshop.fault(), note);
    if (!now.equals(shown)) {
      shown = now;
      rebuild();
    }
  }

  @Override
  protected void build(Theme theme) {
    GrownTrees trees = workshop.trees();
    Skeleton tree = trees.first().skeleton();
    Label figures =
        theme.label(
            Words.format(
                "%s, seed %d  ·  %,d symbols  ·  %,d segments  ·  %,d leaves  ·  %,d triangles",
                Words.shortened(trees.parameters().grammarText().name(), 20),
                trees.parameters().seed(),
                trees.first().symbols(),
                tree.segments().size(),
                tree.leaves().size(),
                trees.row().get(0).mesh().triangleCount()),
            Theme.Type.SMALL);
    figures.setColor(Theme.INK);
    place(theme.card(figures, Theme.PANEL, 7), 0.5f, 1);
    if (workshop.fault().isPresent()) {
      place(theme.card(faultPanel(theme, workshop.fault().get()), Theme.PANEL, 12), 0.5f, 0.93f);
    } else if (!trees.notes().isEmpty()) {
      place(theme.card(remarks(theme, trees), Theme.PANEL, 10), 0.5f, 0.93f);
    } else if (!note.isEmpty()) {
      place(
          theme.card(theme.paragraph(note, Theme.Type.BODY, WIDTH), Theme.PANEL, 10), 0.5f, 0.93f);
    }
  }

  /** The grammar's first notes, without the path that each begins with. */
  private Panel remarks(Theme theme, GrownTrees trees) {
    List<Panel> lines = new ArrayList<>();
    String source = trees.parameters().grammarText().source();
    for (String remark : trees.notes().stream().limit(MOST_NOTES).toList()) {
      String text =
          remark
              .substring(source.length())
              .replaceFirst("^:(\\d+)(:\\d+)?", "Line $1")
              .replaceFirst("^: ", "Note: ");
      Label label = theme.paragraph(text, Theme.Type.BODY, WIDTH);
      label.setColor(Theme.AMBER);
      lines.add(label);
    }
    if (!note.isEmpty()) {
      lines.add(theme.paragraph(note, Theme.Type.BODY, WIDTH));
    }
    return theme.column(6, lines);
  }

  private static Panel faultPanel(Theme theme, GrammarFault fault) {
    List<Panel> lines = new ArrayList<>();
    Label message =
        theme.paragraph(Words.shortened(fault.message(), 400), Theme.Type.STRONG, WIDTH);
    message.setColor(Theme.AMBER);
    lines.add(message);
    if (!fault.at().isEmpty()) {
      Label at = theme.label(fault.at(), Theme.Type.STRONG);
      at.setColor(Theme.NIGHT);
      at.setBackground(theme.rounded(Theme.AMBER, 3, 3, 1));
      lines.add(
          theme.row(
              1,
              theme.label(fault.before(), Theme.Type.BODY),
              at,
              theme.label(fault.after(), Theme.Type.BODY)));
    }
    lines.add(theme.label("The last good tree stays until this is mended.", Theme.Type.SMALL));
    return theme.column(6, lines);
  }
}
