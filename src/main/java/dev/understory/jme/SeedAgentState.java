package dev.understory.jme;

import dev.understory.core.BadInputException;
import dev.understory.core.JobSlot;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Site;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.WindField;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.level.World;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Grows a world's forest again from its first tree, with seeds that fly in {@link WindState}'s
 * wind. It attaches such a state if there is none. {@link UnderstoryState} shows the growing forest
 * in place of the world's own, and {@link WalkerState} walks in it.
 *
 * <p>It starts when it is attached. It steps the same {@link Sowing} as {@code build}, on a
 * background thread, so unless the wind is steered it ends in the same forest, whatever the speed
 * and the frame rate. A level with another placer is sown with the seed agents' defaults.
 */
public final class SeedAgentState extends WorldAppState {
  /** More steps than this at once would show as a jump, and delay a pause. */
  private static final int LONGEST_BATCH = 100;

  /**
   * How far the forest has come, in the world's own coordinates.
   *
   * @param seconds simulated, since the first tree
   * @param share of the whole sowing, from 0 to 1
   */
  public record Progress(Stand stand, SeedSnapshot seeds, double seconds, double share) {
    /** Whether the forest is grown. */
    public boolean done() {
      return share >= 1;
    }
  }

  private record Batch(Sowing sowing, Progress progress, WindSnapshot wind) {}

  private final JobSlot stepping = new JobSlot();
  private @Nullable WindState wind;
  private @Nullable WindState ownWind;
  private @Nullable Batch last;
  private boolean wanted = true;
  private boolean begun;
  private boolean paused;
  private double speed = 5;
  private double owedSteps;
  private int threads = Runtime.getRuntime().availableProcessors();

  public SeedAgentState(World world) {
    super(world);
  }

  /** Starts from the first tree. What is shown stays until that is planted. */
  public void restart() {
    stepping.drop();
    wanted = true;
    begun = false;
    setPaused(false);
  }

  /** Brings back the world's own forest. Call it before attaching to begin with that. */
  public void stop() {
    stepping.drop();
    wanted = false;
    begun = false;
    last = null;
    if (wind != null) {
      wind.rewind();
      wind = null;
    }
  }

  /** Empty while the world's own forest is shown. */
  public Optional<Progress> progress() {
    return last == null ? Optional.empty() : Optional.of(last.progress());
  }

  public double speed() {
    return speed;
  }

  /**
   * Sets the simulated seconds in a real one; the default is 5, and infinity is as fast as it can.
   */
  public void setSpeed(double timesRealTime) {
    if (!(timesRealTime > 0)) {
      throw new BadInputException("the speed must be more than 0, not " + timesRealTime);
    }
    speed = timesRealTime;
  }

  public boolean paused() {
    return paused;
  }

  public void setPaused(boolean paused) {
    this.paused = paused;
    owedSteps = 0;
  }

  /** Pauses, and takes a single step of {@link WindField#STEP_SECONDS}. */
  public void step() {
    owedSteps = paused ? owedSteps + 1 : 1;
    paused = true;
  }

  /**
   * Sets how many threads the next sowing may use; the default is all. They never change the
   * forest.
   */
  public void setThreads(int threads) {
    this.threads = Math.max(1, threads);
  }

  @Override
  public void update(float tpf) {
    if (!wanted || world().outdoors().isEmpty()) {
      return;
    }
    if (!begun) {
      begin();
    }
    stepping.poll();
    if (!paused && tpf > 0) {
      owedSteps = Math.min(LONGEST_BATCH, owedSteps + speed * tpf / WindField.STEP_SECONDS);
    }
    if (last != null && !stepping.busy() && !last.progress().done() && owedSteps >= 1) {
      Sowing sowing = last.sowing();
      int steps = (int) owedSteps;
      owedSteps -= steps;
      stepping.start(1, work -> advance(sowing, steps, work), this::show, this::giveUp);
    }
  }

  private void begin() {
    begun = true;
    wind = sibling(WindState.class);
    if (wind == null) {
      wind = new WindState(world());
      ownWind = wind;
      getStateManager().attach(wind);
    }
    WindField field = wind.lend();
    Level level = world().level();
    Site site = world().outdoors().orElseThrow().site();
    Settings settings =
        level.generator(Section.FOREST) instanceof SeedAgents
            ? level.settings(Section.FOREST)
            : Settings.DEFAULTS;
    Work stepper = Work.unwatched(threads);
    // Planting the founders can take seconds, so even that is not done on the render thread.
    stepping.start(
        1,
        work ->
            advance(
                new SeedAgents().start(site, settings, field, level.stream("forest"), stepper),
                0,
                work),
        this::show,
        this::giveUp);
  }

  private static Batch advance(Sowing sowing, int steps, Work work) {
    for (int i = 0; i < steps && !sowing.done(); i++) {
      work.checkCancelled();
      sowing.step();
    }
    SeedSnapshot seeds = sowing.done() ? SeedSnapshot.NONE : sowing.seeds();
    return new Batch(
        sowing,
        new Progress(sowing.snapshot(), seeds, sowing.seconds(), sowing.progress()),
        sowing.wind());
  }

  private void show(Batch batch) {
    last = batch;
    Objects.requireNonNull(wind).follow(batch.wind(), batch.progress().done());
  }

  private void giveUp(Throwable failure) {
    stop();
    fail(failure);
  }

  @Override
  void free() {
    boolean again = wanted;
    stop();
    wanted = again;
    if (ownWind != null) {
      getStateManager().detach(ownWind);
      ownWind = null;
    }
  }
}
