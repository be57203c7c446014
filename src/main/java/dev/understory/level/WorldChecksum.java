package dev.understory.level;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Formation;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Checksum;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.terrain.Area;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;

/**
 * The checksum of a world. It reads what was made and never the settings, so a parameter that a
 * later release adds changes no sum. Saved levels are pinned by it: what it reads must not change.
 */
final class WorldChecksum {
  private final Checksum sum = new Checksum();

  private WorldChecksum() {}

  static String of(World world) {
    WorldChecksum checksum = new WorldChecksum();
    world.outdoors().ifPresent(checksum::add);
    world.underground().ifPresent(checksum::add);
    return checksum.sum.hex();
  }

  private void add(Outdoors outdoors) {
    Landscape land = outdoors.landscape();
    add(land);
    outdoors.mouth().ifPresent(mouth -> add(mouth.centre()));
    outdoors.stand().trees().forEach(this::add);
    // The undergrowth is made only on demand, so a tile in each quarter of the map stands for it.
    outdoors.undergrowth().tileAt(land.start()).forEach(this::add);
    Area map = land.ground().area();
    for (int quarter = 0; quarter < 4; quarter++) {
      float x = map.west() + map.width() * (quarter % 2 == 0 ? 0.25f : 0.75f);
      float z = map.north() + map.depth() * (quarter < 2 ? 0.25f : 0.75f);
      outdoors.undergrowth().tileAt(new Spot(x, 0, z, 0)).forEach(this::add);
      // So are the trees beyond the square, if there are any.
      Area plot = new Area(x, z, x + Undergrowth.TILE, z + Undergrowth.TILE);
      outdoors.forest().beyondSquare(plot, Work.unwatched(1)).forEach(this::add);
    }
  }

  private void add(Landscape land) {
    HeightField ground = land.ground();
    add(ground.width(), ground.height(), ground.cellSize(), land.water().level());
    for (int row = 0; row < ground.height(); row++) {
      for (int column = 0; column < ground.width(); column++) {
        addPair(land.heights().at(column, row), ground.at(column, row));
        // Fine ground is made on demand, and the feet of the plants stand for it.
        sum.addExact(
            Math.max(
                0,
                land.surface() instanceof FineGround
                    ? land.water().surfaceOnGrid(ground.x(column), ground.z(row))
                        - ground.at(column, row)
                    : land.water().depthAt(ground.x(column), ground.z(row))));
      }
    }
    add(land.start());
  }

  private void add(Spot spot) {
    add(spot.x(), spot.y(), spot.z(), spot.heading());
  }

  private void add(Tree tree) {
    sum.add(tree.species().hashCode());
    // A grammar file counts by its name, since its folder differs between machines.
    String form = tree.grammar();
    sum.add(form.substring(1 + Math.max(form.lastIndexOf('/'), form.lastIndexOf('\\'))).hashCode());
    add(tree.x(), tree.y(), tree.z(), tree.age(), tree.growth(), tree.height(), tree.crownRadius());
  }

  private void add(Underground underground) {
    CaveGrid grid = underground.grid();
    grid.addTo(sum);
    if (!underground.walkable()) {
      return;
    }
    Cave cave = underground.furnish();
    sum.add(Words.spell(cave.settings().get(Cave.STYLE)).hashCode());
    cave.storeys().forEach(this::add);
    if (cave.flat().isEmpty()) {
      cave.passages().nodes().forEach(node -> add(node.floor().x, node.floor().y, node.floor().z));
      cave.crystals().forEach(sum::add);
      sum.add(cave.ropes().count());
    }
    // The rock too is made on demand, and the chunk of the start stands for it.
    CaveVolume volume = CaveVolume.whole(cave);
    add(volume.chunk(volume.keysNear(cave.floor(cave.start()), 0).get(0)));
  }

  private void add(Storey storey) {
    CaveGrid grid = storey.grid();
    storey.landmarks().all().forEach(cell -> addPair(cell.x(), cell.y()));
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Formation formation = storey.formations().at(x, y);
        if (formation != null) {
          sum.add(Words.spell(formation.kind()).hashCode());
          add(x, y, formation.size());
        }
      }
    }
  }

  private void add(VoxelChunk chunk) {
    for (int z = 0; z < VoxelChunk.SIDE; z++) {
      for (int x = 0; x < VoxelChunk.SIDE; x++) {
        for (int y = 0;
            chunk.worldY(y, 0) <= chunk.worldY(0, 0) + Storey.TOP - Storey.BOTTOM;
            y++) {
          // Densities far from the surface shape nothing.
          sum.addExact(Math.max(-Vertical.VOXEL, Math.min(Vertical.VOXEL, chunk.density(x, y, z))));
        }
      }
    }
  }

  private void add(float... values) {
    for (float value : values) {
      sum.addExact(value);
    }
  }

  private void addPair(float first, float second) {
    sum.add((long) Float.floatToIntBits(first) << 32 ^ Float.floatToIntBits(second));
  }
}
