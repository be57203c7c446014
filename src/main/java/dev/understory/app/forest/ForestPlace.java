package dev.understory.app.forest;

import com.jme3.anim.tween.action.Action;
import com.jme3.app.state.AppState;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.core.Words;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Stand;
import dev.understory.jme.SeedAgentState;
import dev.understory.jme.WindState;
import dev.understory.level.CaveMouth;
import dev.understory.level.Level;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A world's outdoors, with its wind and, where seed agents sowed it, the means to watch them. */
public final class ForestPlace implements Place {

  private final World world;
  private final Outdoors outdoors;
  private final Builder cave;
  private final Function<Spot, Builder> arrival;

  private final Parts parts;
  private @Nullable SeedAgentState agents;

  /**
   * The outdoors of a world that has them, entered at {@code start}.
   *
   * @param cave where the cave's mouth leads, if the world has a cave
   * @param arrival builds these outdoors again, with the player at a spot
   */
  public ForestPlace(
      World world, Spot start, Builder cave, Function<Spot, Builder> arrival, LoadContext context) {
    this.arrival = arrival;
    this.world = world;
    this.cave = cave;
    outdoors = world.outdoors().orElseThrow();
    parts = new Parts(Optional.of(world), context.scenery(world, false, start), start);
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    List<AppState> states = new ArrayList<>();
    List<Action> actions = new ArrayList<>();
    Level level = world.level();
    WindState wind = new WindState(world);
    states.add(wind);
    if (level.generator(Section.FOREST) instanceof SeedAgents) {
      agents = new SeedAgentState(world);
      agents.stop();
      agents.setThreads(game.threads());
      agents.setFailureHandler(
          failure -> game.messages().failure("The forest cannot be grown again", failure));
      states.add(agents);
      states.add(
          new GrowthScreen(game, agents, wind, outdoors.landscape(), parts.start().heading()));
      actions.add(new Action("Watch it grow", agents::restart));
    }
    GardenState garden =
        new GardenState(
            game,
            level,
            outdoors,
            parts.scenery().content(),
            () -> agents != null && agents.progress().isPresent());
    states.add(garden);
    states.add(new GardenScreen(game.screens(), garden));
    LandMapScreen map =
        new LandMapScreen(game, outdoors, spot -> travel.goTo("On the way", near(spot)));
    states.add(map);
    states.add(new MapKeyState(game, map::showPlayer));
    if (world.underground().isPresent()) {
      Runnable enterCave = () -> travel.goTo("Into the cave", cave);
      outdoors
          .mouth()
          .filter(mouth -> OpenCave.of(world).isEmpty())
          .ifPresent(mouth -> states.add(new CaveMouthState(game.player(), mouth, enterCave)));
      actions.add(new Action("Go to the cave", enterCave));
    }
    return new Gameplay(states, actions);
  }

  /** They are fewer while the forest is watched growing. */
  @Override
  public OptionalInt trees() {
    Stand shown =
        Optional.ofNullable(agents)
            .flatMap(SeedAgentState::progress)
            .map(SeedAgentState.Progress::stand)
            .orElse(outdoors.stand());
    return OptionalInt.of(shown.trees().size());
  }

  @Override
  public String title() {
    return world.level().name();
  }

  @Override
  public String summary() {
    if (outdoors.forest().coversMap()) {
      return Words.format("Seed %d", world.level().seed());
    }
    return Words.format(
        "Seed %d  ·  %,d trees", world.level().seed(), outdoors.stand().trees().size());
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Builder again(Spot spot) {
    return arrival.apply(spot);
  }

  /**
   * The same place with the player on fit ground near a spot; at the cave's mouth, before its door.
   */
  private Builder near(Spot spot) {
    Function<Spot, Builder> keptArrival = arrival;
    Landscape land = outdoors.landscape();
    Optional<Spot> door =
        outdoors
            .mouth()
            .filter(
                mouth ->
                    Math.hypot(mouth.centre().x() - spot.x(), mouth.centre().z() - spot.z())
                        < 2 * CaveMouth.SURROUND)
            .map(CaveMouth::doorstep);
    return context ->
        keptArrival
            .apply(door.orElseGet(() -> land.fitSpotNear(spot.x(), spot.z(), spot.heading())))
            .build(context);
  }

  @Override
  public List<Landmark> landmarks() {
    return outdoors
        .mouth()
        .map(CaveMouth::doorstep)
        .map(spot -> new Landmark("Cave", spot.x(), spot.z()))
        .stream()
        .toList();
  }
}
