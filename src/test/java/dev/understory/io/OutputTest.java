package dev.understory.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
