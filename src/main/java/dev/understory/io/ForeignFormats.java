package dev.understory.io;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows by sight the files that people bring and that nothing here reads, so as to name them. */
public final class ForeignFormats {
  private static final String UNPACK = "; unpack it first";
  private static final String GRID_IT = "; make a grid of it first, as with PDAL or gdal_grid";

  /** How each begins, and what it is. */
  private static final ImmutableMap<String, String> STARTS =
      ImmutableMap.<String, String>builder()
          .put(
              "(?i)\\W*<(!doctype html|html)", "a web page; the download failed, so fetch it again")
          .put(
              "version https://git-lfs",
              "a Git LFS pointer; fetch the file itself with git lfs pull")
          .put(
              ".*<VRTDataset",
              "a GDAL virtual raster; make a GeoTIFF of it with gdal_translate IN.vrt OUT.tif")
          .put(".*<PAMDataset", "GDAL's notes on a map; give the map beside it")
          .put(
              "\\W*(PROJC|GEOGC|COMPD_CS|COMPOUNDCRS)",
              "a coordinate system; give the map beside it")
          .put(
              "(?i)(ENVI\\s|.*\\b(byteorder|nbits)\\s)",
              "the header of a grid; give the file of numbers beside it")
          .put("\\W*<\\?xml", "an XML document")
          .put("%PDF", "a PDF document")
          .put("LASF", "a LAS point cloud" + GRID_IT)
          .put("ply\\s", "a PLY mesh or point cloud" + GRID_IT)
          .put("\0\0'\n", "a shapefile; export its points as CSV or GeoJSON")
          .put(
              "SQLite format 3",
              "a GeoPackage or another SQLite database; export the layer as a GeoTIFF or as CSV")
          .put("\u00d0\u00cf\u0011\u00e0", "an Excel or Word file; save the table as CSV")
          .put("glTF", "a glTF scene")
          .put("VOX ", "a MagicaVoxel model")
          .put("8BPS", "a Photoshop picture; export it as a 16-bit PNG")
          .put("DDS ", "a DDS texture; export it as a 16-bit PNG")
          .put("#\\?(RADIANCE|RGBE)", "a Radiance picture; export it as an EXR")
          .put("7z\u00bc\u00af", "a 7-Zip archive" + UNPACK)
          .put("Rar!", "a RAR archive" + UNPACK)
          .put("(BZh\\d1AY|\u00fd7zXZ)", "a bzip2 or xz archive" + UNPACK)
          .put(".{257}ustar", "a tar archive" + UNPACK)
          .buildOrThrow();

  private ForeignFormats() {}

  /** What a file with these first bytes seems to be, and any remedy: words to follow "it is". */
  public static Optional<String> describe(byte[] head) {
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    return STARTS.entrySet().stream()
        .filter(start -> Pattern.compile(start.getKey(), Pattern.DOTALL).matcher(bytes).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
