package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Caves;
import dev.understory.cave.volume.Cave;
import dev.understory.core.Limits;
import dev.understory.core.Work;
import dev.understory.export.BuildFiles;
import dev.understory.export.WorldReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndergroundTest {
  @TempDir Path folder;

  private static Underground dug(Level level) {
    return Pipeline.dig(level, Work.unwatched());
  }

  @Test
  void builtMapOpensAsALevelWithTheSameCave() {
    World world = World.of(Levels.open("cave"));
    assertThat(new BuildFiles(world, 0, null, Work.unwatched(1)).write(folder))
        .containsExactlyInAnyOrder("level.toml", "report.json", "map.png", "cave.map");
    for (String name : List.of("cave.map", "level.toml")) {
      assertThat(
              World.of(Levels.open(folder.resolve(name).toString()).withSeed(world.level().seed()))
                  .checksum())
          .isEqualTo(world.checksum());
    }
    JsonNode figures = WorldReport.of(world).path("cave");
    assertThat(figures.path("width").asInt()).isEqualTo(56);
    assertThat(figures.path("regions").asInt()).isOne();
    assertThat(figures.path("floor_percent").asDouble()).isBetween(50.0, 70.0);
  }

  @Test
  void checksumTellsSeedsAndStylesApart() {
    Level level = Levels.open("cave");
    assertThat(
            Stream.of(level, level.withSeed(8), level.with(List.of("cave.style=blocks")))
                .map(each -> World.of(each).checksum()))
        .doesNotHaveDuplicates();
  }

  @Test
  void exitLeadsToALargerCaveOfTheSameKindThatTheSeedDecides() {
    Underground upper = dug(Levels.open("mine"));
    Underground lower = dug(upper.deeper());
    assertThat(lower.grid().width()).isGreaterThan(upper.grid().width());
    assertThat(lower.grid().height()).isGreaterThan(upper.grid().height());
    assertThat(lower.level().generator(Section.CAVE)).isSameAs(Caves.DIGGER);
    assertThat(lower.level().settings(Section.CAVE).get(Cave.STYLE)).isEqualTo(CaveStyle.BLOCKS);
    assertThat(dug(dug(Levels.open("mine")).deeper()).grid()).isEqualTo(lower.grid());
    assertThat(dug(dug(upper.level().withSeed(99)).deeper()).grid()).isNotEqualTo(lower.grid());
  }

  @Test
  void belowAGridFileLieGeneratedCavesThatStayWalkable() throws IOException {
    Path file = Files.writeString(folder.resolve("strip.txt"), ".".repeat(1000));
    Underground lower = dug(dug(Levels.open(file.toString())).deeper());
    assertThat(lower.grid().width()).isEqualTo(Limits.WALKED_CAVE_SIDE);
    assertThat(lower.furnish().crystals()).isNotEmpty();
  }
}
