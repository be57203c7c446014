package dev.understory.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.app.compare.CompareScreen;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.settings.Preferences;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.TravelState;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.workshop.Workshop;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Words;
import dev.understory.level.Level;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A long sitting, in a small window. The property soak.rounds sets its length; see tools/soak. */
@Tag("window")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SoakIT {
  private static final int ROUNDS = Integer.getInteger("soak.rounds", 2);
  private static final long SEED = Long.getLong("soak.seed", 1);
  private static final int READINGS = 10;

  /**
   * Of one species: grown trees are kept for the next forest, and a new kind would show as a rise.
   */
  private static final Level FOREST =
      new Level("glade", 7)
          .with(
              List.of(
                  "terrain.width=65",
                  "terrain.height=65",
                  "terrain.amplitude=4",
                  "terrain.water_level=-99",
                  "forest.duration=40",
                  "forest.species=scots-pine",
                  "forest.max_seeds=60",
                  "undergrowth.species=grass",
                  "cave.width=14",
                  "cave.height=14"));

  private static final Level CAVE =
      new Level("pit", 7).with(List.of("cave.width=24", "cave.height=24"));

  @TempDir private static Path folder;
  private static GameDriver driver;

  @BeforeAll
  static void open() {
    CountingAllocator.install();
    LogManager.getLogManager().reset();
    driver =
        new GameDriver(Game.comparing(List.of(FOREST, CAVE), GameDriver.options(folder)), 320, 180);
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static void play(Level level) {
    driver.tell(() -> driver.state(TravelState.class).open(() -> level));
    driver.awaitPlaying();
  }

  private static void round(long seed) {
    play(FOREST.withSeed(seed));
    driver.press("Escape");
    driver.click("Go to the cave");
    driver.awaitText("depth 1");
    driver.awaitPlaying();
    driver.press("b");
    Comparison comparison = driver.state(CompareScreen.class).comparison();
    driver.tell(() -> comparison.reroll(new Rng(seed)));
    driver.await("the panes", () -> comparison.panes().stream().noneMatch(Pane::busy));
    driver.press("Escape", "Escape");
    driver.click(Workshop.TITLE);
    driver.awaitText("scots-pine, seed 1");
    driver.awaitPlaying();
  }

  /** Always in the same forest, and with all that can be collected gone. */
  private static Map<LeakGauge, Long> read(int round) {
    play(FOREST);
    driver.await("the workers to rest", () -> LeakGauge.busyWorkers() == 0);
    for (int i = 0; i < 3; i++) {
      System.gc();
      // jME frees a hundred objects a frame.
      driver.awaitFrames(ROUNDS > READINGS ? 20 : 5);
    }
    Map<LeakGauge, Long> reading = new EnumMap<>(LeakGauge.class);
    for (LeakGauge gauge : LeakGauge.values()) {
      System.gc();
      reading.put(gauge, driver.ask(gauge::read));
    }
    print(Integer.toString(round), reading::get);
    return reading;
  }

  private static void print(String first, Function<LeakGauge, Object> cell) {
    System.out.println(
        Arrays.stream(LeakGauge.values())
            .map(gauge -> Words.format("%" + (gauge.title().length() + 3) + "s", cell.apply(gauge)))
            .collect(Collectors.joining("", Words.format("%9s", first), "")));
  }

  @Test
  @Order(1)
  void nothingPilesUpFromRoundToRound() {
    print("round", LeakGauge::title);
    print("may rise", LeakGauge::slack);
    // Shaders, textures and trees are made once, and kept.
    round(SEED);
    Map<LeakGauge, Long> first = read(0);
    // A reading that falls by half is of a gauge gone blind.
    SoftAssertions level = new SoftAssertions();
    for (int round = 1; round <= ROUNDS; round++) {
      round(SEED + round);
      if (round == ROUNDS || (ROUNDS > READINGS && round % (ROUNDS / READINGS) == 0)) {
        read(round)
            .forEach(
                (gauge, value) ->
                    level
                        .assertThat(value)
                        .as(gauge.title())
                        .isBetween(first.get(gauge) / 2, first.get(gauge) + gauge.slack()));
      }
    }
    level.assertAll();
  }

  @Test
  @Order(2)
  void aJobThatFailsInAnyWayShowsAMessageAndLeavesTheWorldPlayable() {
    Place before = driver.place();
    Map<String, Runnable> faults =
        new TreeMap<>(
            Map.of(
                "out of memory", () -> Arrays.fill(new long[Integer.MAX_VALUE], 1),
                "an unexpected fault: java.lang.IllegalStateException",
                    () -> Run.finished(1).step(),
                "an unexpected fault: java.lang.StackOverflowError",
                    () -> {
                      throw new StackOverflowError();
                    }));
    faults.forEach(
        (message, fault) -> {
          driver.tell(
              () ->
                  driver
                      .state(TravelState.class)
                      .goTo(
                          "Nowhere",
                          visit -> {
                            fault.run();
                            return before;
                          }));
          driver.awaitText(message);
          driver.press("Escape");
        });
    assertThat(driver.place()).isSameAs(before);
    driver.walk("w");
  }

  @Test
  @Order(3)
  void randomClicksKeysAndResizesBreakNothing() {
    Monkey monkey = new Monkey(driver, SEED);
    int moves = 40 + 5 * ROUNDS;
    for (int move = 0; move < moves; move++) {
      monkey.move();
    }
    driver.resize(320, 180);
    driver.tell(
        () -> {
          driver.state(ScreenStack.class).closeMenus();
          driver.state(PreferenceState.class).change(Preferences.DEFAULTS);
        });
    play(FOREST);
    driver.walk("w");
    System.out.println(moves + " random moves broke nothing");
  }

  @Test
  @Order(4)
  void quittingInMidGenerationEndsTheGameAndItsWork() throws InterruptedException {
    Level endless =
        FOREST.with(
            List.of("terrain.width=257", "forest.duration=100000", "forest.max_seeds=100000"));
    driver.tell(() -> driver.state(TravelState.class).open(() -> endless));
    driver.awaitText("Sowing the forest");
    assertThat(LeakGauge.busyWorkers()).isPositive();
    driver.close();
    for (int i = 0; i < 600 && LeakGauge.busyWorkers() > 0; i++) {
      Thread.sleep(100);
    }
    assertThat(LeakGauge.busyWorkers()).isZero();
  }
}
