package dev.understory.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.level.Levels;
import dev.understory.level.World;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetBakerIT {
  @TempDir Path folder;

  @Test
  void theJarHoldsAllThatTheFirstLevelAsksForAndGivesTheWorldThatIsGenerated() throws Exception {
    Path missing = folder.resolve("missing.zip");
    new ZipOutputStream(Files.newOutputStream(missing)).close();
    Process baker =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "target/understory.jar",
                AssetBaker.class.getName(),
                missing.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(baker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(baker.waitFor()).as(said).isZero();
    assertThat(said).contains(World.of(Levels.open(Levels.DEFAULT)).checksum());
    try (ZipFile baked = new ZipFile(missing.toFile())) {
      assertThat(baked.stream()).isEmpty();
    }
  }
}
