package dev.understory.app.compare;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.BlindTest;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.SeedGallery;
import dev.understory.app.compare.pair.PairPlace;
import dev.understory.app.compare.pair.Side;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.app.ui.DioramaPanel;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Theme;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.Overlay;
import dev.understory.study.Candidate;
import dev.understory.study.VoteFile;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A blind test of the panes: pairs with no names, from above or on foot, and then their ranking.
 */
final class BlindScreen extends SheetScreen {
  private static final String TITLE = "Blind test";
  private static final List<String> SIDES = List.of("Left", "Right");

  private final Travel travel;
  private final VoteFile file;
  private final List<DioramaPanel> pictures = new ArrayList<>();
  private @Nullable BlindTest test;
  private List<SeedGallery.Sample> pair = List.of();
  private boolean ranking;

  BlindScreen(CompareContext context, Travel travel, VoteFile file) {
    super(context);
    this.travel = travel;
    this.file = file;
  }

  void open(Comparison comparison) {
    comparison.pause();
    attempt(
        "The blind test cannot begin",
        () -> {
          test = new BlindTest(comparison.candidates(), file, new Rng(System.nanoTime()));
          showPair();
        });
  }

  private BlindTest test() {
    return Objects.requireNonNull(test);
  }

  private void attempt(String otherwise, Runnable action) {
    try {
      action.run();
    } catch (BadInputException | UncheckedIOException e) {
      context.messages().failure(otherwise, e);
    }
  }

  private void showPair() {
    ranking = false;
    pair = List.of();
    List<Candidate> sides = test().round().sides();
    job.start(
        context.game().threads(),
        work -> sides.stream().map(side -> SeedGallery.Sample.inDetail(side, work)).toList(),
        built -> {
          pair = built;
          rebuild();
        },
        failure -> context.messages().failure("That pair cannot be built", failure));
    open();
  }

  private void showRanking() {
    job.drop();
    ranking = true;
    context.screen().open();
    open();
  }

  private void walkPair() {
    close();
    context.session().suspend();
    List<Candidate> sides = test().round().sides();
    List<Place.Action> answers = new ArrayList<>(answers(BlindTest.View.ON_FOOT, this::walkPair));
    answers.add(new Place.Action("Ranking", this::showRanking));
    String question = test().question().text();
    travel.goTo(
        TITLE,
        load -> {
          List<Side> worlds =
              IntStream.range(0, 2)
                  .mapToObj(
                      i ->
                          new Side(
                              SIDES.get(i),
                              World.of(sides.get(i).level(), load.work().alone()),
                              sides.get(i).subject().equals(Section.CAVE)))
                  .toList();
          return new PairPlace(
              new PairPlace.Plan(TITLE, worlds, question, answers, context.pictures()), load);
        });
  }

  /** A vote for each side, and a pass. They hold only for the round that is on now. */
  private List<Place.Action> answers(BlindTest.View view, Runnable next) {
    BlindTest asked = test();
    BlindTest.Round round = asked.round();
    IntConsumer answer =
        side ->
            attempt(
                "That vote was not kept",
                () -> {
                  if (round.equals(asked.round())) {
                    if (side < 0) {
                      asked.skip();
                    } else {
                      asked.vote(side, view);
                    }
                  }
                  next.run();
                });
    return List.of(
        new Place.Action("The left", () -> answer.accept(0)),
        new Place.Action("The right", () -> answer.accept(1)),
        new Place.Action("Skip", () -> answer.accept(-1)));
  }

  @Override
  List<Panel> tools(Theme theme) {
    return List.of(
        choice(
            List.of(BlindTest.Question.values()),
            test().question(),
            question -> "More " + Words.spell(question),
            test()::ask),
        theme.row(
            4,
            Theme.selected(theme.chip("From above", this::showPair), !ranking),
            theme.chip("On foot", this::walkPair),
            Theme.selected(theme.chip("Ranking", this::showRanking), ranking)));
  }

  @Override
  void fill(Theme theme, FixedPanel body) {
    pictures.clear();
    int top = theme.px(52);
    float half = (body.width + theme.px(10)) / 2f;
    if (ranking) {
      caption(body, test().question().text(), "The votes are in " + test().file());
      for (BlindTest.View view : BlindTest.View.values()) {
        boolean above = view == BlindTest.View.FROM_ABOVE;
        body.put(
            new RankingChart(
                theme,
                above ? "From above" : "On foot",
                test().ranking(view),
                half - theme.px(10),
                body.height - top),
            above ? 0 : half,
            top);
      }
      return;
    }
    caption(
        body,
        test().question().text(),
        "Each pair has a new seed, and its sides are shuffled. Drag to turn, and scroll to zoom.");
    if (pair.isEmpty()) {
      return;
    }
    List<Place.Action> answers = answers(BlindTest.View.FROM_ABOVE, this::showPair);
    boolean whole = pair.stream().allMatch(sample -> sample.diorama() != null);
    int foot = body.height - theme.px(34);
    for (int side = 0; whole && side < 2; side++) {
      DioramaPanel picture =
          picture(
              Objects.requireNonNull(pair.get(side).diorama()),
              half - theme.px(10),
              foot - top,
              Overlay.NONE);
      picture.steer(context.session().camera());
      pictures.add(body.put(picture, side * half, top));
      Button vote =
          theme.withWidth(theme.button(answers.get(side).name(), answers.get(side).run()), 200);
      body.put(
          Theme.selected(vote, true), side * half + (picture.width - theme.px(200)) / 2f, foot);
    }
    if (!whole) {
      body.put(
          theme.label("One of this pair cannot be built with this seed.", Theme.Type.BODY), 0, top);
    }
    Button skip = theme.button(answers.get(2).name(), answers.get(2).run());
    body.put(skip, (body.width - FixedPanel.widthOf(skip)) / 2, foot);
  }

  @Override
  public void update(float tpf) {
    super.update(tpf);
    for (int side = 0; side < pictures.size(); side++) {
      pictures
          .get(side)
          .show(
              Objects.requireNonNull(pair.get(side).diorama()),
              Overlay.NONE,
              context.session().camera().pose());
    }
  }
}
