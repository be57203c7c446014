package dev.understory.app.workshop;

import dev.understory.app.workshop.TreeParameters.Draft;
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
  private GrownTrees crop;
  private TreeParameters wanted;
  private TreeParameters tried;

  /** What the file last held, good or bad; null if it could not be read. */
  private @Nullable Draft read;

  private final JobSlot reading = new JobSlot();
  private final JobSlot growing = new JobSlot();
  private float untilReading;
  private @Nullable GrammarFault fileFault;
  private @Nullable GrammarFault sliderFault;

  /** Starts with trees that are grown already, and turns to the grammar at {@code source}. */
  Workshop(GrownTrees first, String source) {
    this.source = source;
    crop = first;
    wanted = first.recipe();
    tried = wanted;
    read = wanted.draft();
  }

  /** The shipped name or the path that is followed, which may not have given a tree yet. */
  public String source() {
    return source;
  }

  public GrownTrees crop() {
    return crop;
  }

  /** What the next trees are grown from. */
  TreeParameters recipe() {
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
      reading.start(1, work -> new Draft(from, Grammars.text(from)), this::takeIn, this::lose);
      untilReading = SECONDS_BETWEEN_READINGS;
    }
    if (!growing.busy() && !wanted.equals(tried)) {
      TreeParameters next = wanted;
      GrownTrees last = crop;
      tried = next;
      growing.start(1, work -> GrownTrees.grow(next, last, work), this::harvest, this::fail);
    }
  }

  /** Stops its work; {@link #update} takes it up again. */
  void rest() {
    if (growing.busy()) {
      growing.drop();
      tried = crop.recipe();
    }
  }

  private void takeIn(Draft now) {
    if (!now.equals(read)) {
      read = now;
      fileFault = null;
      wanted = wanted.with(now);
    }
  }

  private void lose(Throwable failure) {
    read = null;
    fileFault = GrammarFault.of(FailureMessage.describe(failure), new Draft(source, ""));
  }

  private void harvest(GrownTrees grown) {
    crop = grown;
    sliderFault = null;
  }

  private void fail(Throwable failure) {
    GrammarFault fault = GrammarFault.of(FailureMessage.describe(failure), tried.draft());
    if (tried.draft().equals(crop.recipe().draft())) {
      sliderFault = fault;
    } else if (tried.draft().equals(wanted.draft())) {
      fileFault = fault;
      // The sliders go on working, on the last good text.
      Draft good = crop.recipe().draft();
      wanted = good.source().equals(wanted.draft().source()) ? wanted.with(good) : crop.recipe();
      tried = crop.recipe();
    }
  }
}
