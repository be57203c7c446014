package dev.understory.io.stand;

import dev.understory.core.BadInputException;
import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import dev.understory.io.Input;
import dev.understory.io.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mapped stand, read from a table or from GeoJSON and brought to metres. */
public final class StandFile {
  private static final long GREATEST_BYTES = 200L << 20;

  private final List<MappedTree> trees;
  private final @Nullable LocalProjection projection;

  StandFile(List<MappedTree> trees, @Nullable LocalProjection projection) {
    this.trees = trees;
    this.projection = projection;
  }

  /** Whether a file begins as a stand does: with a header that names positions, or as GeoJSON. */
  public static boolean holdsStand(Path file) {
    String head = TextFile.head(file);
    return StandGeoJson.isJson(head) ? StandGeoJson.hasFeatures(head) : StandTable.hasHeader(head);
  }

  /**
   * Reads a stand, and tells {@code notes} what it assumed or left out.
   *
   * @throws BadInputException if it cannot be read, or is no stand
   */
  public static StandFile read(Path file, Consumer<String> notes) {
    String text = TextFile.read(file, GREATEST_BYTES);
    StandRows rows = new StandRows(file, note -> notes.accept(file.getFileName() + ": " + note));
    if (StandGeoJson.isJson(text) || Input.extension(file).equals("geojson")) {
      StandGeoJson.read(text, file, rows);
    } else {
      StandTable.read(text, file, rows);
    }
    return rows.finish();
  }

  /** In the file's order; there is at least one. */
  public List<MappedTree> trees() {
    return trees;
  }

  /** A plot in the metres of the trees. It may be given in degrees, if the file was. */
  public ObservationWindow inMetres(ObservationWindow plot) {
    return projection == null ? plot : projection.window(plot);
  }
}
