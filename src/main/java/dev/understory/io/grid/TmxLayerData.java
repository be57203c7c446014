package dev.understory.io.grid;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.io.Input;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One of the ways in which Tiled stores a layer: as elements, as CSV, or in Base64, packed or not.
 */
record TmxLayerData(String encoding, String compression) {
  private static final Pattern FIELD = Pattern.compile("[^,\\s]++");

  /**
   * Reads the element at hand to its end. Memory is taken as tiles come, not as they are claimed.
   */
  int[] read(XMLStreamReader xml, int count) throws XMLStreamException {
    int[] gids =
        switch (encoding) {
          case "" -> elements(xml, count);
          case "csv" ->
              FIELD
                  .matcher(xml.getElementText())
                  .results()
                  .limit(count + 1L)
                  .mapToInt(found -> gid(found.group()))
                  .toArray();
          case "base64" -> base64(xml.getElementText(), count);
          default -> throw unknown("encoding", encoding);
        };
    if (gids.length != count) {
      throw new BadInputException(
          Words.format(
              "a layer has %s tiles than its %d cells; save the map again in Tiled",
              gids.length < count ? "fewer" : "more", count));
    }
    return gids;
  }

  private static int[] elements(XMLStreamReader xml, int count) throws XMLStreamException {
    IntStream.Builder gids = IntStream.builder();
    for (int read = 0; read <= count && xml.nextTag() == XMLStreamConstants.START_ELEMENT; read++) {
      String gid = xml.getAttributeValue(null, "gid");
      gids.add(gid == null ? 0 : gid(gid));
      xml.nextTag();
    }
    return gids.build().toArray();
  }

  private int[] base64(String text, int count) {
    byte[] bytes;
    try (InputStream in =
        unpacked(new ByteArrayInputStream(Base64.getMimeDecoder().decode(text)))) {
      bytes = in.readNBytes(Integer.BYTES * (count + 1));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Input.damaged(e, "a layer is damaged", "save the map again in Tiled");
    }
    int[] gids = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids);
    return gids;
  }

  private InputStream unpacked(InputStream packed) throws IOException {
    return switch (compression) {
      case "" -> packed;
      case "zlib" -> new InflaterInputStream(packed);
      case "gzip" -> new GZIPInputStream(packed);
      case "zstd" -> new ZstdInputStream(packed);
      default -> throw unknown("compression", compression);
    };
  }

  private static int gid(String text) {
    try {
      return Integer.parseUnsignedInt(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "'" + Words.shortened(text, 20) + "' is not the number of a tile", e);
    }
  }

  private static BadInputException unknown(String what, String name) {
    return new BadInputException(
        "a layer has the unknown "
            + what
            + " '"
            + Words.shortened(name, 20)
            + "'; set the map's layer format to CSV");
  }
}
