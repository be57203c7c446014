package dev.understory.jme;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.understory.cave.volume.Cave;
import dev.understory.level.OpenCave;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.mesh.MouthMesh;
import dev.understory.mesh.OpeningMeshes;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.tour.CaveEntrance;
import dev.understory.scene.tour.FirstView;
import dev.understory.terrain.Spot;
import java.util.Optional;

/** What several states need of a world, and is too slow to work out twice. Any thread may ask. */
final class WorldLandmarks {
  private static final LoadingCache<Outdoors, Spot> FIRST_VIEWS =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(FirstView::of));

  private static final LoadingCache<World, Optional<TriangleMesh>> MOUTHS =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(WorldLandmarks::carve));

  private WorldLandmarks() {}

  /** Where a walk begins, above ground or below. */
  static Spot start(World world, boolean underground) {
    if (!underground) {
      return FIRST_VIEWS.getUnchecked(world.outdoors().orElseThrow());
    }
    Cave cave = cave(world);
    return CaveEntrance.beside(cave, cave.start(), cave.exit());
  }

  static Cave cave(World world) {
    return world.underground().orElseThrow().furnish();
  }

  /** The rock around the cave's mouth, if there is one. */
  static Optional<TriangleMesh> mouth(World world) {
    return MOUTHS.getUnchecked(world);
  }

  private static Optional<TriangleMesh> carve(World world) {
    Optional<OpenCave> open = OpenCave.of(world);
    if (open.isPresent()) {
      return Optional.of(OpeningMeshes.knoll(open.get().cave()));
    }
    Outdoors outdoors = world.outdoors().orElseThrow();
    return outdoors
        .mouth()
        .map(mouth -> MouthMesh.of(outdoors.landscape().ground(), mouth.centre()));
  }
}
