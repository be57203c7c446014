package dev.understory.app.compare;

import com.google.common.primitives.Doubles;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.Words;
import dev.understory.study.Bound;
import dev.understory.study.Metric;
import dev.understory.study.SeedRun;
import dev.understory.study.SeedSearch;
import dev.understory.study.Sweep;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Searches the seeds of a pane for those whose figures meet some bounds. */
final class FindScreen extends SheetScreen {
  private static final int MOST_BOUNDS = 3;
  private static final int COLUMNS = 3;

  private record Match(SeedRun run, SeedGallery.Sample sample) {}

  private final List<Bound> bounds = new ArrayList<>();
  private final List<TextField> limits = new ArrayList<>();
  private Pane pane;

  /** The search's thread adds to it. */
  private List<Match> matches = List.of();

  private List<Metric> searched = List.of();
  private long nextSeed = 1;
  private String status = "";

  FindScreen(CompareContext context) {
    super(context);
    pane = context.session().comparison().panes().get(0);
  }

  void open(Comparison comparison) {
    comparison.pause();
    turnTo(comparison.panes().get(0));
    open();
  }

  private void turnTo(Pane chosen) {
    keepLimits();
    job.drop();
    pane = chosen;
    matches = List.of();
    status = "Set your bounds, and search.";
    nextSeed = 1;
    bounds.removeIf(bound -> !figures().contains(bound.figure()));
    if (bounds.isEmpty()) {
      addBound();
    }
  }

  /** The time is left out, since it is no property of a seed. */
  private List<Metric> figures() {
    return pane.candidate().metrics().stream().filter(figure -> figure != Metric.TIME).toList();
  }

  private void addBound() {
    List<Metric> taken = bounds.stream().map(Bound::figure).toList();
    bounds.add(
        atPresent(
            figures().stream()
                .filter(figure -> !taken.contains(figure))
                .findFirst()
                .orElse(figures().get(0))));
  }

  /** A bound that the pane's own seed just meets. */
  private Bound atPresent(Metric figure) {
    double now =
        pane.latest()
            .map(built -> built.measured().get(figure))
            .filter(Double::isFinite)
            .orElse(0.0);
    return new Bound(
        figure, Bound.Relation.AT_LEAST, now < 2 ? Math.floor(100 * now) / 100 : Math.floor(now));
  }

  /** Takes over the numbers that have been typed. A field that holds none keeps its last. */
  private void keepLimits() {
    for (int i = 0; i < limits.size(); i++) {
      Double typed = Doubles.tryParse(limits.get(i).getText().strip());
      if (typed != null && Double.isFinite(typed)) {
        bounds.set(i, new Bound(bounds.get(i).figure(), bounds.get(i).relation(), typed));
      }
    }
    limits.clear();
  }

  private void edit(Runnable change) {
    keepLimits();
    change.run();
    rebuild();
  }

  private void search(long firstSeed) {
    try {
      limits.forEach(field -> Sweep.number("a bound", field.getText()));
    } catch (BadInputException e) {
      context.messages().failure("That bound cannot be used", e);
      return;
    }
    keepLimits();
    SeedSearch search = new SeedSearch(pane.candidate(), List.copyOf(bounds), SeedSearch.WANTED);
    List<Match> found = new CopyOnWriteArrayList<>();
    matches = found;
    searched = bounds.stream().map(Bound::figure).distinct().toList();
    status = Words.format("Trying up to %,d seeds…", SeedSearch.RUNS);
    job.start(
        context.game().threads(),
        work ->
            search.run(
                new Trials(SeedSearch.RUNS, firstSeed),
                run ->
                    found.add(
                        new Match(
                            run,
                            SeedGallery.Sample.of(
                                search.candidate().withSeed(run.seed()), work.alone()))),
                work),
        tried -> {
          nextSeed = firstSeed + tried.size();
          end(search.outcome(tried) + (found.isEmpty() ? "" : " Click one to open it."));
        },
        failure -> end(FailureMessage.describe(failure)));
    rebuild();
  }

  private void end(String outcome) {
    job.drop();
    status = outcome;
    rebuild();
  }

  @Override
  List<Panel> tools(Theme theme) {
    keepLimits();
    List<Panel> buttons = new ArrayList<>();
    if (job.busy()) {
      buttons.add(theme.chip("Stop", () -> end("Stopped.")));
    } else {
      buttons.add(Theme.selected(theme.chip("Search", () -> search(1)), true));
      if (nextSeed > 1) {
        buttons.add(theme.chip("Search on", () -> search(nextSeed)));
      }
    }
    if (bounds.size() < MOST_BOUNDS) {
      buttons.add(theme.chip("Add a bound", () -> edit(this::addBound)));
    }
    return List.of(
        picker(context.session().comparison().panes(), pane, context::name, 160, this::turnTo),
        theme.row(4, buttons));
  }

  @Override
  void fill(Theme theme, FixedPanel body) {
    caption(body, "Find me one: " + pane.generator().name(), status);
    float wide = (body.width + theme.px(8)) / (float) COLUMNS;
    for (int i = 0; i < bounds.size(); i++) {
      body.put(boundRow(theme, i), i * wide, theme.px(52));
    }
    int top = theme.px(88);
    float high = (body.height - top + theme.px(8)) / 2f;
    int index = 0;
    for (Match match : matches) {
      SeedRun run = match.run();
      String figures =
          searched.stream()
              .map(figure -> figure.phrase(run.get(figure)))
              .collect(Collectors.joining(",  "));
      int line = index / COLUMNS;
      body.put(
          tile(
              "Seed " + run.seed() + "\n" + figures,
              match.sample(),
              wide - theme.px(8),
              high - theme.px(8),
              () -> pick(run.seed())),
          index++ % COLUMNS * wide,
          top + line * high);
    }
  }

  private Panel boundRow(Theme theme, int index) {
    Bound bound = bounds.get(index);
    TextField limit = numberField("limit", Words.exact(bound.limit()), () -> search(1));
    limits.add(limit);
    List<Panel> parts = new ArrayList<>();
    parts.add(
        picker(
            figures(),
            bound.figure(),
            Metric::title,
            200,
            figure -> edit(() -> bounds.set(index, atPresent(figure)))));
    parts.add(
        picker(
            List.of(Bound.Relation.values()),
            bound.relation(),
            Bound.Relation::words,
            80,
            relation ->
                edit(
                    () ->
                        bounds.set(
                            index,
                            new Bound(bound.figure(), relation, bounds.get(index).limit())))));
    parts.add(limit);
    if (bounds.size() > 1) {
      parts.add(theme.chip("×", () -> edit(() -> bounds.remove(index))));
    }
    return theme.row(4, parts);
  }

  private void pick(long seed) {
    close();
    context.session().comparison().setSeed(pane, seed);
  }

  @Override
  public void update(float tpf) {
    super.update(tpf);
    follow(matches.size());
  }
}
