package dev.understory.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.cave.CaveGrid;
import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.io.Output;
import dev.understory.io.kind.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cave maps as people draw them and as Tiled saves them. In the tables, ¶ ends a line. */
class BroughtMapsTest {
  private static final String ROOM = "#####¶#..##¶#...#¶#####¶";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private String read(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('¶', '\n'));
    assertThat(FileKind.of(file)).isEqualTo(FileKind.GRID);
    return GridFile.read(file, notes::add).toString().replace('\n', '¶');
  }

  private static CaveGrid speckled(int seed) {
    Rng rng = new Rng(seed);
    double share = seed / 10.0;
    return CaveGrid.of(1 + rng.nextInt(9), 1 + rng.nextInt(9), (x, y) -> rng.chance(share));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#####¶#<+##¶#@.>#¶#####",
        "#####¶#  ##¶#   #¶#####",
        "  ####¶  #..##¶  #...#¶  #####",
        " ### ¶#..# ¶#...#¶ ### ",
        "XXXXX¶X  XX¶X $ X¶XXXXX",
        "┌──┐¶│..└┐¶│...│¶└───┘",
        "+--+¶|  ++¶|   |¶+---+",
        "----¶|.#--¶|.+.|¶-----",
        "# # # # #¶# . . # #¶# . . . #¶# # # # #",
        "#,#,#,#,#¶#,,,#,#¶#,,,,#¶#,#,#,#,#",
        "11111¶10011¶10001¶11111",
        "1.0 1.00e+00 1E+00 1 1¶1.0 0.0 0.0 1.0 1.0¶1 0 0 0 1¶1 1 1 1 1",
        "00000¶01100¶01110¶00000",
        "1 1 1 1 1¶1 0 0 1 1¶1 0 2 0 1¶1 1 1 1 1",
        "[¶ [1, 1, 1, 1, 1],¶ [1, 0, 0, 1, 1],¶ [1, 0, 0, 0, 1],¶ [1, 1, 1, 1, 1]¶]",
        "sep=;¶7;7;7;7;7¶7;-1;-1;7;7¶7;-1;-1;-1;7¶7;7;7;7;-2147483641",
        "-1,-1,-1,-1,-1¶-1,4,4,-1,-1¶-1,4,4,4,-1¶-1,-1,-1,-1,-1",
        "-1,8,8,-1,-1¶9,3,3,8,-1¶9,3,5,3,9¶-1,8,8,8,-1"
      })
  void everyWayOfDrawingGivesTheSameRoomAndSaysHow(String text) throws IOException {
    assertThat(read("room.dat", text)).isEqualTo(ROOM);
    assertThat(notes.isEmpty()).as("no note").isEqualTo(text.startsWith("# #"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "`## ##¶#   #¶# # #¶#    ¶#####` § ##.##¶#...#¶#.#.#¶#....¶#####¶",
        "`### ###¶# ### #¶#     #¶#######` § #######¶#.###.#¶#.....#¶#######¶",
        "#######¶#.....#¶#.###.#¶#.# #.#¶#.###.#¶#.....#¶####### §"
            + " #######¶#.....#¶#.###.#¶#.###.#¶#.###.#¶#.....#¶#######¶",
        "######¶#  . #¶# $@ #¶###### § ######¶#....#¶#....#¶######¶",
        "0010¶0110¶0000¶1000 § ..#.¶.##.¶....¶#...¶",
        "@@@@¶@..T¶@@@@ § ####¶#..#¶####¶"
      })
  void blanksAndDigitsAreJudgedByWhatIsRoundThem(String text, String grid) throws IOException {
    assertThat(read("a.txt", text)).isEqualTo(grid);
  }

  @Test
  void ourOwnExportOpensAgainAsTheSameGrid() {
    for (int seed = 0; seed <= 10; seed++) {
      CaveGrid grid = speckled(seed);
      Path file = folder.resolve("cave.tmx");
      Output.write(file, Tmx.files(grid, List.of(), "<a>").get("cave.tmx"));
      assertThat(GridFile.read(file, notes::add)).isEqualTo(grid);
    }
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xml", "base64", "zlib", "gzip", "zstd", "chunks"})
  void everyLayerFormatOfTiledIsRead(String storage) throws IOException {
    CaveGrid grid = speckled(5);
    assertThat(read("a.xml", TiledMaps.of(grid, storage)))
        .isEqualTo(grid.toString().replace('\n', '¶'));
  }

  private static String layer(String attributes, String rows) {
    return "<layer width='5' height='4' %s><data encoding='csv'>%s</data></layer>"
        .formatted(attributes, rows.replace(" ", "").replaceAll("(.)(?!$)", "$1,"));
  }

  @Test
  void aLayerOfWallsOrCollisionsLiesOverTheFloor() throws IOException {
    String floor = layer("name='Ground'", "11111 12121 11111 11111");
    String things = layer("name='Things'", "00400 00400 00000 00000");
    for (String walls : List.of("name='Walls'", "name='collision' visible='0'")) {
      assertThat(
              read(
                  "a.tmx",
                  "<map >" + floor + layer(walls, "33333 30033 30003 33333") + things + "</map>"))
          .isEqualTo(ROOM);
    }
  }

  @Test
  void aTilesetBesideTheMapSaysWhichTilesCollide() throws IOException {
    Files.writeString(
        folder.resolve("set.tsx"),
        "<tileset><tile id='1'><properties><property name='collides'"
            + " value='true'/></properties></tile></tileset>");
    String map =
        "<map ><tileset firstgid='1' source='set.tsx'/>"
            + layer("", "11111 12211 12221 11131")
            + "</map>";
    assertThat(read("a.tmx", map)).isEqualTo(".....¶.##..¶.###.¶.....¶");
  }

  @Test
  void anOldMapsDtdIsNotRead() throws IOException {
    Files.writeString(folder.resolve("map.dtd"), "not a DTD");
    String doctype = "<!DOCTYPE map SYSTEM '" + folder.resolve("map.dtd").toUri() + "'>";
    assertThat(read("a.tmx", doctype + "<map >" + layer("", "22222 21122 21112 22222") + "</map>"))
        .isEqualTo(ROOM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "<map ></map> § no tile layer",
        "<map orientation='hexagonal'/> § not in square rows",
        "<map >¶<layer § a.tmx:2: not valid XML",
        "<map ><layer width='4096' height='4096'><data encoding='csv'>1</data> § fewer tiles",
        "<map ><layer width='9999' height='2'><data/> § outside the limit",
        "<map ><layer width='1' height='1'><data encoding='base64' compression='zlib'>AAAA</data> §"
            + " a layer is damaged"
      })
  void aFaultyTiledMapIsRefusedWithItsFault(String text, String message) {
    assertThatThrownBy(() -> read("a.tmx", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
