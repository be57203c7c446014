package dev.understory.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.understory.core.BadInputException;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedAgentStateTest {
  private static final World WORLD =
      World.of(
          HostGame.WOOD.with(
              List.of("forest.duration=70", "forest.wander=4", "forest.stocking=0")));
  private static final Stand OWN = WORLD.outdoors().orElseThrow().stand();

  private static Stand grown(HeadlessGame game, SeedAgentState agents, float frameSeconds) {
    game.until(
        frameSeconds, () -> agents.progress().filter(SeedAgentState.Progress::done).isPresent());
    return agents.progress().orElseThrow().stand();
  }

  private static double meanEast(Stand stand) {
    return stand.trees().stream().mapToDouble(Tree::x).average().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(floats = {0.05f, 3})
  void leftAloneTheWindAndTheSeedsGiveTheWorldsOwnForest(float frameSeconds) {
    SeedAgentState agents = new SeedAgentState(WORLD);
    agents.stop();
    try (HeadlessGame game = new HeadlessGame(agents, new WindState(WORLD))) {
      game.frames(40);
      assertThat(agents.progress()).isEmpty();
      agents.restart();
      assertThat(OWN.trees()).hasSizeGreaterThan(100);
      assertThat(grown(game, agents, frameSeconds)).isEqualTo(OWN);
    }
  }

  @Test
  void theSeedsLandWhereTheWindIsTurnedAndTheTreesSwayInThatWind() {
    List<Double> east = new ArrayList<>();
    for (int heading : new int[] {90, 270}) {
      WindState wind = new WindState(WORLD);
      SeedAgentState agents = new SeedAgentState(WORLD);
      UnderstoryState forest = new UnderstoryState(WORLD, new Node());
      try (HeadlessGame game = new HeadlessGame(forest, agents, wind)) {
        // It is turned while the forest grows, before the first tree sheds a seed.
        game.until(0.05f, () -> agents.progress().isPresent());
        wind.steer(heading, 15);
        assertThat(forest.windAt(0, 0).distance(new Vector3f(heading == 90 ? 15 : -15, 0, 0)))
            .isLessThan(1e-3f);
        Stand stand = grown(game, agents, 1);
        assertThat(forest.treesNear(0, 0, 5000)).hasSameSizeAs(stand.trees());
        east.add(meanEast(stand));
      }
    }
    float start = WORLD.outdoors().orElseThrow().landscape().start().x();
    assertThat(east.get(0)).isGreaterThan(start + 30.0);
    assertThat(east.get(1)).isLessThan(start - 30.0);
  }

  @Test
  void aloneItBringsAWindOfItsOwnAndTakesThatAwayAgain() {
    SeedAgentState agents = new SeedAgentState(WORLD);
    try (HeadlessGame game = new HeadlessGame(agents)) {
      assertThat(grown(game, agents, 3)).isEqualTo(OWN);
      WindState wind = game.getStateManager().getState(WindState.class);
      Vector3f before = wind.windAt(0, 0);
      game.frames(30);
      assertThat(wind.windAt(0, 0)).as("it blows on").isNotEqualTo(before);
      game.getStateManager().detach(agents);
      game.frames(2);
      assertThat(game.getStateManager().getState(WindState.class)).isNull();
    }
  }

  @Test
  void aSowingIsBegunInTheBackgroundAndItsFailureGoesToTheHandler() {
    Level level = HostGame.WOOD.with(List.of("forest.release_low=40", "forest.release_high=30"));
    Outdoors outdoors = WORLD.outdoors().orElseThrow();
    SeedAgentState agents = new SeedAgentState(Pipeline.planted(level, outdoors.site(), OWN));
    List<Throwable> failures = new ArrayList<>();
    agents.setFailureHandler(failures::add);
    try (HeadlessGame game = new HeadlessGame(agents)) {
      game.until(0.1f, () -> !failures.isEmpty());
    }
    assertThat(failures.get(0)).hasMessageContaining("release_low");
    assertThat(failures.get(0).getStackTrace())
        .noneMatch(call -> call.getClassName().equals(getClass().getName()));
    assertThat(agents.progress()).isEmpty();
  }

  @Test
  void aWindThatCannotBlowIsRefused() {
    assertThatThrownBy(() -> new WindState(WORLD).steer(90, -1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 0 to 500");
  }
}
