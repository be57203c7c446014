package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoteFileTest {
  private static final Vote FIRST =
      new Vote("natural", "on-foot", 7, "dla", "stand file=ö,1.csv", "dla");
  private static final Vote SECOND = new Vote("fun", "from-above", 8, "dla", "bsp", "bsp");

  @TempDir Path folder;

  @Test
  void votesComeBackInOrder() {
    VoteFile file = new VoteFile(folder.resolve("new/votes.csv"));
    assertThat(file.read()).isEmpty();
    file.add(FIRST);
    file.add(SECOND);
    assertThat(file.read()).containsExactly(FIRST, SECOND);
  }

  @Test
  void anEmptiedFileBeginsAnew() throws IOException {
    assertThat(new VoteFile(Files.createFile(folder.resolve("votes.csv"))).add(FIRST))
        .containsExactly(FIRST);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, '\t'", "windows-1252, ;"})
  void aFileThatASpreadsheetSavedKeepsItsVotesAndItsOwnColumn(String charset, String separator)
      throws IOException {
    String text =
        "Who|Seed|Question|View|Left|Right|Chosen\r\n"
            + "me|7|natural|on-foot|dla|stand file=ö,1.csv|dla\r\n"
            + "||||||";
    VoteFile file =
        new VoteFile(
            Files.write(
                folder.resolve("votes.csv"), text.replace("|", separator).getBytes(charset)));
    file.add(SECOND);
    assertThat(file.read()).containsExactly(FIRST, SECOND);
    assertThat(Files.readAllLines(file.file()).get(1)).startsWith("me,7,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n1,2",
        ",,",
        "question,view,seed,left,right,chosen\nfun,on-foot,1,a,b,c",
        "question,view,seed,left,right,chosen\nfun,\"on"
      })
  void anotherFileIsRefusedAndLeftAlone(String text) throws IOException {
    VoteFile file = new VoteFile(Files.writeString(folder.resolve("votes.csv"), text));
    assertThatThrownBy(() -> file.add(FIRST))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("votes.csv");
    assertThat(file.file()).hasContent(text);
  }
}
