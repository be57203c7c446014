package dev.understory.io.model;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Storey;
import dev.understory.cave.Vertical;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.CaveWater;
import dev.understory.cave.volume.VoxelChunk;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.io.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cave for MagicaVoxel: the rock that borders on air, and the pools. A model holds at most 256
 * voxels a side, so the cave is a scene of blocks, with floors and roofs on layers of their own.
 */
public final class Vox {
  private static final int CHUNKS_A_BLOCK = 8;
  private static final int BLOCK = CHUNKS_A_BLOCK * VoxelChunk.SIDE;
  private static final int LAYERS = VoxelChunk.LAYERS;
  private static final int CUT = (int) ((CaveVolume.CUT - Storey.BOTTOM) / Vertical.VOXEL);

  /** The palette has this many shades of wall, then of floor, then of water. */
  private static final int SHADES = 8;

  private static final int[] COLOURS = {0x77716A, 0xA8936F, 0x3F7F9E};

  /** One model, whose voxels are four bytes each: east, north, up and colour. */
  private record Block(
      int column, int row, int layer, boolean roof, ByteArrayOutputStream voxels) {}

  private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

  private Vox() {}

  /** The file of a cave, with voxels of half a metre, centred on the grid that is its plan. */
  public static Output.Content of(Cave cave, CaveGrid plan, Work work) {
    return out -> new Vox().write(cave, plan, work, out);
  }

  private void write(Cave cave, CaveGrid plan, Work work, OutputStream out) throws IOException {
    List<Block> blocks = carve(CaveVolume.whole(cave), work);
    for (Block block : blocks) {
      chunk("SIZE", BLOCK, BLOCK, LAYERS);
      chunk("XYZI", block.voxels.size() / 4, block.voxels.toByteArray());
    }
    writeScene(blocks, plan);
    chunk("LAYR", 0, 1, "_name", "floor", -1);
    chunk("LAYR", 1, 1, "_name", "roof", -1);
    chunk("RGBA", IntStream.range(0, 256).mapToObj(Vox::colour).toArray());
    out.write("VOX ".getBytes(StandardCharsets.US_ASCII));
    put(out, 150);
    out.write("MAIN".getBytes(StandardCharsets.US_ASCII));
    put(out, 0, chunks.size());
    chunks.writeTo(out);
  }

  /** A root, a group, and a transform and a shape for each block. A transform sets its middle. */
  private void writeScene(List<Block> blocks, CaveGrid grid) throws IOException {
    int voxelsACell = Math.round(Cell.SIZE / Vertical.VOXEL);
    chunk("nTRN", 0, 0, 1, -1, -1, 1, 0);
    chunk(
        "nGRP",
        Stream.concat(
                Stream.of(1, 0, blocks.size()),
                IntStream.range(0, blocks.size()).mapToObj(i -> 2 + 2 * i))
            .toArray());
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      int east =
          block.column * BLOCK + BLOCK / 2 - VoxelChunk.SIDE - grid.width() * voxelsACell / 2;
      int south = block.row * BLOCK + BLOCK / 2 - VoxelChunk.SIDE - grid.height() * voxelsACell / 2;
      String name =
          (block.roof ? "roof-" : "floor-")
              + block.column
              + "-"
              + block.row
              + (block.layer == 0 ? "" : "-" + block.layer);
      String middle = east + " " + -south + " " + (block.layer * LAYERS + LAYERS / 2);
      chunk(
          "nTRN",
          2 + 2 * i,
          1,
          "_name",
          name,
          3 + 2 * i,
          -1,
          block.roof ? 1 : 0,
          1,
          1,
          "_t",
          middle);
      chunk("nSHP", 3 + 2 * i, 0, 1, i, 0);
    }
  }

  private static List<Block> carve(CaveVolume volume, Work work) {
    Map<List<Integer>, Block> blocks = new LinkedHashMap<>();
    List<VoxelChunk.Key> keys = volume.keys();
    for (int i = 0; i < keys.size(); i++) {
      work.report("Carving the voxels", (double) i / keys.size());
      VoxelChunk chunk = volume.chunk(keys.get(i));
      List<CaveWater.Pool> pools =
          volume.cave().water().poolsNear(volume.centre(chunk.key()), volume.halfChunk().length());
      for (int voxel = 0; voxel < VoxelChunk.SIDE * VoxelChunk.SIDE * LAYERS; voxel++) {
        int y = voxel % LAYERS;
        int x = voxel / LAYERS % VoxelChunk.SIDE;
        int z = voxel / LAYERS / VoxelChunk.SIDE;
        int kind = kind(chunk, pools, x, y, z);
        if (kind >= 0) {
          // The first chunk lies west and north of the grid.
          int east = (chunk.key().x() + 1) * VoxelChunk.SIDE + x;
          int south = (chunk.key().z() + 1) * VoxelChunk.SIDE + z;
          boolean roof =
              volume.cave().storeys().isEmpty()
                  ? kind == 0 && !chunk.isRock(x, y - 1, z)
                  : y >= CUT;
          int shade = Math.floorMod(Rng.hash(y, east / 2, south / 2), SHADES);
          blocks
              .computeIfAbsent(
                  List.of(
                      Math.floorDiv(east, BLOCK),
                      Math.floorDiv(south, BLOCK),
                      chunk.key().y(),
                      roof ? 1 : 0),
                  key ->
                      new Block(
                          key.get(0),
                          key.get(1),
                          key.get(2),
                          key.get(3) == 1,
                          new ByteArrayOutputStream()))
              .voxels
              .writeBytes(
                  new byte[] {
                    (byte) Math.floorMod(east, BLOCK),
                    (byte) (BLOCK - 1 - Math.floorMod(south, BLOCK)),
                    (byte) y,
                    (byte) (1 + kind * SHADES + shade)
                  });
        }
      }
    }
    return List.copyOf(blocks.values());
  }

  /** An index into {@link #COLOURS}, or -1 for air and for rock that no air touches. */
  private static int kind(VoxelChunk chunk, List<CaveWater.Pool> pools, int x, int y, int z) {
    if (!chunk.isRock(x, y, z)) {
      Vector3f centre =
          new Vector3f(chunk.worldX(x, 0.5f), chunk.worldY(y, 0.5f), chunk.worldZ(z, 0.5f));
      return CaveWater.depthAt(centre, pools) > 0 ? 2 : -1;
    }
    if (!chunk.isRock(x, y + 1, z)) {
      return 1;
    }
    boolean buried =
        chunk.isRock(x, y - 1, z)
            && chunk.isRock(x - 1, y, z)
            && chunk.isRock(x + 1, y, z)
            && chunk.isRock(x, y, z - 1)
            && chunk.isRock(x, y, z + 1);
    return buried ? -1 : 0;
  }

  private static byte[] colour(int entry) {
    int rgb = COLOURS[entry / SHADES % COLOURS.length];
    int shade = 3 * (entry % SHADES);
    return new byte[] {
      (byte) ((rgb >> 16) - shade), (byte) ((rgb >> 8) - shade), (byte) (rgb - shade), -1
    };
  }

  private void chunk(String id, Object... fields) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    put(content, fields);
    put(chunks, id.getBytes(StandardCharsets.US_ASCII), content.size(), 0, content.toByteArray());
  }

  /** Integers go little-endian, strings after their length, and bytes as they are. */
  private static void put(OutputStream out, Object... fields) throws IOException {
    for (Object field : fields) {
      if (field instanceof Integer number) {
        out.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(number).array());
      } else if (field instanceof String text) {
        put(out, text.length(), text.getBytes(StandardCharsets.US_ASCII));
      } else {
        out.write((byte[]) field);
      }
    }
  }
}
