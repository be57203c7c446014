package dev.understory.export;

import com.jme3.math.Vector3f;
import dev.understory.cave.CaveFloor;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Cell;
import dev.understory.cave.Regions;
import dev.understory.cave.Storey;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Passages;
import dev.understory.level.MapColours;
import dev.understory.level.Underground;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A cave from above, north up, with its landmarks where it can be walked. */
public final class CaveMapImage {
  /** Takes the pixels of a mark. */
  public interface Canvas {
    /** Sets one pixel to a colour, as 0xRRGGBB. */
    void set(int x, int y, int rgb);
  }

  /** A landmark's sign. The shapes tell them apart without their colours. */
  public enum Mark {
    START(0xFFFFFF),
    CRYSTAL(0xFFB52E),
    EXIT(0xFF4F7B);

    private final int rgb;

    Mark(int rgb) {
      this.rgb = rgb;
    }

    /** Paints it around a pixel, on a canvas of the given size. */
    public void paint(int atX, int atY, int radius, int width, int height, Canvas canvas) {
      int reach = 2 * radius + 2;
      for (int y = Math.max(0, atY - reach); y < Math.min(height, atY + reach); y++) {
        for (int x = Math.max(0, atX - reach); x < Math.min(width, atX + reach); x++) {
          double away = distance(x - atX, y - atY);
          if (away <= radius + 2) {
            canvas.set(x, y, away <= radius ? rgb : OUTLINE);
          }
        }
      }
    }

    /** A disc, a diamond, and a triangle that points down. */
    private double distance(int x, int y) {
      return switch (this) {
        case START -> Math.hypot(x, y);
        case CRYSTAL -> Math.abs(x) + 0.75 * Math.abs(y);
        case EXIT -> Math.max(-1.4 * y, 1.3 * Math.abs(x) + 0.7 * y);
      };
    }
  }

  private static final int ROCK = 0x171A21;
  private static final int FLOOR = 0x8F8577;
  private static final int CUT_OFF_FLOOR = 0x574B57;
  private static final int POOL = 0x3F7F96;
  private static final int OUTLINE = 0x000000;

  private CaveMapImage() {}

  /** A picture about {@code pixels} along its longer side, and at least a pixel for each cell. */
  public static BufferedImage of(Underground underground, int pixels) {
    CaveGrid grid = underground.grid();
    int side = Math.max(grid.width(), grid.height());
    int scale = Math.max(1, pixels / side);
    CaveGrid largest = new Regions(grid).largest();
    Cave cave = underground.furnishIfWalkable().orElse(null);
    Storey flat = cave == null ? null : cave.flat().orElse(null);
    BufferedImage image =
        new BufferedImage(scale * grid.width(), scale * grid.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int color = grid.isFloor(x / scale, y / scale) ? CUT_OFF_FLOOR : ROCK;
        if (largest.isFloor(x / scale, y / scale)) {
          float metres = Cell.SIZE / scale;
          color = flat == null ? FLOOR : floorColor(flat, (x + 0.5f) * metres, (y + 0.5f) * metres);
        }
        image.setRGB(x, y, color);
      }
    }
    if (cave != null) {
      paintPassages(image, cave, scale / Cell.SIZE);
      cave.crystals().forEach(place -> mark(image, cave.floor(place), scale, Mark.CRYSTAL));
      mark(image, cave.floor(cave.start()), scale, Mark.START);
      mark(image, cave.floor(cave.exit()), scale, Mark.EXIT);
    }
    return image;
  }

  /** Each in the colour of its depth, the higher over the lower. */
  private static void paintPassages(BufferedImage image, Cave cave, float pixelsAMetre) {
    Graphics2D pen = image.createGraphics();
    if (cave.storeys().isEmpty()) {
      pen.setColor(new Color(ROCK));
      pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    }
    pen.scale(pixelsAMetre, pixelsAMetre);
    List<Passages.Link> links = new ArrayList<>(cave.passages().links());
    links.sort(Comparator.comparingDouble(link -> link.at(0.5f).y));
    for (Passages.Link link : links) {
      Vector3f from = link.start().floor();
      Vector3f to = link.end().floor();
      pen.setColor(new Color(MapColours.ofDepth(cave.depthShare(from.y))));
      pen.setStroke(
          new BasicStroke(
              Math.max(1 / pixelsAMetre, link.start().section().width()),
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND));
      pen.draw(new Line2D.Float(from.x, from.z, to.x, to.z));
    }
    pen.dispose();
  }

  private static int floorColor(Storey storey, float x, float z) {
    return storey.floor().height(x, z) < CaveFloor.WATER_LEVEL ? POOL : FLOOR;
  }

  private static void mark(BufferedImage image, Vector3f floor, int scale, Mark mark) {
    Cell cell = Cell.at(floor.x, floor.z);
    mark.paint(
        cell.x() * scale + scale / 2,
        cell.y() * scale + scale / 2,
        Math.max(8, 3 * scale / 4),
        image.getWidth(),
        image.getHeight(),
        image::setRGB);
  }
}
