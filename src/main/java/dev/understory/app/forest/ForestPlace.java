package dev.understory.app.forest;

import com.jme3.app.state.AppState;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.core.Job;
import dev.understory.core.Words;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.level.CaveMouth;
import dev.understory.level.Daylight;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.level.World;
import dev.understory.mesh.MouthMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.outdoor.OutdoorScenery;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.MouthColliders;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A world's outdoors, with its wind and, where seed agents sowed it, the means to watch them. */
public final class ForestPlace implements Place {

  private final World world;
  private final Outdoors outdoors;
  private final Builder cave;
  private final OutdoorScenery scenery;
  private final GroundColliders ground;
  private final Parts parts;
  private @Nullable SeedAgentState agents;

  /**
   * The outdoors of a world that has them, entered at {@code start}.
   *
   * @param cave where the cave's mouth leads, if the world has a cave
   */
  public ForestPlace(World world, Spot start, Builder cave, LoadContext context) {
    this.world = world;
    this.cave = cave;
    outdoors = world.outdoors().orElseThrow();
    HeightField land = outdoors.landscape().ground();
    Optional<Job<TriangleMesh>> carving =
        outdoors.mouth().map(mouth -> Job.start(1, work -> MouthMesh.of(land, mouth.centre())));
    scenery =
        new OutdoorScenery(
            context.assets(),
            outdoors,
            Daylight.of(world.level()),
            context.quality(),
            context.work());
    scenery.expect(start, context.work());
    if (world.level().settings(Section.FOREST).get(Site.UNIQUE_TREES)) {
      scenery.deriveEachTree(context.work());
    }
    ground = new GroundColliders(outdoors.landscape(), outdoors.stand());
    Optional<TriangleMesh> rock = carving.map(Job::result);
    rock.ifPresent(scenery::showMouth);
    Colliders solids = rock.isPresent() ? new MouthColliders(ground, rock.get()) : ground;
    parts = new Parts(Optional.of(world), scenery, solids, start);
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    List<AppState> states = new ArrayList<>();
    List<Action> actions = new ArrayList<>();
    Level level = world.level();
    WindState wind =
        new WindState(
            outdoors.site().newWind(level.stream("breeze")), scenery, game.pause()::paused);
    states.add(wind);
    if (level.generator(Section.FOREST) instanceof SeedAgents) {
      agents =
          new SeedAgentState(
              level,
              outdoors,
              scenery,
              ground,
              wind,
              game.threads(),
              game.pause()::paused,
              failure -> game.messages().failure("The forest cannot be grown again", failure));
      states.add(agents);
      states.add(new GrowthScreen(game, agents, outdoors.landscape(), parts.start().heading()));
      actions.add(new Action("Watch it grow", agents::restart));
    }
    GardenState garden =
        new GardenState(game, level, outdoors, scenery, () -> agents != null && agents.running());
    states.add(garden);
    states.add(new GardenScreen(game.screens(), garden));
    if (world.underground().isPresent()) {
      Runnable enterCave = () -> travel.goTo("Into the cave", cave);
      outdoors
          .mouth()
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
            .flatMap(SeedAgentState::moment)
            .map(SeedAgentState.Moment::stand)
            .orElse(outdoors.stand());
    return OptionalInt.of(shown.trees().size());
  }

  @Override
  public String title() {
    return world.level().name();
  }

  @Override
  public String summary() {
    return Words.format(
        "Seed %d  ·  %,d trees", world.level().seed(), outdoors.stand().trees().size());
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Builder again(Spot spot) {
    World keptWorld = world;
    Builder keptCave = cave;
    return context -> new ForestPlace(keptWorld, spot, keptCave, context);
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
