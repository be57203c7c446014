package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.core.Rng;
import dev.understory.forest.MappedTree;
import dev.understory.forest.ObservationWindow;
import dev.understory.io.heightmap.HeightmapCases;
import dev.understory.io.stand.StandFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stands, cave maps and grammars of the kinds that people bring, through the commands. */
class TextCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "stand-degrees-xy.csv, degrees",
    "stand-lat-lon.csv, degrees",
    "stand-trees.geojson, degrees",
    "stand-stems.csv, 30 of 60 rows repeat the position",
    "stand-lidr.csv, Z is taken for the trees' heights",
    "stand-forestgeo.csv, No --window",
    "stand-r-rownames.csv, No --window",
    "stand-r-write-table.txt, No --window"
  })
  void oneStandInManyFormsHasOneSpacing(String name, String note) throws IOException {
    Outcome outcome = Outcome.of("inspect", CASES.resolve(name), "--json");
    assertThat(outcome.json().get("trees").asInt()).isEqualTo(30);
    assertThat(outcome.json().get("mean_nearest").asDouble()).isCloseTo(4.85016, within(2e-4));
    assertThat(outcome.err()).contains(note);
  }

  @Test
  void aRowWithNoPositionIsLeftOutWithANote() throws IOException {
    Outcome outcome = Outcome.of("inspect", CASES.resolve("stand-na-position.csv"), "--json");
    assertThat(outcome.json().get("trees").asInt()).isEqualTo(29);
    assertThat(outcome.err()).contains("1 of 30 rows have no position");
  }

  @ParameterizedTest
  @CsvSource({
    "cave-tiled.csv, 10, 63",
    "cave-tiled.tmx, 10, 63",
    "cave-doors-stairs.txt, 10, 63",
    "cave-space-floor.txt, 10, 63",
    "cave-ragged.txt, 6, 36"
  })
  void eachCaveMapIsCounted(String name, int height, int floor) throws IOException {
    JsonNode json = Outcome.of("inspect", CASES.resolve(name), "--json").json();
    assertThat(Stream.of("width", "height", "floor", "regions").map(key -> json.get(key).asInt()))
        .containsExactly(16, height, floor, 1);
  }

  private Outcome build(String forest) throws IOException {
    Path level =
        Files.writeString(
            folder.resolve("level.toml"),
            """
            format = 1
            [terrain]
            width = 65
            height = 65
            cell_size = 4
            amplitude = 1
            erosion = 0
            lakes = false
            water_level = -50
            [forest]
            placer = "stand"
            """
                + forest);
    return Outcome.of("build", level, "--out", folder.resolve("out"));
  }

  private Outcome plant(Path stand) throws IOException {
    return build("file = '" + stand + "'");
  }

  private List<MappedTree> planted() {
    return StandFile.read(folder.resolve("out/trees.csv"), note -> {}).trees();
  }

  @ParameterizedTest
  @CsvSource({
    "stand-shipped.csv, oak norway-spruce scots-pine oak",
    "stand-latin.csv, scots-pine norway-spruce birch oak"
  })
  void speciesAreKnownByTheirLatinAndEnglishNames(String name, String species) throws IOException {
    assertThat(plant(CASES.resolve(name)).err()).doesNotContain("replaced");
    assertThat(planted()).extracting(MappedTree::species).containsExactly(species.split(" ", -1));
    assertThat(folder.resolve("out/level.toml")).content().contains("\"oak\"");
  }

  @Test
  void speciesThatALevelDoesNotListAreReplacedWithANote() throws IOException {
    Files.writeString(
        folder.resolve("a.csv"),
        "x,y,sp\n0,0,Pinus taeda\n0,0,PISY\n5,5,Quercus robur L.\n9,1,NA\n3,8,Betula pendula Roth");
    assertThat(build("file = 'a.csv'\nspecies = ['birch', 'scots-pine']").err())
        .contains(
            "replaced: Pinus taeda (1) by scots-pine, Quercus robur L. (1) by what suits the spot.")
        .contains("1 of the file's trees repeat the position");
    assertThat(Stream.of(0, 1, 4).map(planted()::get).map(MappedTree::species))
        .containsExactly("scots-pine", "scots-pine", "birch");
  }

  @Test
  void aStandInDegreesIsPlantedAtItsTrueSize() throws IOException {
    plant(CASES.resolve("stand-degrees-xy.csv"));
    ObservationWindow box = ObservationWindow.around(planted());
    assertThat(List.of(Math.round(box.width()), Math.round(box.height())))
        .containsExactly(57L, 36L);
  }

  @Test
  void lidarTopsGiveTheHeights() throws IOException {
    plant(CASES.resolve("stand-lidr.csv"));
    assertThat(planted().get(0).height()).isEqualTo(16.7);
  }

  @Test
  void anElevationTableIsNoStand() throws IOException {
    assertThat(plant(HeightmapCases.get("xyz-grid.csv").toAbsolutePath()).err())
        .contains("seems to be a heightmap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X,Y,Z", "x y z", "X,Y,Z,treeID", "easting;northing;Z"})
  void treeTopsFromACanopyRasterAreNoHeightmap(String header) throws IOException {
    String part = header.replaceAll("\\w", "").substring(0, 1);
    StringBuilder text = new StringBuilder(header);
    Rng rng = new Rng(3);
    for (int i = 0; i < 40; i++) {
      String row = (i + 0.5) + part + (rng.nextInt(30) + 0.5) + part + (8 + rng.nextInt(20));
      text.append('\n').append(row).append(header.endsWith("ID") ? part + i : "");
    }
    Path file = Files.writeString(folder.resolve("tops.txt"), text);
    assertThat(Outcome.of("inspect", file, "--json").json().get("kind").asText())
        .isEqualTo("stand");
  }

  @Test
  void aCaveMapIsNoStand() throws IOException {
    assertThat(plant(CASES.resolve("cave-tiled.csv")).err()).contains("seems to be a cave map");
  }

  @Test
  void everyCommandThatReadsAGrammarGivesItsNotes() throws IOException {
    Path grammar = CASES.resolve("slash-comment.lsys");
    Files.writeString(folder.resolve("own.toml"), "format = 1\ngrammar = '" + grammar + "'");
    Files.writeString(folder.resolve("a.csv"), "x,y\n0,0");
    for (Outcome outcome :
        List.of(
            Outcome.of("tree", grammar, "--print"),
            Outcome.of("inspect", grammar),
            build("file = 'a.csv'\nspecies = ['own.toml']"))) {
      assertThat(outcome.err()).containsOnlyOnce("slash-comment.lsys:3:6: // is two rolls");
    }
  }
}
