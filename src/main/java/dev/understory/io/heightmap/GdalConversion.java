package dev.understory.io.heightmap;

import com.google.common.base.Splitter;
import dev.understory.core.BadInputException;
import dev.understory.core.TextDecoder;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has GDAL turn a file that nothing here reads into a GeoTIFF. No shell is involved, and GDAL may
 * use only the driver for that format, so a file cannot lead it to the network.
 */
final class GdalConversion {
  private static final String PROGRAM = "gdal_translate";

  /** Sidecars are read here, since GDAL would open one with any driver. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "GDAL_PAM_ENABLED", "NO",
          "GDAL_DISABLE_READDIR_ON_OPEN", "EMPTY_DIR",
          "GDAL_TIFF_INTERNAL_MASK", "YES",
          "GDAL_SKIP", "VRT HTTP WMS WMTS WCS",
          "CPL_VSIL_CURL_ALLOWED_FILENAME", "none",
          "PROJ_NETWORK", "OFF");

  private static final List<String> OPTIONS =
      List.of(
          "-q",
          "-of",
          "GTiff",
          "-co",
          "COMPRESS=DEFLATE",
          "-co",
          "ZLEVEL=1",
          "-co",
          "BIGTIFF=IF_SAFER");

  private GdalConversion() {}

  /** The program, if one of the folders in a list such as {@code PATH} has it. */
  static Optional<Path> program(@Nullable String folders) {
    return Splitter.on(File.pathSeparatorChar)
        .splitToStream(folders == null ? "" : folders)
        .flatMap(folder -> Stream.of(new File(folder, PROGRAM), new File(folder, PROGRAM + ".exe")))
        .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }

  /**
   * A GeoTIFF of a map, in a temporary folder.
   *
   * @param what the kind of the file, in words
   * @param folders where to look for the program
   */
  static Path convert(
      MapFile map, String what, List<String> drivers, @Nullable String folders, TempFolder temp)
      throws IOException {
    String name = String.valueOf(map.name().getFileName());
    Path program =
        program(folders)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Words.format(
                            "it is %s, which is read through GDAL. Install GDAL, or convert it"
                                + " elsewhere with: gdal_translate -co COMPRESS=DEFLATE \"%s\""
                                + " \"%s-converted.tif\"",
                            what, name, name.replaceFirst("\\.[^.]*$", ""))));
    Path tiff = temp.newFile(".tif");
    Path log = temp.newFile(".log");
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(OPTIONS);
    drivers.forEach(driver -> command.addAll(List.of("-if", driver)));
    command.addAll(List.of(map.file().toAbsolutePath().toString(), tiff.toString()));
    ProcessBuilder launch =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    launch.environment().putAll(ENVIRONMENT);
    Process gdal = launch.start();
    try {
      // A damaged header can ask for more points than could ever be written.
      long seconds = 60 + (Files.size(map.file()) >> 19);
      if (!gdal.waitFor(seconds, TimeUnit.SECONDS)) {
        throw new IOException(PROGRAM + " had not finished after " + seconds + " s");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new InterruptedIOException("the conversion was interrupted"));
    } finally {
      gdal.destroyForcibly();
    }
    if (gdal.exitValue() != 0 || !Files.exists(tiff)) {
      String said = TextDecoder.decode(Input.head(log)).lines().findFirst().orElse("nothing");
      throw new IOException(PROGRAM + " says: " + Words.shortened(said, 200));
    }
    return tiff;
  }
}
