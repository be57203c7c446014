package dev.understory.app.forest;

import com.jme3.app.state.AppState;
import dev.understory.app.cave.VisitedCaves;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.core.Job;
import dev.understory.core.Words;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.level.CaveMouth;
import dev.understory.level.Daylight;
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
import java.util.function.Function;

/** A world's outdoors, with its wind and, where seed agents sowed it, the means to watch them. */
public final class ForestPlace implements Place {
  private final VisitedCaves expedition;
  private final World world;
  private final Outdoors outdoors;
  private final Parts parts;
  private final List<Action> actions = new ArrayList<>();

  /** The outdoors of a world that has them, entered at {@code start}. */
  public ForestPlace(VisitedCaves expedition, Spot start, LoadContext visit) {
    world = expedition.world();
    this.expedition = expedition;
    outdoors = world.outdoors().orElseThrow();
    HeightField land = outdoors.landscape().ground();
    Optional<Job<TriangleMesh>> carving =
        outdoors.mouth().map(mouth -> Job.start(1, work -> MouthMesh.of(land, mouth.centre())));
    OutdoorScenery scenery =
        new OutdoorScenery(
            visit.assets(), outdoors, Daylight.of(world.level()), visit.quality(), visit.work());
    scenery.expect(start, visit.work());
    if (world.level().settings(Section.FOREST).get(Site.UNIQUE_TREES)) {
      scenery.deriveEachTree(visit.work());
    }
    GroundColliders ground = new GroundColliders(outdoors.landscape(), outdoors.stand());
    Optional<TriangleMesh> rock = carving.map(Job::result);
    rock.ifPresent(scenery::showMouth);
    Colliders solids = rock.isPresent() ? new MouthColliders(ground, rock.get()) : ground;
    List<AppState> states = new ArrayList<>();
    states.add(new WindState(outdoors.site().newWind(world.level().stream("breeze")), scenery));
    if (world.level().generator(Section.FOREST) instanceof SeedAgents) {
      GrowthScreen growth = new GrowthScreen(outdoors.landscape(), start.heading());
      SeedAgentState agents = new SeedAgentState(world.level(), outdoors, scenery, ground);
      states.addAll(List.of(agents, growth));
      actions.add(new Action("Watch it grow", agents::restart));
    }
    states.addAll(List.of(new GardenState(world.level(), outdoors, scenery), new GardenScreen()));
    if (world.underground().isPresent()) {
      CaveMouthState mouth = new CaveMouthState(expedition, outdoors.mouth());
      states.add(mouth);
      actions.add(new Action("Go to the cave", mouth::enter));
    }
    parts = new Parts(Optional.of(world), scenery, solids, start, states);
  }

  public int trees() {
    return outdoors.stand().trees().size();
  }

  @Override
  public String title() {
    return world.level().name();
  }

  @Override
  public String summary() {
    return "Seed " + world.level().seed() + "  ·  " + Words.format("%,d trees", trees());
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Function<LoadContext, Place> again(Spot spot) {
    VisitedCaves kept = expedition;
    return visit -> new ForestPlace(kept, spot, visit);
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

  @Override
  public List<Action> actions() {
    return actions;
  }
}
