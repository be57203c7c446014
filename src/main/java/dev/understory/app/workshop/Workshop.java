package dev.understory.app.workshop;

import dev.understory.app.workshop.TreeParameters.GrammarText;
import dev.understory.core.FailureMessage;
import dev.understory.core.JobSlot;
import dev.understory.lsystem.Grammars;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The workshop without its window: it follows a grammar's file and the sliders, and grows their
 * trees in the background. Whatever goes wrong, the last good trees stay.
 */
public final class Workshop {
  public static final String TITLE = "Tree workshop";

  private static final float SECONDS_BETWEEN_READINGS = 0.3f;

  private String source;
  private GrownTrees trees;
  private TreeParameters wanted;
  private TreeParameters tried;

  /** What the file last held, good or bad; null if it could not be read. */
  private @Nullable GrammarText read;

  private final JobSlot reading = new JobSlot();
  private final JobSlot growing = new JobSlot();
  private float untilReading;
  private @Nullable GrammarFault fileFault;
  private @Nullable GrammarFault sliderFault;

  /** Starts with trees that are grown already, and turns to the grammar at {@code source}. */
  Workshop(GrownTrees first, String source) {
    this.source = source;
    trees = first;
    wanted = first.parameters();
    tried = wanted;
    read = wanted.grammarText();
  }

  /** The shipped name or the path that is followed, which may not have given a tree yet. */
  public String source() {
    return source;
  }

  public GrownTrees trees() {
    return trees;
  }

  /** What the next trees are grown from. */
  TreeParameters parameters() {
    return wanted;
  }

  /** Why the trees are not those of the file and the sliders. */
  Optional<GrammarFault> fault() {
    return Optional.ofNullable(fileFault != null ? fileFault : sliderFault);
  }

  /** Whether all that was asked for has been tried. */
  public boolean idle() {
    return !growing.busy() && wanted.equals(tried);
  }

  void open(String newSource) {
    source = newSource;
    read = null;
    reading.drop();
    untilReading = 0;
  }

  void change(UnaryOperator<TreeParameters> change) {
    wanted = change.apply(wanted);
  }

  /** Takes in finished work and starts more. It never waits. */
  void update(float seconds) {
    growing.poll();
    reading.poll();
    untilReading -= seconds;
    if (!reading.busy() && untilReading <= 0) {
      // The text is compared and not the date, which may be too coarse to tell two saves apart.
      String from = source;
      reading.start(
          1, work -> new GrammarText(from, Grammars.text(from)), this::onRead, this::onReadFailure);
      untilReading = SECONDS_BETWEEN_READINGS;
    }
    if (!growing.busy() && !wanted.equals(tried)) {
      TreeParameters next = wanted;
      GrownTrees last = trees;
      tried = next;
      growing.start(
          1, work -> GrownTrees.grow(next, last, work), this::onGrown, this::onGrowFailure);
    }
  }

  /** Stops its work; {@link #update} takes it up again. */
  void suspend() {
    if (growing.busy()) {
      growing.drop();
      tried = trees.parameters();
    }
  }

  private void onRead(GrammarText now) {
    if (!now.equals(read)) {
      read = now;
      fileFault = null;
      wanted = wanted.with(now);
    }
  }

  private void onReadFailure(Throwable failure) {
    read = null;
    fileFault = GrammarFault.of(FailureMessage.describe(failure), new GrammarText(source, ""));
  }

  private void onGrown(GrownTrees grown) {
    trees = grown;
    sliderFault = null;
  }

  private void onGrowFailure(Throwable failure) {
    GrammarFault fault = GrammarFault.of(FailureMessage.describe(failure), tried.grammarText());
    if (tried.grammarText().equals(trees.parameters().grammarText())) {
      sliderFault = fault;
    } else if (tried.grammarText().equals(wanted.grammarText())) {
      fileFault = fault;
      // The sliders go on working, on the last good text.
      GrammarText good = trees.parameters().grammarText();
      wanted =
          good.source().equals(wanted.grammarText().source())
              ? wanted.with(good)
              : trees.parameters();
      tried = trees.parameters();
    }
  }
}
