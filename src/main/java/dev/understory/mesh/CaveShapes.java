package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.cave.Cave;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.CaveVolume;
import dev.understory.cave.Cell;
import dev.understory.cave.VoxelChunk;
import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.mesh.Model.Finish;
import dev.understory.mesh.Model.Placement;
import dev.understory.mesh.Model.Shape;
import dev.understory.mesh.Model.Surface;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A cave's rock, crystals and pools, and the rock around its mouth, as shapes of a {@link Model}.
 */
public final class CaveShapes {
  /** A larger cave has too many triangles or voxels for one file. */
  private static final int WHOLE_SIDE = 192;

  private static final float TILE_METRES = 5;
  private static final ColorRGBA GLOW = new ColorRGBA(0.08f, 0.42f, 1, 1);
  private static final Surface CRYSTAL = new Surface("crystal", Finish.GLOWING, GLOW, null, false);

  private final Surface rock =
      new Surface(
          "rock", Finish.MATT, new ColorRGBA(1, 0.93f, 0.82f, 1), GroundTexture.ROCK.paint(), true);

  /** Refuses a grid that is too large to be made into a volume all at once. */
  public static void checkWhole(CaveGrid grid) {
    Cave.checkWalkable(grid.width(), grid.height());
    if (grid.width() * grid.height() > WHOLE_SIDE * WHOLE_SIDE) {
      throw new BadInputException(
          Words.format(
              "a cave of %d x %d cells is past the limit of %d x %d cells' worth for export in"
                  + " three dimensions; make it smaller, or export it as tmx",
              grid.width(), grid.height(), WHOLE_SIDE, WHOLE_SIDE));
    }
  }

  /** The knoll that a cave opens from. */
  public Placement mouth(HeightField ground, Spot centre) {
    TriangleMesh mesh = PlainMeshes.boxMapped(MouthMesh.of(ground, centre), TILE_METRES);
    return new Placement(new Shape("cave-mouth", mesh, rock), Vector3f.ZERO);
  }

  /** The whole cave, chunk by chunk, with the north-west corner of its grid at {@code origin}. */
  public List<Placement> rock(Cave cave, Vector3f origin, Work work) {
    CaveVolume volume = CaveVolume.whole(cave);
    List<VoxelChunk.Key> keys = volume.keys();
    Shape[] shapes = new Shape[keys.size()];
    AtomicInteger done = new AtomicInteger();
    work.forEach(
        shapes.length,
        i -> {
          work.report("Carving the cave", (double) done.getAndIncrement() / shapes.length);
          CaveChunkMesh chunk = CaveChunkMesh.of(volume, keys.get(i));
          shapes[i] =
              new Shape(
                  "cave-" + i,
                  List.of(
                      new Model.Part(PlainMeshes.boxMapped(chunk.rock(), TILE_METRES), rock),
                      new Model.Part(plain(chunk.clusters()), CRYSTAL)));
        });
    return Arrays.stream(shapes)
        .filter(shape -> !shape.parts().isEmpty())
        .map(shape -> new Placement(shape, origin))
        .toList();
  }

  /** One sheet of water, which shows wherever the floor dips under it. */
  public static Placement pools(Cave cave, Vector3f origin) {
    float east = cave.grid().width() * Cell.SIZE;
    float south = cave.grid().height() * Cell.SIZE;
    float level = CaveFloor.WATER_LEVEL;
    MeshBuilder mesh = new MeshBuilder();
    mesh.quad(
        mesh.vertex(0, level, south),
        mesh.vertex(east, level, south),
        mesh.vertex(east, level, 0),
        mesh.vertex(0, level, 0));
    return new Placement(new Shape("pools", mesh.build(), LandShapes.WATER), origin);
  }

  /** The crystals that can be picked up. */
  public static List<Placement> gems(Cave cave, Vector3f origin) {
    Shape gem = new Shape("gem", plain(CrystalMeshes.gem(GLOW)), CRYSTAL);
    return cave.landmarks().crystals().stream()
        .map(cell -> new Placement(gem, floorAt(cave, cell).addLocal(origin).addLocal(0, 1.2f, 0)))
        .toList();
  }

  /** The floor in the middle of a cell. */
  public static Vector3f floorAt(Cave cave, Cell cell) {
    return new Vector3f(
        cell.worldX(), cave.floor().height(cell.worldX(), cell.worldZ()), cell.worldZ());
  }

  private static TriangleMesh plain(TriangleMesh mesh) {
    return PlainMeshes.copy(mesh, 1, (a, b, c) -> 0, (out, vertex, variant) -> {});
  }
}
