package dev.understory.app.forest;

import com.jme3.app.Application;
import com.jme3.app.state.BaseAppState;
import dev.understory.core.JobSlot;
import dev.understory.core.Work;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.WindField;
import dev.understory.forest.WindSnapshot;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.scene.outdoor.OutdoorScenery;
import dev.understory.scene.physics.GroundColliders;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sows the forest again from its first tree, for watching. It steps the same {@link Sowing} as
 * {@code build}, in batches on a background thread, so speed and frame rate change nothing.
 */
public final class SeedAgentState extends BaseAppState {
  /** Times real time. The last is as fast as the machine can. */
  static final List<Double> SPEEDS = List.of(1.0, 5.0, 25.0, 100.0, Double.POSITIVE_INFINITY);

  /** More steps than this at once would show as a jump, and delay a pause. */
  private static final int LONGEST_BATCH = 100;

  /** The sowing after a batch of steps. */
  public record Moment(
      Stand stand,
      SeedSnapshot seeds,
      WindSnapshot wind,
      double seconds,
      double progress,
      boolean done) {}

  private final Level level;
  private final Outdoors outdoors;
  private final OutdoorScenery scenery;
  private final GroundColliders solids;
  private final WindState wind;
  private final int threads;
  private final BooleanSupplier gamePaused;
  private final Consumer<Throwable> onFailure;
  private @Nullable Sowing sowing;
  private final JobSlot batch = new JobSlot();
  private @Nullable Moment moment;
  private double speed = SPEEDS.get(1);
  private boolean paused;
  private double owedSteps;

  SeedAgentState(
      Level level,
      Outdoors outdoors,
      OutdoorScenery scenery,
      GroundColliders solids,
      WindState wind,
      int threads,
      BooleanSupplier gamePaused,
      Consumer<Throwable> onFailure) {
    this.level = level;
    this.outdoors = outdoors;
    this.scenery = scenery;
    this.solids = solids;
    this.wind = wind;
    this.threads = threads;
    this.gamePaused = gamePaused;
    this.onFailure = onFailure;
  }

  /** Starts from the first tree. */
  void restart() {
    batch.drop();
    sowing = (Sowing) Pipeline.startForest(level, outdoors.site(), Work.unwatched(threads));
    paused = false;
    owedSteps = 0;
    show(advance(sowing, 0, Work.unwatched(1)));
  }

  /** Stops watching, and brings back the finished forest. */
  void stop() {
    batch.drop();
    sowing = null;
    moment = null;
    scenery.showTrees(outdoors.stand());
    scenery.showSeeds(SeedSnapshot.NONE);
    solids.showTrees(outdoors.stand());
    wind.blowFreely();
  }

  /** Whether the forest is being watched. */
  boolean running() {
    return sowing != null;
  }

  /** What is shown, while the forest is being watched. */
  public Optional<Moment> moment() {
    return Optional.ofNullable(moment);
  }

  double speed() {
    return speed;
  }

  void setSpeed(double timesRealTime) {
    speed = timesRealTime;
    setPaused(false);
  }

  boolean paused() {
    return paused;
  }

  void setPaused(boolean pause) {
    paused = pause;
    owedSteps = 0;
  }

  /** Pauses, and takes a single step. */
  void step() {
    owedSteps = paused ? owedSteps + 1 : 1;
    paused = true;
  }

  @Override
  public void update(float tpf) {
    if (gamePaused.getAsBoolean()) {
      return;
    }
    batch.poll();
    if (!paused && tpf > 0) {
      owedSteps = Math.min(LONGEST_BATCH, owedSteps + speed * tpf / WindField.STEP_SECONDS);
    }
    Sowing running = sowing;
    if (running != null && !batch.busy() && !running.done() && owedSteps >= 1) {
      int steps = (int) owedSteps;
      owedSteps -= steps;
      batch.start(1, work -> advance(running, steps, work), this::show, this::giveUp);
    }
  }

  private static Moment advance(Sowing sowing, int steps, Work work) {
    for (int i = 0; i < steps && !sowing.done(); i++) {
      work.checkCancelled();
      sowing.step();
    }
    SeedSnapshot seeds = sowing.done() ? SeedSnapshot.NONE : sowing.seeds();
    return new Moment(
        sowing.snapshot(),
        seeds,
        sowing.wind(),
        sowing.seconds(),
        sowing.progress(),
        sowing.done());
  }

  private void show(Moment now) {
    moment = now;
    scenery.showTrees(now.stand());
    scenery.showSeeds(now.seeds());
    solids.showTrees(now.stand());
    wind.follow(now.wind());
  }

  private void giveUp(Throwable failure) {
    stop();
    onFailure.accept(failure);
  }

  @Override
  protected void initialize(Application app) {}

  @Override
  protected void cleanup(Application app) {}

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {
    batch.drop();
  }
}
