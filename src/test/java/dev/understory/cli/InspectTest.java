package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTest {
  @TempDir Path folder;

  @Test
  void aHeightmapIsDescribedInMetres() throws IOException {
    JsonNode json =
        Outcome.of("inspect", Samples.get("heightmaps/luxembourg_elev.tif"), "--json").json();
    assertThat(json.get("kind").asText()).isEqualTo("heightmap");
    assertThat(
            Stream.of("width", "height", "min", "max", "nodata").map(key -> json.get(key).asInt()))
        .containsExactly(95, 90, 141, 547, 3942);
    assertThat(json.get("cell_size_x").asDouble()).isCloseTo(599.7, within(1.0));
    assertThat(json.get("cell_size_y").asDouble()).isCloseTo(926.9, within(1.0));
  }

  @Test
  void aGuessedEncodingIsSaidAndCanBeOverruled() throws IOException {
    Path fuji = Samples.get("heightmaps/fuji_mapbox_rgb.png");
    Outcome guessed = Outcome.of("inspect", fuji, "--json");
    assertThat(guessed.json().get("min").asDouble()).isEqualTo(13.7);
    assertThat(guessed.err()).contains("mapbox");
    Outcome told = Outcome.of("inspect", fuji, "--json", "--encoding", "terrarium");
    assertThat(told.json().get("max").asDouble()).isLessThan(-30_000);
    assertThat(told.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"dao_den312d.map,65,81,2445,1,2445", "da2_ca_cave.map,183,277,7088,2,5305"})
  void aGridIsCounted(String name, int width, int height, int floor, int regions, int largest)
      throws IOException {
    JsonNode json = Outcome.of("inspect", Samples.get("grids/" + name), "--json").json();
    assertThat(
            Stream.of("width", "height", "floor", "regions", "largest_region")
                .map(key -> json.get(key).asInt()))
        .containsExactly(width, height, floor, regions, largest);
  }

  @Test
  void aTextFileIsAGridOrAHeightmapByItsContent() throws IOException {
    Path file = Files.writeString(folder.resolve("map.txt"), "###\n#.#\n###\n");
    assertThat(Outcome.of("inspect", file).out()).containsPattern("kind +grid");
    Files.writeString(file, "ncols 2\nnrows 2\ncellsize 5\n1 2\n3 4\n");
    assertThat(Outcome.of("inspect", file).out()).containsPattern("mean +2.5");
    Files.writeString(file, "ncols 2\nnrows 2\ncellsize 5\n1 2\n3\n");
    assertThat(Outcome.of("inspect", file).status()).isEqualTo(Main.BAD_INPUT);
  }
}
