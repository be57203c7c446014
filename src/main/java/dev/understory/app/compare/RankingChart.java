package dev.understory.app.compare;

import com.simsilica.lemur.Label;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import dev.understory.level.MapColours;
import dev.understory.study.Ranking;

/** A {@link Ranking} in the game: each candidate's chance to be picked, with its interval. */
final class RankingChart extends FixedPanel {
  private static final int MARGIN = 20;
  private static final int TOP = 96;
  private static final int FOOT = 70;

  private final Theme theme;

  /** One of a size in pixels. */
  RankingChart(Theme theme, String title, Ranking ranking, float width, float height) {
    super(width, height);
    this.theme = theme;
    setBackground(theme.rounded(Theme.NIGHT, 8, 0, 0));
    int margin = theme.px(MARGIN);
    put(theme.label(title, Theme.Type.HEADING), margin, theme.px(14));
    put(theme.label(verdict(ranking), Theme.Type.BODY), margin, theme.px(42)).setColor(Theme.AMBER);
    int bottom = this.height - theme.px(FOOT);
    for (int percent = 0; percent <= 100; percent += 25) {
      Label tick = theme.label(percent + " %", Theme.Type.TINY);
      put(tick, x(percent / 100.0) - widthOf(tick) / 2, bottom + theme.px(4));
    }
    put(
        theme.paragraph(
            "The chance to be picked over one of the others, with its 95 % interval.",
            Theme.Type.SMALL, width / theme.scale() - 2 * MARGIN),
        margin,
        bottom + theme.px(34));
    float step = (bottom - theme.px(TOP)) / (float) ranking.standings().size();
    for (int place = 0; place < ranking.standings().size(); place++) {
      addRow(ranking.standings().get(place), theme.px(TOP) + place * step);
    }
  }

  private static String verdict(Ranking ranking) {
    int steps = ranking.standings().size() - 1;
    String votes = Words.format("%,d %s", ranking.votes(), ranking.votes() == 1 ? "vote" : "votes");
    if (ranking.votes() == 0) {
      return "No votes yet.";
    }
    if (ranking.sureSteps() == 0) {
      return votes + ": too few to tell any of these from the next.";
    }
    return votes
        + (ranking.sureSteps() == steps
            ? ": the order is clear."
            : ": only part of the order is clear.");
  }

  private void addRow(Ranking.Standing standing, float top) {
    int margin = theme.px(MARGIN);
    String[] words = standing.name().split(" ", 2);
    put(theme.label(words[0], Theme.Type.STRONG), margin, top);
    Label tally =
        theme.label(
            Words.format(
                "won %d of %d%s",
                standing.wins(),
                standing.pairs(),
                standing.ahead() ? ", clearly ahead of the next" : ""),
            Theme.Type.SMALL);
    put(tally, width - margin - widthOf(tally), top + theme.px(2));
    Label rest = theme.label("", Theme.Type.SMALL);
    fit(rest, words.length > 1 ? words[1] : "", width - 2 * margin);
    put(rest, margin, top + theme.px(20));
    float line = top + theme.px(46);
    put(Theme.block(Theme.RAISED, x(1) - x(0), theme.px(10)), x(0), line);
    put(
        Theme.block(
            Theme.colour(MapColours.REACHED, 1),
            x(standing.high()) - x(standing.low()),
            theme.px(10)),
        x(standing.low()),
        line,
        2);
    put(
        Theme.block(Theme.INK, theme.px(3), theme.px(18)),
        x(standing.chance()) - theme.px(1),
        line - theme.px(4),
        3);
  }

  private float x(double share) {
    return (float) (theme.px(MARGIN) + share * (width - 2 * theme.px(MARGIN)));
  }
}
