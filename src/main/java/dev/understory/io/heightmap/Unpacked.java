package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The one heightmap of an archive, in a temporary file that closing deletes. Names from the archive
 * never become paths to write to, and no more is unpacked than the archive declares.
 */
record Unpacked(Path file, String name) implements AutoCloseable {
  /** Past this size, content must not be {@link #GREATEST_RATIO} times as large as its archive. */
  private static final long TRUSTED_BYTES = 64 << 20;

  private static final int GREATEST_RATIO = 100;

  static Unpacked zip(Path archive) throws IOException {
    // Names that are not marked as UTF-8 may be in any code page, and Latin-1 refuses none.
    try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry entry = onlyHeightmap(zip);
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        Unpacked inner = of(in, lastPart(entry), entry.getSize(), Files.size(archive));
        if (in.getChecksum().getValue() != entry.getCrc()) {
          inner.close();
          throw new IOException("wrong checksum");
        }
        return inner;
      }
    }
  }

  static Unpacked gzip(Path archive) throws IOException {
    long declared;
    try (RandomAccessFile tail = new RandomAccessFile(archive.toFile(), "r")) {
      tail.seek(tail.length() - Integer.BYTES);
      declared = Integer.toUnsignedLong(Integer.reverseBytes(tail.readInt()));
    }
    String name = String.valueOf(archive.getFileName()).replaceFirst("\\.[^.]*$", "");
    if (formatOf(name).isEmpty()) {
      throw new BadInputException(
          "its name does not tell which heightmap it holds; name it like map.tif.gz, or unpack it");
    }
    try (InputStream packed = Files.newInputStream(archive);
        InputStream in = new GZIPInputStream(packed, 1 << 16)) {
      return of(in, name, declared, Files.size(archive));
    } catch (BadInputException e) {
      // The length stands last, so in a file that is cut short it is any four bytes.
      throw new BadInputException("it is cut short, or else " + e.getMessage(), e);
    }
  }

  /** Pictures and text files count only if there is no survey format: they are often previews. */
  private static ZipEntry onlyHeightmap(ZipFile zip) {
    List<ZipEntry> maps =
        zip.stream()
            .filter(entry -> !entry.isDirectory() && !lastPart(entry).startsWith("."))
            .filter(entry -> formatOf(entry.getName()).isPresent())
            .map(ZipEntry.class::cast)
            .toList();
    for (String lesser : List.of("txt", "jpe?g", "png")) {
      List<ZipEntry> rest =
          maps.stream().filter(entry -> !entry.getName().matches("(?is).*\\." + lesser)).toList();
      maps = rest.isEmpty() ? maps : rest;
    }
    if (maps.isEmpty()) {
      throw new BadInputException("the archive holds no heightmap; unpack it and see what it is");
    }
    if (maps.size() > 1) {
      throw new BadInputException(
          Words.format(
              "the archive holds %d heightmaps, among them %s and %s; unpack it and pick one",
              maps.size(), lastPart(maps.get(0)), lastPart(maps.get(1))));
    }
    return maps.get(0);
  }

  private static String lastPart(ZipEntry entry) {
    return entry.getName().replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\w .+@-]", "_");
  }

  private static Optional<HeightmapFormat> formatOf(String name) {
    return HeightmapFormat.named(name).filter(format -> !format.isArchive());
  }

  private static Unpacked of(InputStream in, String name, long declared, long packed)
      throws IOException {
    formatOf(name).orElseThrow().checkLength(declared);
    if (declared > TRUSTED_BYTES && declared > GREATEST_RATIO * packed) {
      throw new BadInputException(
          Words.format(
              "its %d bytes unpack to %d, past the limit of %d to 1; if you trust it, unpack it"
                  + " yourself",
              packed, declared, GREATEST_RATIO));
    }
    Unpacked inner = new Unpacked(Files.createTempFile("understory", null), name);
    inner.file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(inner.file)) {
      byte[] block = new byte[1 << 16];
      long left = declared;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        left -= count;
        if (left < 0) {
          throw new IOException("it holds more than it declares");
        }
        keep(out, block, count);
      }
      return inner;
    } catch (IOException | RuntimeException e) {
      inner.close();
      throw e;
    }
  }

  /** A full disk is no fault of the archive's. */
  private static void keep(OutputStream out, byte[] block, int count) {
    try {
      out.write(block, 0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot unpack into the temporary folder (" + Input.reason(e) + ")", e);
    }
  }

  @Override
  public void close() {
    file.toFile().delete();
  }
}
