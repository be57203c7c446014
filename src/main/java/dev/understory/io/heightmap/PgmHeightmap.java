package dev.understory.io.heightmap;

import com.google.common.io.CharStreams;
import dev.understory.core.Limits;
import dev.understory.io.Input;
import dev.understory.io.heightmap.HeightmapFile.Hints;
import dev.understory.io.raster.BinaryRaster;
import dev.understory.io.raster.RasterReader;
import dev.understory.io.raster.SampleType;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Netpbm's grey pictures, as bytes or as text. */
final class PgmHeightmap {
  private static final Pattern HEADER =
      Pattern.compile("P([25])NNN\\s".replace("N", "(?:\\s++|#[^\\r\\n]*+){1,99}+(\\d{1,9})"));

  private PgmHeightmap() {}

  static HeightSource open(Path file, Hints hints, Consumer<String> guesses) throws IOException {
    Matcher header = HEADER.matcher(new String(Input.head(file), StandardCharsets.ISO_8859_1));
    int white = header.lookingAt() ? Integer.parseInt(header.group(4)) : 0;
    if (white < 1 || white > 65_535) {
      throw new IOException("its header needs a width, a height and a white of up to 65535");
    }
    int width = Integer.parseInt(header.group(2));
    int height = Integer.parseInt(header.group(3));
    Limits.checkHeightmapFile(width, height);
    RasterReader greys =
        header.group(1).equals("5")
            ? BinaryRaster.packed(
                    file,
                    white > 255 ? SampleType.U16 : SampleType.U8,
                    ByteOrder.BIG_ENDIAN,
                    header.end(),
                    width)
                .checkHolds(width, height)
            : (window, sink) -> {
              try (Reader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
                CharStreams.skipFully(in, header.end());
                NumberTokenizer text = new NumberTokenizer(in);
                text.next();
                text.readGrid(width, height, sink);
              }
            };
    return new PictureHeightmap("PGM", width, height, greys, white, false, 0)
        .source(MapMetadata.NONE, hints, guesses);
  }
}
