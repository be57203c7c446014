package dev.understory.app;

import dev.understory.app.Recipe.Draft;
import dev.understory.core.FailureMessage;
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

  private final Errand reading = new Errand();
  private final Errand growing = new Errand();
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
    return !growing.busy() && wanted.equals(tried);
  }

  void open(String newSource) {
    source = newSource;
    read = null;
    reading.drop();
    untilReading = 0;
  }

  void change(UnaryOperator<Recipe> change) {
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
      Recipe next = wanted;
      Crop last = crop;
      tried = next;
      growing.start(1, work -> Crop.grow(next, last, work), this::harvest, this::fail);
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
    fileFault = Fault.of(FailureMessage.describe(failure), new Draft(source, ""));
  }

  private void harvest(Crop grown) {
    crop = grown;
    sliderFault = null;
  }

  private void fail(Throwable failure) {
    Fault fault = Fault.of(FailureMessage.describe(failure), tried.draft());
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
