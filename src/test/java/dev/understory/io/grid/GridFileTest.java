package dev.understory.io.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.Guard;
import dev.understory.Samples;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.Grids;
import dev.understory.cave.Regions;
import dev.understory.core.BadInputException;
import dev.understory.io.Output;
import dev.understory.io.ValidFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridFileTest {
  private static final String PLAIN = "#####\n#..##\n##...\n";
  private static final CaveGrid GRID = Grids.drawn(PLAIN);

  @TempDir Path folder;

  @Test
  void realMapsGiveTheirKnownFigures() throws IOException {
    List<String> rows = Files.readAllLines(Samples.get("grids/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(2);
    for (String row : rows.subList(1, rows.size())) {
      String name = row.substring(0, row.indexOf('\t'));
      CaveGrid grid = GridFile.read(Samples.get("grids/" + name), note -> {});
      Regions regions = new Regions(grid);
      assertThat(
              Stream.of(
                      name,
                      grid.width(),
                      grid.height(),
                      grid.floorCount(),
                      regions.count(),
                      regions.largestSize())
                  .map(String::valueOf)
                  .collect(Collectors.joining("\t")))
          .isEqualTo(row);
    }
  }

  @Test
  void writtenMapHasTheMovingAiFormAndReadsBack() throws IOException {
    Path file = folder.resolve("cave.map");
    Output.write(file, GridText.of(GRID));
    assertThat(Files.readString(file))
        .isEqualTo("type octile\nheight 3\nwidth 5\nmap\n@@@@@\n@..@@\n@@...\n");
    assertThat(GridFile.read(file, note -> {})).isEqualTo(GRID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "\uFEFF#####\r\n#..##\r\n##...",
        "\n  #####  \n\n\t#..##\u00A0\n##...\n\n",
        "TYPE octile\nWidth\t5\nHEIGHT  3 \nMap\nTOW@T\nTGS@T\n@@...\n"
      })
  void textIsReadHoweverItWasSaved(String text) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(
              GridFile.read(Files.writeString(folder.resolve("a.txt"), text, charset), note -> {}))
          .isEqualTo(GRID);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "111/101/11 | a.map:3: this row has 2 cells",
        "###/#x#/### | a.map:2: cell 2 is 'x'",
        "###/#é#/### | a.map:2: cell 2 is U+00E9",
        "Level 1/1,1,1/1,0,1 | a.map:1: this row is not whole numbers",
        "1,1,1/1,0.5,1 | a.map:2: this row is not whole numbers",
        "type octile/height 3/width 2/map/../.. | a.map:4: the header says height 3, but 2 rows",
        "type octile/height 1/map/.. | a.map:3: the header lacks its width",
        "type octile/height x | a.map:2: height takes a whole number",
        "type octile/height 1/width 2/.. | a.map:4: the header goes on",
        "type octile/height 1 | a.map:2: the file ends within its header",
        "height 99999/width 99999/map | outside the limit",
        "// | the file is blank"
      })
  void badTextIsRefusedWithItsLine(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.map"), text.replace('/', '\n'));
    assertThatThrownBy(() -> GridFile.read(file, note -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB
      })
  void whitePixelsAreFloor(int type) {
    Path file = picture(type, 0xFFFFFFFF);
    assertThat(GridFile.holdsGrid(file)).isTrue();
    assertThat(GridFile.read(file, note -> {})).isEqualTo(GRID);
  }

  @Test
  void unpaintedPixelsAreFloor() {
    assertThat(GridFile.read(picture(BufferedImage.TYPE_INT_ARGB, 0), note -> {})).isEqualTo(GRID);
  }

  @Test
  void greyPictureIsNoGrid() {
    Path file = picture(BufferedImage.TYPE_INT_RGB, 0xFF808080);
    assertThat(GridFile.holdsGrid(file)).isFalse();
    assertThatThrownBy(() -> GridFile.read(file, note -> {}))
        .hasMessageContaining("33 % of the picture");
  }

  @Test
  void brokenPictureIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), PLAIN);
    assertThatThrownBy(() -> GridFile.read(file, note -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a whole picture");
  }

  private Path picture(int type, int floorColor) {
    BufferedImage image = new BufferedImage(5, 3, type);
    for (int i = 0; i < 15; i++) {
      image.setRGB(i % 5, i / 5, GRID.isFloor(i % 5, i / 5) ? floorColor : 0xFF000000);
    }
    Path file = folder.resolve("a.png");
    Output.write(file, Output.png(image));
    return file;
  }

  @Test
  void aBitmapThatClaimsMoreBytesThanItHasIsRefusedWithoutThem() throws IOException {
    ByteBuffer bitmap = ByteBuffer.wrap(ValidFiles.grid("rle.bmp")).putInt(34, 0x30);
    Path file = Files.write(folder.resolve("a.bmp"), bitmap.array());
    Guard guard = new Guard(16);
    guard.attempt("a.bmp", () -> GridFile.read(file, note -> {}).width());
    guard.assertNoFault();
    assertThat(guard.refusals()).isOne();
  }
}
