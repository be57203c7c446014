package dev.understory.app.compare;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Slider;
import dev.understory.app.ui.Theme;
import dev.understory.scene.diorama.Overlay;
import java.util.List;

/**
 * The foot of the comparison: playing the generators, the overlays with their legend, and hints.
 */
final class PlaybackBar extends FixedPanel {
  private static final String RESTING_HINT = "Point at anything to read what it does.";

  private final CompareSession session;
  private final Theme theme;
  private final Button play;
  private final Slider timeline;
  private final FixedPanel overlays;
  private final Label hint;
  private final float hintRoom;
  private List<Object> shown = List.of();
  private int versionShown = -1;

  /** One of a width in pixels, with some more controls at its right end. */
  PlaybackBar(CompareContext context, int width, Panel view) {
    super(width, context.theme().px(62));
    session = context.session();
    this.theme = context.theme();
    Comparison comparison = session.comparison();
    int top = theme.px(6);
    play = theme.withWidth(theme.chip("Play", comparison::playOrPause), 60);
    Panel buttons =
        theme.row(
            4,
            context.explain(
                play, "Plays each generator as it works, at a pace at which all end together."),
            context.explain(
                theme.chip("Step", comparison::step), "Takes one step of each generator."),
            context.explain(
                theme.chip("End", () -> comparison.seek(1)), "Shows the finished levels."));
    put(buttons, 0, top);
    float left = widthOf(buttons) + theme.px(12);
    timeline = put(new Slider(theme, theme.px(230), comparison::seek), left, top + theme.px(5));
    context.explain(timeline, "How far the generators have come. Drag it to go back and forth.");
    left += timeline.width + theme.px(32);
    overlays = put(new FixedPanel(width - left, theme.px(24)), left, top);
    put(view, width - widthOf(view), theme.px(33));
    hintRoom = width - widthOf(view) - theme.px(12);
    hint = put(theme.label("", Theme.Type.SMALL), 0, theme.px(38));
    hint("");
  }

  void hint(String text) {
    fit(hint, text.isEmpty() ? RESTING_HINT : text, hintRoom);
    hint.setColor(text.isEmpty() ? Theme.DIM : Theme.INK);
  }

  void update() {
    Comparison comparison = session.comparison();
    Theme.selected(play, comparison.playing()).setText(comparison.playing() ? "Pause" : "Play");
    if (comparison.version() != versionShown) {
      versionShown = comparison.version();
      refill();
    }
  }

  private void refill() {
    Comparison comparison = session.comparison();
    timeline.show(comparison.position());
    List<Overlay> offered =
        comparison.panes().stream()
            .flatMap(pane -> Overlay.of(pane.subject()).stream())
            .distinct()
            .sorted()
            .toList();
    if (!offered.contains(session.overlay())) {
      session.setOverlay(Overlay.NONE);
    }
    List<Object> now = List.of(offered, session.overlay());
    if (!now.equals(shown)) {
      shown = now;
      fillOverlays(offered);
    }
  }

  private void fillOverlays(List<Overlay> offered) {
    overlays.removeAll();
    Panel[] chips =
        offered.stream()
            .map(
                overlay ->
                    Theme.selected(
                        theme.chip(
                            overlay.title(),
                            () -> {
                              session.setOverlay(overlay);
                              refill();
                            }),
                        overlay == session.overlay()))
            .toArray(Panel[]::new);
    Panel choice =
        overlays.put(
            theme.row(10, theme.label("Overlay", Theme.Type.SMALL), theme.row(4, chips)), 0, 0);
    float left = widthOf(choice) + theme.px(16);
    for (Overlay.Entry entry : session.overlay().legend()) {
      for (int colour : entry.colours()) {
        overlays.put(
            Theme.block(Theme.colour(colour, 1), theme.px(12), theme.px(12)), left, theme.px(6));
        left += theme.px(14);
      }
      Label meaning =
          overlays.put(
              theme.label(entry.meaning(), Theme.Type.SMALL), left + theme.px(4), theme.px(4));
      meaning.setColor(Theme.INK);
      left += widthOf(meaning) + theme.px(18);
    }
  }
}
