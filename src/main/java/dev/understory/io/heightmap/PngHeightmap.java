package dev.understory.io.heightmap;

import dev.understory.core.Words;
import dev.understory.io.Output;
import dev.understory.io.geo.CoordinateSystem;
import dev.understory.io.geo.GeoTransform;
import dev.understory.io.geo.MapProjection;
import dev.understory.io.heightmap.HeightSource.Shades;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.heightmap.StoredHeights.Range;
import dev.understory.io.image.PngChunks;
import dev.understory.terrain.HeightField;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PNG heightmaps. Those that are written here carry their scale in a text chunk. */
public final class PngHeightmap {
  private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d+)?)";
  private static final Pattern SCALE =
      Pattern.compile(
          "Understory\0cell_x=N cell_y=N min_height=N max_height=N".replace("N", NUMBER));

  private PngHeightmap() {}

  static HeightSource open(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    HeightSource source =
        PictureHeightmap.of(file, "PNG", 0).source(MapMetadata.NONE, hints, guesses);
    Matcher scale = SCALE.matcher(PngChunks.texts(file));
    if (!scale.find() || !(source.meaning() instanceof Shades shades)) {
      return source;
    }
    GeoTransform cells =
        new GeoTransform(
            0, 0, Double.parseDouble(scale.group(1)), -Double.parseDouble(scale.group(2)));
    Range metres =
        new Range(Double.parseDouble(scale.group(3)), Double.parseDouble(scale.group(4)));
    return source.with(
        new Shades(shades.white(), metres),
        MapMetadata.placed(cells, CoordinateSystem.of(MapProjection.METRES)));
  }

  /**
   * A 16-bit grey PNG in which black is the field's lowest point and white its highest, with rows
   * that are said to lie {@code rowSpacing} metres apart.
   */
  public static Output.Content of(HeightField field, float rowSpacing) {
    return out -> {
      BufferedImage image =
          new BufferedImage(field.width(), field.height(), BufferedImage.TYPE_USHORT_GRAY);
      for (int row = 0; row < field.height(); row++) {
        image
            .getRaster()
            .setDataElements(0, row, field.width(), 1, RawHeightmap.shades(field, row));
      }
      PngChunks.writeWithText(
          out,
          Output.bytes(Output.png(image)),
          Words.format(
              "Understory\0cell_x=%s cell_y=%s min_height=%s max_height=%s",
              Words.exact(field.cellSize()),
              Words.exact(rowSpacing),
              Words.exact(field.min()),
              Words.exact(field.max())));
    };
  }
}
