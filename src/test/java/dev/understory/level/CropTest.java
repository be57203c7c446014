package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.heightmap.HeightmapCases;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CropTest {
  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  private static Level level(String name, String... settings) {
    return Levels.open(HeightmapCases.get(name).toString()).with(List.of(settings));
  }

  private HeightmapTerrain.Survey read(Level level) {
    Work.Listener listener =
        new Work.Listener() {
          @Override
          public void progress(String stage, double fraction) {}

          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    return HeightmapTerrain.survey(level.settings(Section.TERRAIN), new Work(1, listener));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"zstd.tif", "tile-folder", "grey.pgm", "rgb8.raw", "grid.xyz", "piz-tiles.exr"})
  void aCropIsThatPartOfTheWholeMapAndIsSavedWithItsLevel(String name) throws IOException {
    HeightField whole = read(level(name)).field();
    float cell = whole.cellSize();
    Level cropped =
        level(
            name,
            Words.format("terrain.crop=[%s, %s, %s, %s]", 10 * cell, 3 * cell, 8 * cell, 5 * cell));
    HeightmapTerrain.Survey part = read(cropped);
    assertThat(List.of(part.field().width(), part.field().height())).containsExactly(9, 6);
    assertThat(part.field().cellSize()).isEqualTo(cell);
    for (int point = 0; point < 9 * 6; point++) {
      assertThat(part.field().at(point))
          .isCloseTo(whole.at(10 + point % 9, whole.height() - 9 + point / 9), within(1e-3f));
    }
    Path saved =
        Files.writeString(
            folder.resolve("a.toml"),
            LevelFile.text(cropped.with(Section.TERRAIN, part.settled()), folder));
    assertThat(read(LevelFile.read(saved)).field().toArray()).isEqualTo(part.field().toArray());
    assertThat(notes).noneMatch(note -> note.contains("stretched"));
  }

  @Test
  void aCropThatIsStretchedToTheWholeMapsHeightsIsSaidToBe() {
    read(
        level(
            "zstd.tif",
            "terrain.crop=0,0,10,10",
            "terrain.min_height=383.12",
            "terrain.max_height=544.92"));
    assertThat(notes).hasSize(2).last().asString().contains("stretched", "auto");
  }

  @Test
  void aCropTakesFourNumbers() {
    assertThatThrownBy(() -> level("zstd.tif", "terrain.crop=[1, 2, 3]"))
        .hasMessageContaining("[x, y, width, depth]");
  }
}
