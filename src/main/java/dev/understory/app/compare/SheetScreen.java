package dev.understory.app.compare;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.Dropdown;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.JobSlot;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.Overlay;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sheet over the comparison: a row of tools, and under it a body that can be saved as a picture.
 */
abstract class SheetScreen extends Screen {
  /** In points. */
  static final int WIDTH = 1200;

  private static final int BODY = 596;
  private static final int TOOLS = 40;

  protected final CompareContext context;
  private final List<DioramaPanel> pictures = new ArrayList<>();

  /** The sheet's one background job. A bar shows how far it has come. */
  protected final JobSlot job = new JobSlot();

  private @Nullable ProgressBar bar;

  SheetScreen(CompareContext context) {
    super(context.game().screens(), Layer.MENU);
    this.context = context;
  }

  /** The controls of the top row, from the left. */
  abstract List<Panel> tools(Theme theme);

  /** Puts the rest on the body, a heading included. */
  abstract void fill(Theme theme, FixedPanel body);

  @Override
  protected final void build(Theme theme) {
    freePictures();
    dim(0.95f);
    FixedPanel sheet = new FixedPanel(theme.px(WIDTH), theme.px(TOOLS + BODY));
    FixedPanel body = sheet.put(new FixedPanel(sheet.width, theme.px(BODY)), 0, theme.px(TOOLS));
    sheet.put(theme.row(16, tools(theme)), 0, 0);
    Panel leave =
        theme.row(
            4,
            theme.chip("Save picture", () -> context.savePicture(List.of(body), 8)),
            theme.chip("Done", this::escape));
    sheet.put(leave, sheet.width - FixedPanel.widthOf(leave), 0);
    bar = job.busy() ? sheet.put(theme.progressBar(WIDTH), 0, theme.px(TOOLS - 12)) : null;
    fill(theme, body);
    place(theme.card(theme.column(0, sheet), Theme.CARD, 16), 0.5f, 0.5f);
  }

  /** Puts a heading, and a line of text under it, at the top of the body. They take 52 points. */
  final void caption(FixedPanel body, String heading, String text) {
    body.put(theme().label(heading, Theme.Type.HEADING), 0, 0);
    Label line = theme().label("", Theme.Type.SMALL);
    FixedPanel.fit(line, text, body.width);
    body.put(line, 0, theme().px(27));
  }

  /** Chips of which one is chosen. Choosing builds the sheet anew. */
  final <T> Panel choice(List<T> options, T chosen, Function<T, String> name, Consumer<T> choose) {
    return theme()
        .row(
            4,
            options.stream()
                .map(
                    option ->
                        Theme.selected(
                            theme().chip(name.apply(option), () -> change(choose, option)),
                            option.equals(chosen)))
                .toList());
  }

  /** A dropdown of a width in points. Choosing builds the sheet anew. */
  final <T> Dropdown picker(
      List<T> options, T chosen, Function<T, String> name, int width, Consumer<T> choose) {
    List<String> names = options.stream().map(name).toList();
    return new Dropdown(
        context.dropdowns(),
        name.apply(chosen),
        theme().px(width),
        names.stream().map(each -> new Dropdown.Option(each, "")).toList(),
        picked -> change(choose, options.get(names.indexOf(picked))),
        true);
  }

  private <T> void change(Consumer<T> choose, T option) {
    choose.accept(option);
    rebuild();
  }

  /** A field for a number, in which Enter runs an action. */
  final TextField numberField(String name, String text, Runnable entered) {
    TextField field = theme().field(text, Theme.Type.SMALL);
    field.setName(name);
    field.setColor(Theme.INK);
    field.setPreferredWidth(theme().px(56));
    field.setBackground(theme().rounded(Theme.NIGHT, 5, 6, 4));
    Theme.onEnter(field, entered);
    return field;
  }

  /** A picture of a size in pixels, which lasts until the sheet is built anew. */
  final DioramaPanel picture(Diorama diorama, float width, float height, Overlay overlay) {
    DioramaPanel picture = new DioramaPanel(getApplication(), width, height);
    picture.show(diorama, overlay, context.session().camera().pose());
    pictures.add(picture);
    return picture;
  }

  /** A button of a size in pixels, with a model above its text. */
  final Panel tile(
      String text, SeedGallery.Sample sample, float width, float height, Runnable pick) {
    Button button = theme().chip(text, pick);
    button.setBackground(theme().rounded(Theme.RAISED, 8, 10, 8));
    Theme.selected(button, false).setTextVAlignment(VAlignment.Bottom);
    button.setPreferredSize(new Vector3f(Math.round(width), Math.round(height), 0));
    FixedPanel tray = FixedPanel.over(button);
    if (sample.diorama() == null) {
      tray.put(
          theme().label("cannot be built", Theme.Type.SMALL), theme().px(10), theme().px(10), 3);
    } else {
      float caption = theme().px(10 + 16 * (int) text.lines().count());
      tray.put(
          picture(sample.diorama(), width, height - caption, context.session().overlay()), 0, 0, 3);
    }
    return button;
  }

  @Override
  public void update(float tpf) {
    if (bar != null) {
      bar.setProgressPercent(job.stage().equals(Trials.RUNNING) ? job.fraction() : 0);
    }
    job.poll();
  }

  private void freePictures() {
    pictures.forEach(DioramaPanel::dispose);
    pictures.clear();
  }

  @Override
  protected void onDisable() {
    super.onDisable();
    freePictures();
    job.drop();
  }
}
