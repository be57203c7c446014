package dev.understory.io;

import dev.understory.Lands;
import dev.understory.cave.CaveGrid;
import dev.understory.io.grid.GridText;
import dev.understory.io.grid.TiledMaps;
import dev.understory.io.heightmap.GeoTiffs;
import dev.understory.io.heightmap.PngHeightmap;
import dev.understory.io.heightmap.RawHeightmap;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.function.IntBinaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A small, sound file of every kind that is read, made by its name. */
public final class ValidFiles {
  private static final int SIDE = 25;
  private static final HeightField HILL =
      Lands.field(SIDE, 2, (x, z) -> 100 + 40 * Math.sin(x / 11) + 30 * Math.cos(z / 7) + x);

  private ValidFiles() {}

  public static byte[] heightmap(String name) throws IOException {
    BufferedImage grey = picture(BufferedImage.TYPE_BYTE_GRAY, ValidFiles::shade);
    return switch (name) {
      case "scaled.png" -> Output.bytes(PngHeightmap.of(HILL, 3));
      case "palette.png" ->
          write(picture(BufferedImage.TYPE_BYTE_INDEXED, ValidFiles::wall), "png", "");
      case "12-2100-1400.png" ->
          write(picture(BufferedImage.TYPE_INT_ARGB, ValidFiles::mapbox), "png", "");
      case "grey.jpg" -> write(grey, "jpeg", "");
      case "lzw.tif" ->
          write(picture(BufferedImage.TYPE_USHORT_GRAY, ValidFiles::shade), "tiff", "LZW");
      case "packbits.tif" ->
          write(picture(BufferedImage.TYPE_BYTE_INDEXED, ValidFiles::wall), "tiff", "PackBits");
      case "tiled.tif" ->
          write(picture(BufferedImage.TYPE_INT_RGB, ValidFiles::mapbox), "tiff", "Deflate");
      case "jpeg.tif" -> write(grey, "tiff", "JPEG");
      case "geo.tif" -> geoTiff().bytes();
      case "predicted.tif" -> geoTiff().predicted(ByteOrder.LITTLE_ENDIAN).bytes();
      case "grid.asc" -> asciiGrid();
      case "N46E007.hgt", "plain.r16" -> Output.bytes(RawHeightmap.of(HILL));
      case "floats.raw" -> floats();
      case "map.zip" -> zip(asciiGrid(), "dem/grid.asc");
      case "map.tif.gz" -> gzip(geoTiff().bytes());
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static byte[] grid(String name) throws IOException {
    CaveGrid grid = CaveGrid.of(SIDE, SIDE, (x, y) -> wall(x, y) == -1);
    return switch (name) {
      case "cave.map" -> Output.bytes(GridText.of(grid));
      case "cave.txt" -> grid.toString().getBytes(StandardCharsets.UTF_8);
      case "drawn.txt" ->
          "#####  ###\n#<..####.#\n#..+....>#\n#######\n".getBytes(StandardCharsets.UTF_8);
      case "cave.csv" ->
          grid.toString().replace("#", "7,").replace(".", "-1,").getBytes(StandardCharsets.UTF_8);
      case "csv.tmx", "xml.tmx", "base64.tmx", "zlib.tmx", "gzip.tmx", "zstd.tmx", "chunks.tmx" ->
          TiledMaps.of(grid, name.replace(".tmx", "")).getBytes(StandardCharsets.UTF_8);
      case "cave.png" ->
          write(picture(BufferedImage.TYPE_BYTE_BINARY, ValidFiles::wall), "png", "");
      case "cave.gif" ->
          write(picture(BufferedImage.TYPE_BYTE_INDEXED, ValidFiles::wall), "gif", "");
      case "cave.bmp" -> write(picture(BufferedImage.TYPE_INT_RGB, ValidFiles::wall), "bmp", "");
      case "rle.bmp" ->
          write(picture(BufferedImage.TYPE_BYTE_INDEXED, ValidFiles::wall), "bmp", "BI_RLE8");
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static byte[] zip(byte[] content, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static GeoTiffs geoTiff() {
    return new GeoTiffs(SIDE, HILL.toArray())
        .placed(0.001, 0.001, 46, 1024, 2, 4099, 9002)
        .with(42_112, "<Item role=\"scale\">0.5</Item><Item role=\"offset\">10</Item>")
        .with(42_113, "-9999");
  }

  private static byte[] asciiGrid() {
    return """
    ncols 4
    nrows 3
    xllcorner 7.5
    yllcorner 46
    cellsize 0.001
    NODATA_value -9999
    1.5 2 -9999 4
    4 -5.25 6 7
    8 9 10 12
    """
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] floats() {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * SIDE * SIDE);
    bytes.asFloatBuffer().put(HILL.toArray());
    return bytes.array();
  }

  private static int shade(int x, int y) {
    return 0xFF000000 | 0x010101 * (int) HILL.at(x, y);
  }

  private static int mapbox(int x, int y) {
    return 0xFF000000 | 100_000 + (int) (10 * HILL.at(x, y));
  }

  private static int wall(int x, int y) {
    return HILL.at(x, y) > 100 ? 0xFF000000 : -1;
  }

  private static BufferedImage picture(int type, IntBinaryOperator argb) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, type);
    for (int i = 0; i < SIDE * SIDE; i++) {
      image.setRGB(i % SIDE, i / SIDE, argb.applyAsInt(i % SIDE, i / SIDE));
    }
    return image;
  }

  /** By the JDK's own writers; a deflated picture is tiled too. */
  private static byte[] write(BufferedImage image, String format, String compression)
      throws IOException {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ImageWriteParam how = writer.getDefaultWriteParam();
    if (!compression.isEmpty()) {
      how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      how.setCompressionType(compression);
    }
    if (compression.equals("Deflate")) {
      how.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      how.setTiling(16, 16, 0, 0);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), how);
    }
    return bytes.toByteArray();
  }
}
