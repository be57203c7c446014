package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks the heightmaps of an archive, with their sidecars. Names from the archive never become
 * paths to write to, and no more is unpacked than the archive declares.
 */
final class Archives {
  /** Past this size, content must not be {@link #GREATEST_RATIO} times as large as its archive. */
  private static final long TRUSTED_BYTES = 64 << 20;

  private static final int GREATEST_RATIO = 100;

  private Archives() {}

  static List<MapFile> unzip(Path archive, TempFolder temp, Consumer<String> guesses)
      throws IOException {
    // Names that are not marked as UTF-8 may be in any code page, and Latin-1 refuses none.
    try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
      NavigableMap<String, ZipEntry> entries = new TreeMap<>();
      zip.stream()
          .filter(entry -> !entry.isDirectory())
          .forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
      if (entries.containsKey("[Content_Types].xml") || entries.containsKey("mimetype")) {
        throw new BadInputException(
            "it seems to be no heightmap but a spreadsheet or a document; save the table as CSV");
      }
      List<MapFile> maps = new ArrayList<>();
      long unpacked = 0;
      for (String name : TileFiles.choose(entries.keySet(), false, guesses)) {
        String stem = name.substring(0, name.lastIndexOf('.'));
        Path base = temp.newFile("");
        for (Map.Entry<String, ZipEntry> part : entries.subMap(stem + ".", stem + "/").entrySet()) {
          String ending = part.getKey().substring(stem.length());
          if (part.getKey().equals(name) || Sidecars.ENDINGS.matcher(ending).matches()) {
            ZipEntry entry = part.getValue();
            unpacked += entry.getSize();
            checkRatio(unpacked, Files.size(archive));
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
              write(in, entry.getSize(), Path.of(base + ending));
              if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
              }
            }
          }
        }
        String label = name.replaceAll("[^\\w .+@/-]", "_");
        Path known = Path.of(label.replace(' ', '_').replaceFirst("^/+", ""));
        // A tile that lies alone in its archive may have its place in the archive's path.
        maps.add(
            new MapFile(
                Path.of(base + name.substring(stem.length())),
                archive.resolveSibling(known),
                String.valueOf(known.getFileName())));
      }
      if (maps.isEmpty()) {
        throw new BadInputException(
            TileFiles.choose(entries.keySet(), true, guess -> {}).isEmpty()
                ? "the archive holds no heightmap; unpack it and see what it is"
                : "the archive holds no heightmap, but further archives; unpack it, and give the"
                    + " folder");
      }
      return maps;
    }
  }

  static MapFile gunzip(Path archive, TempFolder temp) throws IOException {
    long declared;
    try (RandomAccessFile tail = new RandomAccessFile(archive.toFile(), "r")) {
      tail.seek(tail.length() - Integer.BYTES);
      declared = Integer.toUnsignedLong(Integer.reverseBytes(tail.readInt()));
    }
    Path name =
        archive.resolveSibling(
            String.valueOf(archive.getFileName()).replaceFirst("(?i)(?<=.)\\.gz$", ""));
    Path file = temp.newFile("." + Input.extension(name).replaceAll("\\W", "_"));
    try (InputStream packed = Files.newInputStream(archive);
        InputStream in = new GZIPInputStream(packed, 1 << 16)) {
      checkRatio(declared, Files.size(archive));
      write(in, declared, file);
    } catch (BadInputException e) {
      // The length stands last, so in a file that is cut short it is any four bytes.
      throw new BadInputException("it is cut short, or else " + e.getMessage(), e);
    }
    for (String extension : Sidecars.extensions(name)) {
      Optional<Path> sidecar = Sidecars.find(name, extension);
      if (sidecar.isPresent()) {
        try (InputStream in = Files.newInputStream(sidecar.get())) {
          write(in, Files.size(sidecar.get()), Path.of(file + "." + extension));
        }
      }
    }
    return new MapFile(file, name, String.valueOf(name.getFileName()));
  }

  private static void checkRatio(long unpacked, long packed) {
    if (unpacked > TRUSTED_BYTES && unpacked > GREATEST_RATIO * packed) {
      throw new BadInputException(
          Words.format(
              "its %d bytes unpack to %d, past the limit of %d to 1; if you trust it, unpack it"
                  + " yourself",
              packed, unpacked, GREATEST_RATIO));
    }
  }

  private static void write(InputStream in, long declared, Path file) throws IOException {
    file.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] block = new byte[1 << 16];
      long left = declared;
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        left -= count;
        if (left < 0) {
          throw new IOException("it holds more than it declares");
        }
        try {
          out.write(block, 0, count);
        } catch (IOException e) {
          throw TempFolder.full(e);
        }
      }
    }
  }
}
