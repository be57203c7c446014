package dev.understory.io.heightmap;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.tiff.TiffTags;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The files beside a map that tell more of it: GDAL's notes, a projection, a world file, a mask.
 */
final class Sidecars {
  /** The endings of their names, and of the further parts of formats that GDAL converts. */
  static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)\\.(\\w+\\.)?(aux\\.xml|prj|msk|hdr|wld|(?!raw|pngraw)\\w{2,6}w|sgrd|ige)");

  private Sidecars() {}

  /** The extensions that the sidecars of a map may have. */
  static List<String> extensions(Path map) {
    return Stream.concat(Stream.of("aux.xml", "prj", "msk", "hdr"), worldExtensions(map)).toList();
  }

  /** A world file's extension is made from the map's, as "tfw" or "tifw" from "tif". */
  private static Stream<String> worldExtensions(Path map) {
    String own = Input.extension(map);
    return own.matches("\\w{2,6}")
        ? Stream.of("" + own.charAt(0) + own.charAt(own.length() - 1) + "w", own + "w", "wld")
        : Stream.of("wld");
  }

  /** The file with this extension in place of the map's own, or after it, in either letter case. */
  static Optional<Path> find(Path map, String extension) {
    String name = String.valueOf(map.getFileName());
    return Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
        .flatMap(
            stem ->
                Stream.of(stem + "." + extension, stem + "." + extension.toUpperCase(Locale.ROOT)))
        .map(map::resolveSibling)
        .filter(
            file -> !file.equals(map) && Files.isRegularFile(file) && file.toFile().length() > 0)
        .findFirst();
  }

  static Optional<String> text(Path map, String extension) {
    return find(map, extension).map(file -> TextFile.read(file, Limits.TEXT_FILE_BYTES).strip());
  }

  /** As in GDAL, its notes count before what the map says itself, and the rest after that. */
  static HeightSource apply(HeightSource source, Path map) throws IOException {
    MapMetadata told = source.metadata();
    Optional<String> notes = text(map, "aux.xml");
    if (notes.isPresent()) {
      told = read(".aux.xml", () -> gdalNotes(notes.get())).or(told);
    }
    told =
        told.or(
            MapMetadata.placed(
                told.transform() == null ? read("world", () -> worldFile(map)).orElse(null) : null,
                text(map, "prj").map(CoordinateSystem::parse).orElse(CoordinateSystem.UNKNOWN)));
    HeightSource described = source.with(source.meaning(), told);
    Optional<Path> mask = find(map, "msk");
    return mask.isEmpty()
        ? described
        : described.masked(
            read(
                ".msk",
                () -> TiffHeightmap.mask(mask.get(), TiffTags.of(mask.get()).get(0), source)));
  }

  private static <T> T read(String kind, HeightmapFormat.Decoding<T> reading) {
    try {
      return reading.run();
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Input.damaged(
          e, "the " + kind + " file beside it is damaged", "mend it, or move it away");
    }
  }

  private static Optional<GeoTransform> worldFile(Path map) {
    return worldExtensions(map)
        .flatMap(extension -> text(map, extension).stream())
        .findFirst()
        .map(text -> six(text.replace(',', '.').replace('\u2212', '-')))
        // It gives the middle of the first cell.
        .map(n -> GeoTransform.affine(n[4] - n[0] / 2, n[0], n[2], n[5] - n[3] / 2, n[1], n[3]));
  }

  private static double[] six(String text) {
    double[] numbers =
        Splitter.onPattern("[\\s,]")
            .omitEmptyStrings()
            .splitToStream(text)
            .limit(6)
            .mapToDouble(Sidecars::number)
            .toArray();
    if (numbers.length < 6) {
      throw new IllegalArgumentException("it needs six numbers");
    }
    return numbers;
  }

  private static double number(String text) {
    if (text.isEmpty() || text.matches("(?i)-?(nan|inf)")) {
      return Double.NaN;
    }
    Double number = text.length() > Limits.NUMBER_CHARACTERS ? null : Doubles.tryParse(text);
    if (number == null) {
      throw new IllegalArgumentException("'" + Words.shortened(text, 24) + "' is not a number");
    }
    return number;
  }

  private static MapMetadata gdalNotes(String xml) throws IOException {
    Map<String, String> said = new HashMap<>();
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader in = parsers.createXMLStreamReader(new StringReader(xml));
      String band = "";
      while (in.hasNext()) {
        String tag = in.next() == XMLStreamConstants.START_ELEMENT ? in.getLocalName() : "";
        if (tag.equals("PAMRasterBand")) {
          band = String.valueOf(in.getAttributeValue(null, "band"));
        } else if (tag.equals("MDI")
            && namesUnit(String.valueOf(in.getAttributeValue(null, "key")), band)) {
          said.putIfAbsent(tag, in.getElementText().strip());
        } else if (tag.matches("SRS|WKT|GeoTransform")
            || (band.matches("1?") && tag.matches("NoDataValue|Scale|Offset|UnitType"))) {
          // ArcGIS says WKT where GDAL says SRS.
          said.putIfAbsent(tag.equals("WKT") ? "SRS" : tag, in.getElementText().strip());
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException("it is not whole XML", e);
    }
    String place = said.get("GeoTransform");
    double[] n = place == null ? null : six(place);
    return new MapMetadata(
        n == null ? null : GeoTransform.affine(n[0], n[1], n[2], n[3], n[4], n[5]),
        CoordinateSystem.parse(said.getOrDefault("SRS", "")),
        number(said.getOrDefault("NoDataValue", "")),
        number(said.getOrDefault("Scale", "")),
        number(said.getOrDefault("Offset", "")),
        said.getOrDefault("UnitType", said.getOrDefault("MDI", "")));
  }

  private static boolean namesUnit(String key, String band) {
    return key.matches(MapMetadata.HEIGHT_UNIT_KEY)
        ? band.matches("1?")
        : key.matches(MapMetadata.BAND_UNIT_KEY) && band.equals("1");
  }
}
