package dev.understory.app.compare.model;

import dev.understory.cave.CaveGenerator;
import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.Generator;
import dev.understory.core.Job;
import dev.understory.core.Param;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.scene.diorama.Diorama;
import dev.understory.study.Candidate;
import dev.understory.study.Metric;
import dev.understory.terrain.Extent;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One level under comparison. It is built anew in the background whenever it is changed. */
public final class Pane {
  /** The sections that a pane can be about: those whose work a diorama shows. */
  static final List<Section<?>> SUBJECTS = List.of(Section.TERRAIN, Section.FOREST, Section.CAVE);

  /** Samples along the longer side of its diorama. */
  static final int DETAIL = 448;

  /**
   * Stale work goes on, and is shown, while a slider is still moving or the work is young.
   * Otherwise a dragged slider would never show anything.
   */
  private static final Duration SLIDER_REST = Duration.ofMillis(300);

  private static final Duration YOUNG_JOB = Duration.ofSeconds(1);

  /** A build quicker than this replaces the last picture without showing its forest grow. */
  private static final Duration QUICK_BUILD = Duration.ofMillis(400);

  /** These come last: it is the other parameters that tell generators apart. */
  private static final List<Param<?>> SIZES =
      List.of(
          CaveGenerator.WIDTH, CaveGenerator.HEIGHT, Extent.WIDTH, Extent.HEIGHT, Extent.CELL_SIZE);

  private final int threads;
  private Level level;
  private Section<?> subject;
  private Section<?> editedSection;
  private boolean unfolded;
  private int page;
  private boolean stale = true;
  private @Nullable Job<BuiltLevel> job;
  private long jobBegun;
  private long changedAt;
  private int version;
  private @Nullable GrowthPreview preview;
  private GrowthPreview.@Nullable Frame previewFrame;
  private @Nullable BuiltLevel built;
  private @Nullable Job<String> checksumJob;
  private String checksum = "";
  private @Nullable Replay replay;
  private String message = "";
  private boolean failed;

  Pane(Level level, Section<?> subject, int threads) {
    this.level = level;
    this.subject = subject;
    editedSection = subject;
    this.threads = threads;
  }

  /** A number that is another whenever anything here may be, but for {@link #progress}. */
  public int version() {
    return version;
  }

  /** The level as it is set now, which may not be built yet. */
  public Level level() {
    return level;
  }

  /** The section whose generator it shows, measures and replays. */
  public Section<?> subject() {
    return subject;
  }

  public Candidate candidate() {
    return new Candidate(level, subject);
  }

  /** The parameters of the edited section, those that matter most first. */
  public List<Param<?>> params() {
    return editedSection.params(level.settings(editedSection)).stream()
        // The picker at the head of the pane chooses the subject's generator.
        .skip(editedSection.equals(subject) ? 1 : 0)
        .sorted(Comparator.comparing(SIZES::contains))
        .toList();
  }

  /** Whether all its parameters are offered, and not only the first few. */
  public boolean unfolded() {
    return unfolded;
  }

  public void setUnfolded(boolean all) {
    unfolded = all;
    page = 0;
    version++;
  }

  public Generator generator() {
    return level.generator(subject);
  }

  /** The section whose parameters are offered. */
  public Section<?> editedSection() {
    return editedSection;
  }

  /** Offers another section's parameters, and makes it the subject if it can be one. */
  public void editSection(Section<?> section) {
    editedSection = section;
    version++;
    page = 0;
    if (SUBJECTS.contains(section) && !section.equals(subject)) {
      stale |= section.equals(Section.CAVE) || subject.equals(Section.CAVE);
      subject = section;
      endReplay();
    }
  }

  /** Pages of parameters turned, either way; it is for the screen to wrap them round. */
  public int page() {
    return page;
  }

  public void turnPage(int pages) {
    page += pages;
    version++;
  }

  /** Chooses the subject's generator by name. */
  public void choose(String generator) {
    set(subject, subject.selector().orElseThrow().name(), generator);
    page = 0;
  }

  /**
   * Sets a parameter.
   *
   * @throws BadInputException if the value is not legal; nothing is changed then
   */
  public void set(Section<?> section, String key, String text) {
    Level changed = level.with(section, key, text);
    if (!changed.settings(section).equals(level.settings(section))) {
      change(changed);
    }
  }

  void setSeed(long seed) {
    if (seed != level.seed()) {
      change(level.withSeed(seed));
    }
  }

  private void change(Level changed) {
    level = changed;
    changedAt = System.nanoTime();
    stale = true;
    endReplay();
  }

  /** The last level that could be built, even if there have been changes since. */
  public Optional<BuiltLevel> latest() {
    return Optional.ofNullable(built);
  }

  /** What {@link #level} gives, once that is built. */
  public Optional<BuiltLevel> current() {
    return busy() || failed ? Optional.empty() : latest();
  }

  /** What to draw: a step of the replay, a forest that is being built, or else the latest. */
  public Optional<Diorama> diorama() {
    if (previewFrame != null) {
      return Optional.of(previewFrame.diorama());
    }
    return frame().map(Replay.Frame::diorama).or(() -> latest().map(BuiltLevel::diorama));
  }

  /** Which step is shown, in words; empty if it is the finished level. */
  public String stepShown() {
    return previewFrame != null
        ? "Growing  ·  " + previewFrame.caption()
        : frame().map(Replay.Frame::caption).orElse("");
  }

  /** The checksum of {@link #current}, a moment after that is there. */
  public Optional<String> checksum() {
    return current().map(built -> checksum).filter(sum -> !sum.isEmpty());
  }

  public boolean busy() {
    return stale || job != null;
  }

  /** How much of the stage at work is done, from 0 to 1. */
  public double progress() {
    return job == null ? 0 : job.fraction();
  }

  /** Whether the level as it is set cannot be built; {@link #message} says why. */
  public boolean failed() {
    return failed;
  }

  /** What the last build had to tell the user; may be empty. */
  public String message() {
    return message;
  }

  Optional<Replay> replay() {
    return Optional.ofNullable(replay);
  }

  private Optional<Replay.Frame> frame() {
    return replay().flatMap(Replay::frame);
  }

  /** Shows the generator after a share of its steps, if the level is built. */
  void seek(double share) {
    if (replay == null && share < 1) {
      replay =
          current()
              .map(built -> new Replay(built.world(), subject, threads, () -> version++))
              .orElse(null);
    }
    replay().ifPresent(running -> running.seek(share));
  }

  void update() {
    if (job != null && job.done()) {
      collect(job);
      job = null;
    }
    if (stale && (job == null || (since(changedAt, SLIDER_REST) && since(jobBegun, YOUNG_JOB)))) {
      build();
    }
    try {
      updateChecksum();
      if (preview != null) {
        preview.poll().ifPresent(this::show);
      }
      replay().ifPresent(Replay::update);
    } catch (RuntimeException | VirtualMachineError e) {
      endReplay();
      message = FailureMessage.describe(e);
    }
  }

  /** Works out the checksum once the sliders rest, so that no picture waits for it. */
  private void updateChecksum() {
    if (checksumJob == null && since(changedAt, SLIDER_REST)) {
      checksumJob = current().map(built -> Job.start(1, work -> built.checksum())).orElse(null);
    } else if (checksumJob != null && checksumJob.done() && checksum.isEmpty()) {
      // Should it fail, it is not asked again.
      checksum = "unknown";
      version++;
      checksum = checksumJob.result();
    }
  }

  private static boolean since(long moment, Duration time) {
    return System.nanoTime() - moment > time.toNanos();
  }

  private void build() {
    suspend();
    Level wanted = level;
    Section<?> shown = subject;
    GrowthPreview watching = new GrowthPreview(wanted, built == null ? Duration.ZERO : QUICK_BUILD);
    preview = shown.equals(Section.CAVE) ? null : watching;
    job = Job.start(threads, work -> BuiltLevel.of(wanted, shown, DETAIL, work, watching::observe));
    jobBegun = System.nanoTime();
    stale = false;
  }

  private void show(GrowthPreview.Frame seen) {
    previewFrame = seen;
    version++;
  }

  private void collect(Job<BuiltLevel> ended) {
    preview = null;
    previewFrame = null;
    version++;
    try {
      built = ended.result();
      checksumJob = null;
      checksum = "";
      message = String.join(" ", ended.notes());
      failed = false;
    } catch (RuntimeException | VirtualMachineError e) {
      message = FailureMessage.describe(e);
      failed = true;
    }
  }

  /** Cancels all its background work. */
  void suspend() {
    endReplay();
    if (job != null) {
      job.cancel();
      preview = null;
      job = null;
      stale = true;
    }
  }

  private void endReplay() {
    replay().ifPresent(Replay::cancel);
    replay = null;
    version++;
  }

  /** The figures to show of what was built last, or else of what will be. */
  public List<Metric> metrics() {
    return Metric.of(subject(), latest().map(built -> built.world().level()).orElse(level()));
  }
}
