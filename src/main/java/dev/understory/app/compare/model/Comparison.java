package dev.understory.app.compare.model;

import dev.understory.core.Rng;
import dev.understory.level.Level;
import dev.understory.level.Section;
import dev.understory.study.Candidate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Two to four panes, and what is done to all of them at once. */
public final class Comparison {
  public static final int FEWEST_PANES = 2;
  public static final int MOST_PANES = 4;

  /** How long a whole replay takes, if the generators keep up. */
  private static final double REPLAY_SECONDS = 8;

  /** Slower frames slow the replay down, and do not skip it. */
  private static final double LONGEST_FRAME = 0.2;

  private static final int SEEDS = 10_000;
  private static final String GIVEN = "Your levels";

  private final String title;
  private final List<Pane> panes = new ArrayList<>();
  private final int threads;
  private boolean seedsLocked;
  private boolean playing;

  private Comparison(String title, List<Level> levels, Section<?> subject, int threads) {
    this.title = title;
    this.threads = threads;
    for (Level level : levels) {
      Section<?> other = level.has(Section.CAVE) ? Section.CAVE : Section.FOREST;
      panes.add(new Pane(level, level.has(subject) ? subject : other, threads));
    }
    seedsLocked = levels.stream().allMatch(level -> level.seed() == levels.get(0).seed());
  }

  /** One of the opening sets. */
  static Comparison of(ComparisonPreset preset, int threads) {
    return new Comparison(preset.title(), preset.levels(), preset.section(), threads);
  }

  /** Given levels, shown by the first section in which they choose different generators. */
  static Comparison of(List<Level> levels, int threads) {
    Section<?> subject =
        Pane.SUBJECTS.stream()
            .filter(
                section ->
                    levels.stream()
                            .filter(level -> level.has(section))
                            .map(level -> level.generator(section).name())
                            .distinct()
                            .count()
                        > 1)
            .findFirst()
            .orElse(Section.FOREST);
    return new Comparison(GIVEN, levels, subject, threads);
  }

  public String title() {
    return title;
  }

  /** Whether its panes began as levels with names of their own. */
  public boolean ofGivenLevels() {
    return title.equals(GIVEN);
  }

  public List<Pane> panes() {
    return List.copyOf(panes);
  }

  /** Its panes by names that say how each is set. Those that differ only by seed are one. */
  public Map<String, Candidate> candidates() {
    Map<String, Candidate> named = new LinkedHashMap<>();
    for (Pane pane : panes) {
      String place = ofGivenLevels() ? " in " + pane.level().name() : "";
      named.putIfAbsent(pane.candidate().describe() + place, pane.candidate());
    }
    return named;
  }

  /** Adds a pane like the last, with a generator that none shows yet if there is one. */
  public void addPane() {
    Pane last = panes.get(panes.size() - 1);
    Pane added = new Pane(last.level(), last.subject(), threads);
    List<String> shown = panes.stream().map(pane -> pane.generator().name()).toList();
    ComparisonPreset.generatorNames(last.subject()).stream()
        .filter(name -> !shown.contains(name))
        .findFirst()
        .ifPresent(added::choose);
    panes.add(added);
  }

  public void remove(Pane pane) {
    pane.suspend();
    panes.remove(pane);
  }

  /** A number that is another whenever one of its panes may have changed. */
  public int version() {
    int sum = 0;
    for (int i = 0; i < panes.size(); i++) {
      sum += panes.get(i).version();
    }
    return sum;
  }

  /** Whether all panes share one seed. */
  public boolean seedsLocked() {
    return seedsLocked;
  }

  /** Locks the seeds, to that of the first pane, or frees them. */
  public void lockSeeds(boolean locked) {
    seedsLocked = locked;
    setSeed(panes.get(0), panes.get(0).level().seed());
  }

  /** Gives a seed to a pane, and to all that are locked to it. */
  public void setSeed(Pane pane, long seed) {
    (seedsLocked ? panes : List.of(pane)).forEach(each -> each.setSeed(seed));
  }

  /** Draws new seeds: one for all if they are locked. */
  public void reroll(Rng rng) {
    panes.forEach(pane -> setSeed(pane, rng.nextInt(SEEDS)));
  }

  public boolean playing() {
    return playing;
  }

  /** Pauses, or plays on: from the beginning, if the generators have ended. */
  public void playOrPause() {
    boolean wanted = !playing;
    rewindIfEnded();
    playing = wanted;
  }

  public void pause() {
    playing = false;
  }

  /** Takes one step in each pane; once all have ended, goes back to the beginning. */
  public void step() {
    playing = false;
    if (!rewindIfEnded()) {
      panes.forEach(pane -> pane.replay().ifPresent(Replay::step));
    }
  }

  /** Goes to a share, 0 to 1, of each generator's steps. */
  public void seek(double share) {
    playing = false;
    panes.forEach(pane -> pane.seek(share));
  }

  /** The share of its steps that the least advanced generator has taken. */
  public double position() {
    return panes.stream()
        .flatMap(pane -> pane.replay().stream())
        .mapToDouble(Replay::share)
        .min()
        .orElse(1);
  }

  /** Starts and collects background work, and plays on by so many seconds. */
  void update(double seconds) {
    panes.forEach(Pane::update);
    if (playing) {
      List<Replay> replays = panes.stream().flatMap(pane -> pane.replay().stream()).toList();
      if (replays.stream().allMatch(Replay::ready)) {
        replays.forEach(
            replay ->
                replay.seek(replay.share() + Math.min(LONGEST_FRAME, seconds) / REPLAY_SECONDS));
      }
      playing = position() < 1;
    }
  }

  /** Stops all background work; {@link #update} takes it up again. */
  void suspend() {
    playing = false;
    panes.forEach(Pane::suspend);
  }

  private boolean rewindIfEnded() {
    boolean ended = position() >= 1;
    if (ended) {
      seek(0);
    }
    return ended;
  }
}
