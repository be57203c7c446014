package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.understory.core.BadInputException;
import dev.understory.core.Work;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LSystemTerrainTest {
  @TempDir Path folder;

  private HeightField land(String lines, String grammar) throws IOException {
    Level level =
        new Level("lines", 1)
            .with(
                List.of(
                    "terrain.generator=l-system",
                    "terrain.width=101",
                    "terrain.height=101",
                    "terrain.crags=0",
                    "terrain.lines=" + lines,
                    "terrain.grammar=" + Files.writeString(folder.resolve("a.lsys"), grammar)));
    return Pipeline.startTerrain(level, Work.unwatched()).finish("", Work.unwatched());
  }

  @ParameterizedTest
  @CsvSource({"rivers, 1", "ridges, -1"})
  void theGroundSlopesFromALineAndTheLineFromItsRoot(String lines, int sign) throws IOException {
    HeightField land = land(lines, "axiom: F\nF -> FF");
    float across = sign * (land.at(80, 50) - land.at(60, 50));
    float along = sign * (land.at(50, 40) - land.at(50, 60));
    assertThat(across).isPositive();
    assertThat(land.at(20, 50)).isCloseTo(land.at(80, 50), withinPercentage(1));
    assertThat(along / across).isCloseTo(0.22f, withinPercentage(8));
  }

  @Test
  void aGrammarThatDrawsNothingIsRefused() {
    assertThatThrownBy(() -> land("ridges", "axiom: X\nX -> X+X"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("draws no line");
  }
}
