package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedLevelsTest {
  @TempDir private Path folder;

  @Test
  void aLevelIsListedOnceSavedAndReplacedOnlyWhenAsked() {
    SavedLevels saved = new SavedLevels(folder.resolve("levels"));
    assertThat(saved.files()).isEmpty();
    Level cave = Levels.open("cave");
    Path file = saved.save(cave.withSeed(1), "my cave", false);
    assertThat(saved.files()).containsExactly(Map.entry("my cave", file));
    assertThat(saved.freshName("my cave")).isEqualTo("my cave-2");

    assertThatThrownBy(() -> saved.save(cave.withSeed(2), "my cave", false))
        .hasMessageContaining("saved already");
    assertThat(LevelFile.read(file).seed()).isEqualTo(1);
    saved.save(cave.withSeed(2), "my cave", true);
    assertThat(LevelFile.read(file).seed()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../out", "a/b", ".hidden", "cave", "NUL"})
  void anUnfitNameWritesNothing(String name) {
    SavedLevels saved = new SavedLevels(folder.resolve("levels"));
    assertThatThrownBy(() -> saved.save(Levels.open("cave"), name, true))
        .isInstanceOf(BadInputException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
