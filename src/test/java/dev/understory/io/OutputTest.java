package dev.understory.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @Test
  void aFailureHalfWayLeavesTheFolderAsItWas(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "earlier");
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put("a.txt", Output.text("later"));
    files.put(
        "b.txt",
        out -> {
          out.write(1);
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> Output.writeAll(folder, files)).hasMessageContaining("No space left");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
    assertThat(folder.resolve("a.txt")).hasContent("earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c.txt", "d.txt"})
  void aFileThatCannotBeReplacedLeavesTheEarlierOnesWhole(String blocked, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("a.txt"), "earlier");
    Map<String, Output.Content> files = later("a.txt", "b.txt", "c.txt", "d.txt");
    // A folder that appears after the checks makes the move fail, as a locked file does on Windows.
    files.put("d.txt", out -> Files.createDirectories(folder.resolve(blocked).resolve("inner")));
    assertThatThrownBy(() -> Output.writeAll(folder, files))
        .satisfies(e -> assertThat(folder.resolve("a.txt")).hasContent("earlier"))
        .hasMessageContainingAll(blocked, "no file was changed");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", blocked);
  }

  @Test
  void whenTheMovesCannotBeTakenBackTheEarlierFilesAreKeptAndTheMessageSaysSo(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("a.txt"), "earlier");
    AtomicInteger moves = new AtomicInteger();
    FileReplacement failingDisk =
        new FileReplacement(
            (from, to) -> {
              if (moves.incrementAndGet() > 2) {
                throw new IOException("Read-only file system");
              }
              FileReplacement.ATOMIC.apply(from, to);
            });
    assertThatThrownBy(() -> Output.writeAll(folder, later("a.txt", "b.txt"), failingDisk))
        .hasMessageContainingAll("Read-only", "mixed", ".old")
        .hasMessageNotContaining("no file was changed");
    assertThat(folder.toFile().listFiles((unused, name) -> name.endsWith(".old")))
        .singleElement()
        .satisfies(file -> assertThat(file).hasContent("earlier"));
  }

  @Test
  void replacingLeavesNothingButTheNewFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "earlier");
    Files.writeString(folder.resolve("b.txt"), "earlier");
    Output.writeAll(folder, later("a.txt", "b.txt"));
    assertThat(folder.toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).hasContent("later"));
  }

  private static Map<String, Output.Content> later(String... names) {
    Map<String, Output.Content> files = new LinkedHashMap<>();
    for (String name : names) {
      files.put(name, Output.text("later"));
    }
    return files;
  }
}
