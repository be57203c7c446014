package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.understory.Pictures;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The finished jar, run from an empty folder as a user would. */
class JarIT {
  /** Leaves out the optimising compiler, which costs a short run more than it gains. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;

  private String build(String name, String... options) throws Exception {
    Stream<String> command =
        Stream.of(
            "build",
            "pine-forest",
            "--set",
            "terrain.width=401",
            "--set",
            "terrain.height=385",
            "--set",
            "forest.duration=150",
            "--out",
            name);
    Outcome outcome =
        Outcome.ofJar(
            folder, Stream.concat(command, Arrays.stream(options)).toArray(String[]::new));
    assertThat(outcome.err()).isEmpty();
    return new ObjectMapper()
        .readTree(folder.resolve(name).resolve("report.json").toFile())
        .get("checksum")
        .asText();
  }

  @Test
  void aLevelAndASeedGiveOneWorldInAnyJvmThreadCountAndLocale() throws Exception {
    String checksum = build("one", "--threads", "1");
    assertThat(build("two", "--threads", "2")).isEqualTo(checksum);
    assertThat(build("swedish", QUICK_START, "-Duser.language=sv", "-Duser.country=SE"))
        .isEqualTo(checksum);
    for (String file : folder.resolve("one").toFile().list()) {
      assertThat(folder.resolve("swedish").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
    }
    assertThat(build("other", QUICK_START, "--seed", "8")).isNotEqualTo(checksum);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoDisplayItBuildsTheDefaultLevelAndSaysHowToGetTheWindow() throws Exception {
    Outcome outcome = Outcome.ofJar(folder);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("No display", "desktop");
    for (String file :
        List.of("level.toml", "report.json", "map.png", "heightmap.png", "trees.csv")) {
      assertThat(outcome.out()).contains("out/" + file);
      assertThat(folder.resolve("out").resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void aHugePngWithDamagedPixelsIsRefusedInASmallHeap() throws Exception {
    ByteBuffer png = ByteBuffer.allocate(400_057).putLong(0x89504E470D0A1A0AL);
    png.putInt(13)
        .put("IHDR".getBytes(StandardCharsets.US_ASCII))
        .putInt(8193)
        .putInt(8193)
        .put(new byte[] {8, 6, 0, 0, 0})
        .putInt(0);
    png.putInt(400_000).put("IDAT".getBytes(StandardCharsets.US_ASCII)).put(new byte[400_004]);
    png.putInt(0).put("IEND".getBytes(StandardCharsets.US_ASCII));
    Files.write(folder.resolve("junk.png"), png.array());
    Outcome outcome = Outcome.ofJar(folder, "-Xmx256m", "inspect", "junk.png");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("junk.png", "damaged");
  }

  @Test
  void aGoodWalkPrintsItsResultAndNoEngineLog() throws Exception {
    Outcome outcome =
        Outcome.ofJar(
            folder,
            QUICK_START,
            "walk",
            "highlands",
            "--json",
            "--set",
            "terrain.width=99",
            "--set",
            "terrain.height=99");
    assertThat(outcome.json().get("reached").asInt()).isPositive();
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  @Tag("window")
  void shotFindsAScreenByItselfAndShowsSkyGroundAndTrees() throws Exception {
    Outcome outcome =
        Outcome.ofJar(
            folder,
            "shot",
            "pine-forest",
            "--view",
            "forest",
            "--out",
            "a.png",
            "--size",
            "640x400",
            "--quality",
            "low",
            "--frames",
            "1",
            "--json");
    JsonNode figures = outcome.json();
    assertThat(outcome.err()).isEmpty();
    assertThat(figures.get("trees").asInt()).isGreaterThan(10_000);
    assertThat(figures.get("triangles").asInt()).isGreaterThan(figures.get("draw_calls").asInt());
    assertThat(figures.get("frame_ms").asDouble()).isPositive();
    BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(640, 400);
    Pictures.assertSkyGroundAndTrees(picture);
  }
}
