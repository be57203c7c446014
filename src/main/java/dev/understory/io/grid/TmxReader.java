package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads a map from Tiled. Walls are told by the tiles' classes, or else by the layers' names, or
 * else as {@link TileGrid} guesses them.
 */
final class TmxReader {
  private static final Pattern START = Pattern.compile("\\s*+<(?s:.*?)(?<=<)map\\s");
  private static final Pattern WALL =
      Pattern.compile("(?i)(?<![a-z])(wall|rock|solid|colli[ds]|block|obstacle)");
  private static final Pattern FLOOR =
      Pattern.compile("(?i)(?<![a-z])(floor|ground|door|stair|walkable|path)");
  private static final long MOST_CELLS = 4L * Limits.CAVE_SIDE * Limits.CAVE_SIDE;
  private static final int MOST_TILESETS = 64;

  /** A layer, or one chunk of a layer of a map that has no edges. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Patch(
      String layer, boolean visible, int x, int y, int width, int height, int[] gids) {}

  private final Path file;
  private final Consumer<String> notes;
  private final Map<Integer, Boolean> floors = new HashMap<>();
  private final List<Patch> patches = new ArrayList<>();
  private long cells;
  private int tilesets;
  private boolean infinite;

  private TmxReader(Path file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  static boolean isTmx(String text) {
    return START.matcher(text).region(0, Math.min(text.length(), 2000)).lookingAt();
  }

  static CaveGrid parse(String text, Path file, Consumer<String> notes) {
    TmxReader reader = new TmxReader(file, notes);
    try {
      reader.map(open(text));
      return reader.grid();
    } catch (XMLStreamException e) {
      String fault = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(
              "not valid XML (" + Words.shortened(fault, 100) + "); save it again in Tiled", e)
          .at(e.getLocation() == null ? file : file + ":" + e.getLocation().getLineNumber());
    } catch (BadInputException e) {
      throw e.at(file);
    }
  }

  private static XMLStreamReader open(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Old maps name a DTD on the web, which must not be fetched.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new StringReader(text.stripLeading()));
  }

  private void map(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "map" -> {
          infinite = text(xml, "infinite").equals("1");
          if (List.of("hexagonal", "staggered").contains(text(xml, "orientation"))) {
            throw new BadInputException("its cells are not in square rows; make an orthogonal map");
          }
        }
        case "tileset" -> tileset(xml);
        case "layer" -> layer(xml);
        default -> {}
      }
    }
  }

  private void tileset(XMLStreamReader xml) throws XMLStreamException {
    int first = number(xml, "firstgid");
    String source = text(xml, "source");
    tileClasses(xml, first);
    // A path that begins at a root may lead to another machine, and is not followed.
    if (!source.matches("(?i)(?![/\\\\])[^:]*\\.tsx") || ++tilesets > MOST_TILESETS) {
      return;
    }
    Path tileset = file.resolveSibling(Input.path(source));
    if (Files.isRegularFile(tileset)) {
      try {
        tileClasses(open(TextFile.read(tileset, 16L * Limits.TEXT_FILE_BYTES)), first);
      } catch (XMLStreamException e) {
        throw new BadInputException(
            "its tileset " + source + " is not valid XML; save it again in Tiled", e);
      }
    }
  }

  private void tileClasses(XMLStreamReader xml, int first) throws XMLStreamException {
    int tile = -1;
    while (nextWithin(xml, "tileset")) {
      if (xml.getLocalName().equals("tile")) {
        tile = first + number(xml, "id");
        String kind = text(xml, "type") + " " + text(xml, "class");
        if (WALL.matcher(kind).find() || FLOOR.matcher(kind).find()) {
          floors.put(tile, FLOOR.matcher(kind).find());
        }
      } else if (xml.getLocalName().equals("property")
          && tile >= 0
          && text(xml, "value").equals("true")) {
        String name = text(xml, "name");
        if (WALL.matcher(name).find() || FLOOR.matcher(name).find()) {
          floors.put(tile, FLOOR.matcher(name).find());
        }
      }
    }
  }

  private void layer(XMLStreamReader xml) throws XMLStreamException {
    String name = Words.shortened(text(xml, "name"), 40);
    boolean visible = !text(xml, "visible").equals("0");
    int width = number(xml, "width");
    int height = number(xml, "height");
    TmxLayerData data = new TmxLayerData("", "");
    while (nextWithin(xml, "layer")) {
      if (xml.getLocalName().equals("data")) {
        data = new TmxLayerData(text(xml, "encoding"), text(xml, "compression"));
        if (!infinite) {
          patches.add(
              new Patch(name, visible, 0, 0, width, height, data.read(xml, room(width, height))));
        }
      } else if (xml.getLocalName().equals("chunk")) {
        int x = number(xml, "x");
        int y = number(xml, "y");
        int across = number(xml, "width");
        int down = number(xml, "height");
        patches.add(
            new Patch(name, visible, x, y, across, down, data.read(xml, room(across, down))));
      }
    }
  }

  private int room(int width, int height) {
    CaveGrid.checkSize(width, height);
    cells += (long) width * height;
    if (cells > MOST_CELLS) {
      throw new BadInputException(
          Words.format(
              "its layers are past the limit of %,d cells in all; remove some", MOST_CELLS));
    }
    return width * height;
  }

  private CaveGrid grid() {
    if (patches.isEmpty()) {
      throw new BadInputException("the map has no tile layer; paint its floor and walls as tiles");
    }
    List<String> layers = patches.stream().map(Patch::layer).distinct().toList();
    List<String> walls = layers.stream().filter(name -> WALL.matcher(name).find()).toList();
    boolean classed = floors.containsValue(true) && floors.containsValue(false);
    if (classed || layers.size() == 1 || walls.isEmpty()) {
      boolean anyShown = patches.stream().anyMatch(Patch::visible);
      return flattened(patch -> patch.visible() || !anyShown).toGrid(floors, notes);
    }
    // A layer of collisions is often hidden, and counts all the same.
    TileGrid solid = flattened(patch -> walls.contains(patch.layer()));
    TileGrid rest = flattened(patch -> patch.visible() && !walls.contains(patch.layer()));
    notes.accept(
        "the tiles of "
            + Words.shortened(String.join(" and ", walls), 80)
            + " are read as wall, and those of the other layers as floor.");
    CellRows rows = new CellRows(solid.width(), solid.height());
    for (int i = 0; i < solid.tiles().length; i++) {
      if (solid.tiles()[i] != TileGrid.EMPTY || rest.tiles()[i] != TileGrid.EMPTY) {
        rows.set(
            i % solid.width(),
            i / solid.width(),
            solid.tiles()[i] == TileGrid.EMPTY ? CellRows.FLOOR : CellRows.WALL);
      }
    }
    return rows.toGrid("empty cells", notes);
  }

  /** The topmost tile of some layers in each cell. One with no class does not hide a wall. */
  private TileGrid flattened(Predicate<Patch> wanted) {
    int west = patches.stream().mapToInt(Patch::x).min().orElseThrow();
    int north = patches.stream().mapToInt(Patch::y).min().orElseThrow();
    long across =
        patches.stream().mapToLong(patch -> (long) patch.x() + patch.width()).max().orElseThrow()
            - west;
    long down =
        patches.stream().mapToLong(patch -> (long) patch.y() + patch.height()).max().orElseThrow()
            - north;
    CaveGrid.checkSize(across, down);
    int width = (int) across;
    int[] tiles = new int[width * (int) down];
    Arrays.fill(tiles, TileGrid.EMPTY);
    for (Patch patch : patches.stream().filter(wanted).toList()) {
      for (int i = 0; i < patch.gids().length; i++) {
        int gid = patch.gids()[i] & TileGrid.WITHOUT_FLIPS;
        int at =
            (patch.y() - north + i / patch.width()) * width + patch.x() - west + i % patch.width();
        if (gid != 0 && (floors.containsKey(gid) || floors.getOrDefault(tiles[at], true))) {
          tiles[at] = gid;
        }
      }
    }
    return new TileGrid(width, (int) down, tiles);
  }

  /** Moves to the next element inside the one of this name; false at that one's end. */
  private static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  private static int number(XMLStreamReader xml, String attribute) {
    String text = text(xml, attribute).strip();
    if (!text.matches("-?\\d{1,9}")) {
      throw new BadInputException(
          Words.format(
              "line %d: a %s needs a whole number for %s",
              xml.getLocation().getLineNumber(), xml.getLocalName(), attribute));
    }
    return Integer.parseInt(text);
  }
}
