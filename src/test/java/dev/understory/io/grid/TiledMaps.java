package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a grid in each of the ways in which Tiled stores a layer, with every third tile flipped.
 */
public final class TiledMaps {
  private TiledMaps() {}

  /** {@code storage} is csv, xml, base64, zlib, gzip, zstd or chunks. */
  public static String of(CaveGrid grid, String storage) throws IOException {
    int width = grid.width();
    int[] gids =
        IntStream.range(0, width * grid.height())
            .map(
                i ->
                    (grid.isFloor(i % width, i / width) ? 14 : 12) | (i % 3 == 0 ? 0xA000_0000 : 0))
            .toArray();
    String data =
        switch (storage) {
          case "csv" -> "<data encoding='csv'>\n" + joined(IntStream.of(gids), ",");
          case "xml" ->
              "<data>\n<tile gid='" + joined(IntStream.of(gids), "'/>\n<tile gid='") + "'/>";
          case "chunks" ->
              IntStream.range(0, grid.height())
                  .mapToObj(
                      y ->
                          "<chunk x='-4' y='%d' width='%d' height='1'>".formatted(y - 2, width)
                              + joined(IntStream.of(gids).skip((long) y * width).limit(width), ",")
                              + "</chunk>")
                  .collect(Collectors.joining("\n", "<data encoding='csv'>", ""));
          case "base64" -> "<data encoding='base64'>\n " + packed(gids, storage);
          default ->
              "<data encoding='base64' compression='" + storage + "'>\n " + packed(gids, storage);
        };
    return """
    <?xml version="1.0"?>
    <map orientation="orthogonal" infinite="%d">
    <tileset firstgid="11"><tile id="1" class="Wall"/><tile id="3" type="floor"/></tileset>
    <group><layer name="a" width="%d" height="%d">%s
    </data></layer></group></map>
    """
        .formatted(storage.equals("chunks") ? 1 : 0, width, grid.height(), data);
  }

  private static String joined(IntStream gids, String between) {
    return gids.mapToObj(Integer::toUnsignedString).collect(Collectors.joining(between));
  }

  private static String packed(int[] gids, String compression) throws IOException {
    ByteBuffer plain = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
    plain.asIntBuffer().put(gids);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (compression) {
          case "zlib" -> new DeflaterOutputStream(bytes);
          case "gzip" -> new GZIPOutputStream(bytes);
          case "zstd" -> new ZstdOutputStream(bytes);
          default -> bytes;
        }) {
      out.write(plain.array());
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
