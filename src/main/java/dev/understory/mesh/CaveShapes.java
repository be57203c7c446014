package dev.understory.mesh;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.Well;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.CaveWater;
import dev.understory.cave.volume.VoxelChunk;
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

  private static final int WHOLE_LENGTH = 15_000;
  private static final float TILE_METRES = 5;
  private static final int DISC_SIDES = 32;
  private static final ColorRGBA GLOW = new ColorRGBA(0.08f, 0.42f, 1, 1);
  private static final Surface CRYSTAL = new Surface("crystal", Finish.GLOWING, GLOW, null, false);

  private static final Surface ROPE =
      new Surface("rope", Finish.MATT, new ColorRGBA(0.8f, 0.26f, 0.05f, 1), null, false);

  private final Surface rock =
      new Surface(
          "rock", Finish.MATT, new ColorRGBA(1, 0.93f, 0.82f, 1), GroundTexture.ROCK.paint(), true);

  /** Refuses a cave that is too large to be made into a volume all at once. */
  public static void checkWhole(Cave cave) {
    for (Storey storey : cave.storeys()) {
      CaveGrid grid = storey.grid();
      if (cave.storeys().size() * grid.width() * grid.height() > WHOLE_SIDE * WHOLE_SIDE) {
        throw new BadInputException(
            Words.format(
                "a cave of %s%d x %d cells is past the limit of %d x %d cells' worth for export in"
                    + " three dimensions; make it smaller, or export it as tmx",
                cave.flat().isPresent() ? "" : cave.storeys().size() + " x ",
                grid.width(),
                grid.height(),
                WHOLE_SIDE,
                WHOLE_SIDE));
      }
    }
    double length =
        cave.passages().links().stream()
            .mapToDouble(link -> Math.hypot(link.run(), link.rise()))
            .sum();
    if (length > WHOLE_LENGTH) {
      throw new BadInputException(
          Words.format(
              "%,.0f m of passages are past the limit of %,d m for export in three dimensions;"
                  + " export the centre line, as 3d",
              length, WHOLE_LENGTH));
    }
  }

  /** The knoll that a cave opens from. */
  public Placement mouth(HeightField ground, Spot centre) {
    TriangleMesh mesh = PlainMeshes.boxMapped(MouthMesh.of(ground, centre), TILE_METRES);
    return new Placement(new Shape("cave-mouth", mesh, rock), Vector3f.ZERO);
  }

  /** The knoll of a cave that has an opening. */
  public Placement mouth(Cave cave) {
    return new Placement(
        new Shape(
            "cave-mouth", PlainMeshes.boxMapped(OpeningMeshes.knoll(cave), TILE_METRES), rock),
        Vector3f.ZERO);
  }

  /** A tile of ground, with a hole if a cave opens through it. */
  public static Placement holed(Placement tile, CaveOpening opening) {
    return new Placement(
        new Shape(
            tile.shape().name(),
            tile.shape().parts().stream()
                .map(
                    part ->
                        new Model.Part(
                            OpeningMeshes.holed(part.mesh(), tile.at(), opening), part.surface()))
                .toList()),
        tile.at());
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
                      new Model.Part(plain(chunk.clusters()), CRYSTAL),
                      new Model.Part(plain(chunk.ropes()), ROPE),
                      new Model.Part(plain(chunk.streams()), LandShapes.WATER)));
        });
    return Arrays.stream(shapes)
        .filter(shape -> !shape.parts().isEmpty())
        .map(shape -> new Placement(shape, origin))
        .toList();
  }

  /** A sheet of water for each pool, which shows wherever the floor dips under it. */
  public static Placement pools(Cave cave, Vector3f origin) {
    MeshBuilder mesh = new MeshBuilder();
    for (Storey storey : cave.storeys()) {
      float level = storey.elevation() + CaveFloor.WATER_LEVEL;
      int width = storey.grid().width();
      if (storey.wells().isEmpty()) {
        sheet(0, 0, width * Cell.SIZE, storey.grid().height() * Cell.SIZE, level, mesh);
        continue;
      }
      for (int i = 0; i < width * storey.grid().height(); i++) {
        Cell cell = new Cell(i % width, i / width);
        if (storey.floor().height(cell) < Well.RIM_HEIGHT - 0.1f) {
          sheet(cell.x() * Cell.SIZE, cell.y() * Cell.SIZE, Cell.SIZE, Cell.SIZE, level, mesh);
        }
      }
    }
    cave.water().pools().stream()
        .filter(CaveWater.Pool::isInAPassage)
        .forEach(pool -> disc(pool, mesh));
    return new Placement(new Shape("pools", mesh.build(), LandShapes.WATER), origin);
  }

  /** The crystals that can be picked up. */
  public static List<Placement> gems(Cave cave, Vector3f origin) {
    Shape gem = new Shape("gem", plain(CrystalMeshes.gem(GLOW)), CRYSTAL);
    return cave.crystals().stream()
        .map(place -> new Placement(gem, cave.floor(place).addLocal(origin).addLocal(0, 1.2f, 0)))
        .toList();
  }

  private static void sheet(
      float west, float north, float width, float depth, float level, MeshBuilder mesh) {
    mesh.quad(
        mesh.vertex(west, level, north + depth),
        mesh.vertex(west + width, level, north + depth),
        mesh.vertex(west + width, level, north),
        mesh.vertex(west, level, north));
  }

  private static void disc(CaveWater.Pool pool, MeshBuilder mesh) {
    int centre = mesh.vertex(pool.x(), pool.level(), pool.z());
    for (int i = 0; i < DISC_SIDES; i++) {
      double bearing = -2 * Math.PI * i / DISC_SIDES;
      mesh.vertex(
          pool.x() + pool.radius() * (float) StrictMath.cos(bearing),
          pool.level(),
          pool.z() + pool.radius() * (float) StrictMath.sin(bearing));
      mesh.triangle(centre, centre + 1 + i, centre + 1 + (i + 1) % DISC_SIDES);
    }
  }

  private static TriangleMesh plain(TriangleMesh mesh) {
    return PlainMeshes.copy(mesh, 1, (a, b, c) -> 0, (out, vertex, variant) -> {});
  }
}
