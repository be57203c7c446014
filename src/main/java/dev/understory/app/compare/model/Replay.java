package dev.understory.app.compare.model;

import dev.understory.cave.network.NetworkFigures;
import dev.understory.cave.network.NetworkGenerator;
import dev.understory.core.Job;
import dev.understory.core.Run;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.scene.diorama.Diorama;
import dev.understory.scene.diorama.LandDiorama;
import dev.understory.terrain.Landscape;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A built world's generator, run again in the background to any of its steps. It first runs to the
 * end to count them, so that all panes can end together.
 */
final class Replay {
  /** The generator's work after so many steps. */
  public record Frame(int step, int steps, Diorama diorama, String state) {
    String caption() {
      return Words.format("Step %,d of %,d%s", step, steps, state.isEmpty() ? "" : "  ·  " + state);
    }
  }

  /** A run, and how to show and describe its work so far. */
  private record Stepper<T>(
      Run<?> run, Supplier<T> look, Function<T, Diorama> model, Function<T, String> state) {
    Stepper(Run<T> run, Function<T, Diorama> model, Function<T, String> state) {
      this(run, run::snapshot, model, state);
    }

    Frame frame(int step, int steps) {
      T seen = look.get();
      return new Frame(step, steps, model.apply(seen), state.apply(seen));
    }
  }

  private final World world;
  private final Section<?> subject;

  /** The run outlives each job, so it has work of its own. */
  private final Work work;

  private final Runnable onChange;
  private double share;
  private @Nullable Job<Frame> job;
  private @Nullable Frame frame;

  // Only the one job at a time touches these.
  private @Nullable Stepper<?> stepper;
  private int taken;

  /** {@code onChange} is run whenever there may be another frame to show. */
  Replay(World world, Section<?> subject, int threads, Runnable onChange) {
    this.onChange = onChange;
    this.world = world;
    this.subject = subject;
    work = Work.unwatched(threads);
  }

  /** The share of the steps that is asked for. */
  double share() {
    return share;
  }

  void seek(double newShare) {
    share = Math.max(0, Math.min(1, newShare));
    onChange.run();
  }

  void step() {
    if (frame != null) {
      seek((wanted(frame) + 1.0) / Math.max(1, frame.steps()));
    }
  }

  /** Whether the steps are counted. */
  boolean ready() {
    return frame != null;
  }

  /** The latest frame, unless the end is asked for, which the finished world shows. */
  Optional<Frame> frame() {
    return Optional.ofNullable(share < 1 ? frame : null);
  }

  /** Collects a frame and starts on the next; throws what the generator threw. */
  void update() {
    if (job != null && job.done()) {
      frame = job.result();
      onChange.run();
      job = null;
    }
    Frame last = frame;
    if (job == null && last == null) {
      job = Job.start(1, unused -> advance(0, count()));
    } else if (job == null && last != null && share < 1 && wanted(last) != last.step()) {
      int step = wanted(last);
      job = Job.start(1, unused -> advance(step, last.steps()));
    }
  }

  void cancel() {
    work.cancel();
  }

  private int wanted(Frame any) {
    return (int) (share * any.steps() + 1e-6);
  }

  private int count() {
    Run<?> run = begin().run();
    int steps = 0;
    for (; !run.done(); steps++) {
      work.checkCancelled();
      run.step();
    }
    return steps;
  }

  private Frame advance(int step, int steps) {
    if (stepper == null || step < taken) {
      stepper = begin();
      taken = 0;
    }
    for (; taken < step; taken++) {
      work.checkCancelled();
      stepper.run().step();
    }
    return stepper.frame(step, steps);
  }

  private Stepper<?> begin() {
    Level level = world.level();
    if (subject.equals(Section.CAVE)
        && level.generator(Section.CAVE) instanceof NetworkGenerator tracer) {
      return new Stepper<>(
          tracer.trace(level.settings(Section.CAVE), level.stream("cave"), work),
          survey -> BuiltLevel.cave(world, survey),
          survey -> Words.format("%,.0f m", NetworkFigures.of(survey.network()).length()));
    }
    if (subject.equals(Section.CAVE)) {
      return new Stepper<>(
          Pipeline.startCave(level, work),
          grid -> BuiltLevel.cave(world, grid, Pane.DETAIL),
          grid -> Words.format("%.1f %% floor", grid.floorPercent()));
    }
    Site site = world.outdoors().orElseThrow().site();
    Landscape land = site.landscape();
    if (subject.equals(Section.TERRAIN)) {
      return new Stepper<>(
          Pipeline.startTerrain(level, work),
          field -> LandDiorama.of(field, land.water().level(), Pane.DETAIL),
          field -> "");
    }
    Run<Stand> run = Pipeline.startForest(level, site, work);
    return new Stepper<>(
        run,
        () -> ForestSnapshot.of(level, site, run),
        growth -> growth.diorama(Pane.DETAIL),
        ForestSnapshot::caption);
  }
}
