package dev.understory.io.grid;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.core.Rng;
import dev.understory.io.Output;
import dev.understory.io.image.PixelsPng;
import dev.understory.mesh.texture.Pixels;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A cave grid as a map for Tiled, in which tile 1 is floor and tile 2 is wall. */
public final class Tmx {
  private static final int TILE = 16;
  private static final String TILESET = "cave-tiles.png";

  /** What XML 1.0 cannot hold, even escaped. */
  private static final String FORBIDDEN = "[\\p{Cc}\\p{Cs}\ufffe\uffff]";

  /** A point of interest. */
  public record Mark(String name, Cell cell) {}

  private final XMLStreamWriter xml;

  private Tmx(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** By name: {@code cave.tmx} and its tileset. */
  public static Map<String, Output.Content> files(CaveGrid grid, List<Mark> marks, String title) {
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put(
        "cave.tmx",
        out -> {
          try {
            new Tmx(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
                .write(grid, marks, title);
          } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
          }
        });
    files.put(TILESET, PixelsPng.of(tiles(), false));
    return files;
  }

  private void write(CaveGrid grid, List<Mark> marks, String title) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("map", "version", "1.8", "orientation", "orthogonal", "renderorder", "right-down");
    set("width", grid.width(), "height", grid.height(), "tilewidth", TILE, "tileheight", TILE);
    set("infinite", 0, "nextlayerid", 3, "nextobjectid", marks.size() + 1);
    open("properties");
    leaf("property", "name", "level", "value", title.replaceAll(FORBIDDEN, " "));
    leaf("property", "name", "cell_size_m", "type", "float", "value", Cell.SIZE);
    xml.writeEndElement();
    open(
        "tileset",
        "firstgid",
        1,
        "name",
        "cave",
        "tilewidth",
        TILE,
        "tileheight",
        TILE,
        "tilecount",
        2,
        "columns",
        2);
    leaf("image", "source", TILESET, "width", 2 * TILE, "height", TILE);
    leaf("tile", "id", 0, "type", "floor");
    leaf("tile", "id", 1, "type", "wall");
    xml.writeEndElement();
    open("layer", "id", 1, "name", "cave", "width", grid.width(), "height", grid.height());
    open("data", "encoding", "csv");
    for (int y = 0; y < grid.height(); y++) {
      StringBuilder row = new StringBuilder(y == 0 ? "\n" : ",\n");
      for (int x = 0; x < grid.width(); x++) {
        row.append(x == 0 ? "" : ",").append(grid.isFloor(x, y) ? 1 : 2);
      }
      xml.writeCharacters(row.toString());
    }
    xml.writeCharacters("\n");
    xml.writeEndElement();
    xml.writeEndElement();
    open("objectgroup", "id", 2, "name", "landmarks", "color", "#e8590c");
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      leaf("object", "id", i + 1, "name", mark.name(), "width", TILE, "height", TILE);
      set("x", TILE * mark.cell().x(), "y", TILE * mark.cell().y());
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private void open(String element, Object... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    set(attributes);
  }

  private void leaf(String element, Object... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(element);
    set(attributes);
  }

  /** Takes names and values by turns. */
  private void set(Object... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
  }

  /** Speckled sand, and dark stone with a bevel. */
  private static Pixels tiles() {
    Pixels tiles = new Pixels(2 * TILE, TILE);
    for (int y = 0; y < TILE; y++) {
      for (int x = 0; x < TILE; x++) {
        float speck = 0.05f * (float) Rng.unit(Rng.hash(3, x, y));
        float bevel = Math.min(x, y) == 0 ? 0.05f : Math.max(x, y) == TILE - 1 ? -0.05f : 0;
        tiles.set(x, y, 0.8f + speck, 0.73f + speck, 0.6f + speck, 1);
        float stone = speck + bevel;
        tiles.set(TILE + x, y, 0.2f + stone, 0.2f + stone, 0.23f + stone, 1);
      }
    }
    return tiles;
  }
}
