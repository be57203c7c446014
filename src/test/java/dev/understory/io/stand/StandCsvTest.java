package dev.understory.io.stand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.forest.MappedTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandCsvTest {
  @TempDir Path folder;

  private List<MappedTree> read(String text) throws IOException {
    return StandCsv.read(
        Files.writeString(folder.resolve("tallskog å.csv"), text.replace("~", "\r\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,height_m~1.5,-2,20~3,4.25,",
        "\uFEFFY;X;Height (m)~-2;1,5;20~~4,25;3;NA~;;~",
        "Plot 7, 1972~~x\ty\theight~ 1.5 \t\u22122\t20~3\t4.25\t",
        "sep=,~\"x\",\"y\",\"height_m\"~\"1,5\",-2,20~3,\"4,25\",\"\""
      })
  void everyWayOfSavingGivesTheSameTrees(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(new MappedTree(1.5, -2, "", 20), new MappedTree(3, 4.25, "", Double.NaN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,2~3,4 | no header row",
        "x,y | no tree",
        "x,y~1,2~3,oak | .csv:3: y = \"oak\" is not a number",
        "x,y~1,5,2,5 | more fields than the header",
        "x,y~\"1,234\",2 | may part thousands",
        "x;y~1,5;2.5 | may part thousands",
        "x,y,X~1,2,3 | more than one column"
      })
  void whatIsAmbiguousOrWrongIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
