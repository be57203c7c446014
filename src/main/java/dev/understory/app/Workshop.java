package dev.understory.app;

import dev.understory.app.Recipe.Draft;
import dev.understory.core.BadInputException;
import dev.understory.core.Failures;
import dev.understory.core.Job;
import dev.understory.lsystem.Grammars;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The workshop without its window: it follows a grammar's file and the sliders, and grows their
 * trees in the background. Whatever goes wrong, the last good trees stay.
 */
final class Workshop {
  private static final float SECONDS_BETWEEN_READINGS = 0.3f;

  private String source;
  private Crop crop;
  private Recipe wanted;
  private Recipe tried;

  /** What the file last held, good or bad; null if it could not be read. */
  private @Nullable Draft read;

  private @Nullable Job<Draft> reading;
  private @Nullable Job<Crop> growing;
  private float untilReading;
  private @Nullable Fault fileFault;
  private @Nullable Fault sliderFault;

  /** Starts with trees that are grown already, and turns to the grammar at {@code source}. */
  Workshop(Crop first, String source) {
    this.source = source;
    crop = first;
    wanted = first.recipe();
    tried = wanted;
    read = wanted.draft();
  }

  /** The shipped name or the path that is followed, which may not have given a tree yet. */
  String source() {
    return source;
  }

  Crop crop() {
    return crop;
  }

  /** What the next trees are grown from. */
  Recipe recipe() {
    return wanted;
  }

  /** Why the trees are not those of the file and the sliders. */
  Optional<Fault> fault() {
    return Optional.ofNullable(fileFault != null ? fileFault : sliderFault);
  }

  /** Whether all that was asked for has been tried. */
  boolean idle() {
    return growing == null && wanted.equals(tried);
  }

  void open(String newSource) {
    source = newSource;
    read = null;
    reading = null;
    untilReading = 0;
  }

  void change(UnaryOperator<Recipe> change) {
    wanted = change.apply(wanted);
  }

  /** Takes in finished work and starts more. It never waits. */
  void update(float seconds) {
    if (growing != null && growing.done()) {
      harvest(growing);
      growing = null;
    }
    if (reading != null && reading.done()) {
      takeIn(reading);
      reading = null;
    }
    untilReading -= seconds;
    if (reading == null && untilReading <= 0) {
      // The text is compared and not the date, which may be too coarse to tell two saves apart.
      String from = source;
      reading = Job.start(1, work -> new Draft(from, Grammars.text(from)));
      untilReading = SECONDS_BETWEEN_READINGS;
    }
    if (growing == null && !wanted.equals(tried)) {
      Recipe next = wanted;
      Crop last = crop;
      tried = next;
      growing = Job.start(1, work -> Crop.grow(next, last, work));
    }
  }

  void close() {
    if (growing != null) {
      growing.cancel();
    }
  }

  private void takeIn(Job<Draft> job) {
    try {
      Draft now = job.result();
      if (!now.equals(read)) {
        read = now;
        fileFault = null;
        wanted = wanted.with(now);
      }
    } catch (BadInputException e) {
      read = null;
      fileFault = Fault.of(Failures.describe(e), new Draft(source, ""));
    }
  }

  private void harvest(Job<Crop> job) {
    try {
      crop = job.result();
      sliderFault = null;
    } catch (BadInputException | OutOfMemoryError e) {
      Fault fault = Fault.of(Failures.describe(e), tried.draft());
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
}
