package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.core.Generator;
import dev.understory.core.Limits;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.forest.Site;
import dev.understory.io.TextFile;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.Extent;
import dev.understory.terrain.Perlin;
import dev.understory.terrain.ValueNoise;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelFileTest {
  @TempDir Path folder;

  private Level read(String text) throws IOException {
    return LevelFile.read(Files.writeString(folder.resolve("my.toml"), text));
  }

  @Test
  void aListCanBeSetWithOrWithoutTheBracketsOfAFile() {
    for (String list : List.of("oak,birch", "[\"oak\", 'birch']", "[oak, birch,]")) {
      Level level = new Level("", 1).with(List.of("forest.species=" + list));
      assertThat(level.settings(Section.FOREST).get(Site.SPECIES)).containsExactly("oak", "birch");
    }
  }

  @Test
  void aNumberInBracketsIsRefused() {
    assertThatThrownBy(() -> new Level("", 1).with(List.of("terrain.octaves=[5]")))
        .hasMessageContaining("is not a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[terrain]~~octavs = 3 | my.toml:3: unknown key terrain.octavs; did you mean octaves?",
        "seed = 1~[forrest] | my.toml:2: unknown section [forrest]; did you mean [forest]?",
        "sead = 1 | my.toml:1: unknown key sead; did you mean seed?",
        "octaves = 1 | put it under [terrain]",
        "[terrain]~seed = 1 | my.toml:2: seed belongs above the first [section]",
        "[terrain]~octaves = 99 | my.toml:2: terrain.octaves = 99 is out of range; it takes 1 to"
            + " 12",
        "[terrain]~warp = nan | terrain.warp = NaN is not a number",
        "[terrain]~warp = 1,5 | write a decimal point",
        "[terrain]~warp = [1] | [1] is not a number",
        "[terrain]~warp = [[1]] | every key takes one value",
        "[terrain]~generator = 'perlim' | it takes perlin, value-noise",
        "[terrain]~roughness = 0.5 | belongs to diamond-square, not to perlin",
        "[terrain]~generator = 'heightmap'~file = 'gone.raw' | gone.raw: no such file",
        "format = 3 | format 3 is not known to this program, which reads up to format 2; it needs a"
            + " newer",
        "weather = 1~format = 3~[sea]~tide = 3 | my.toml:2: format 3 is not known",
        "format = 3~[terrain]~warp = 1,5 | my.toml:1: format 3 is not known",
        "[terrain]~shape = \"a\\u001b[2J\\nb\" | shape = a?[2J b is not one of",
        "[terrain]~shape = \"a\\uD1e-3 | not valid TOML",
        "seed = 1.5 | seed takes a whole number"
      })
  void aMistakeIsNamedWithItsLineAndRemedy(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFilePastTheLimitOrNestedWithoutEndIsRefused() {
    assertThatThrownBy(() -> read("#".repeat(Limits.TEXT_FILE_BYTES + 1)))
        .hasMessageContaining("past the limit");
    assertThatThrownBy(() -> read("a = " + "[".repeat(100_000)))
        .isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void theEncodingAndLineEndsDoNotMatter(String charset, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "# Småland\r\nseed = 12\r\n[terrain]\r\noctaves = 3\r\n";
    Path file = Files.writeString(folder.resolve("my.toml"), text, Charset.forName(charset));
    assertThat(TextFile.read(file, 999)).startsWith("# Småland\nseed");
    assertThat(LevelFile.read(file).settings(Section.TERRAIN).get(Perlin.OCTAVES)).isEqualTo(3);
  }

  @Test
  void theGeneratorMayBeChosenAfterItsKeys() throws IOException {
    Level level = read("[terrain]\nroughness = 0.7\ngenerator = 'diamond-square'");
    assertThat(level.settings(Section.TERRAIN).get(DiamondSquare.ROUGHNESS)).isEqualTo(0.7);
  }

  @Test
  void anotherGeneratorKeepsTheSizeButNotTheOldOnesOwnValues() throws IOException {
    Settings settings =
        read("[terrain]\nwidth = 77\namplitude = 3")
            .with(List.of("terrain.generator=value-noise"))
            .settings(Section.TERRAIN);
    assertThat(settings.get(Extent.WIDTH)).isEqualTo(77);
    assertThat(settings.get(ValueNoise.AMPLITUDE)).isEqualTo(ValueNoise.AMPLITUDE.fallback());
  }

  @Test
  void aSavedLevelSpellsOutEveryParameterAndReadsBackTheSame() throws IOException {
    for (String name : Levels.SHIPPED) {
      Level level = Levels.open(name);
      String text = LevelFile.text(level, folder);
      Section.ALL.stream()
          .filter(level::has)
          .flatMap(section -> section.params(level.settings(section)).stream())
          .forEach(param -> assertThat(text).contains("\n" + param.name() + " = "));
      assertThat(LevelFile.text(read(text), folder)).isEqualTo(text);
    }
  }

  @Test
  void everyLevelInTheFolderIsOffered() {
    assertThat(Path.of("levels").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            Levels.SHIPPED.stream().map(name -> name + ".toml").toList());
  }

  @Test
  void noGeneratorHidesAKeyOfItsSectionAndEveryDefaultIsLegal() {
    for (Section<?> section : Section.ALL) {
      for (Generator generator : section.generators()) {
        List<Param<?>> params =
            section.params(
                Settings.DEFAULTS.with(section.selector().orElseThrow(), generator.name()));
        assertThat(params).extracting(Param::name).doesNotHaveDuplicates();
        params.forEach(
            param -> assertThat(param.parse(param.fallbackText())).isEqualTo(param.fallback()));
      }
    }
  }

  @Test
  void aNumberOrASpeciesWithoutEndIsRefusedInAShortLine() throws IOException {
    assertThatThrownBy(() -> read("[terrain]\nwarp = '0." + "1".repeat(500) + "'"))
        .hasMessageContaining("too long for a number");
    assertThatThrownBy(() -> read("k".repeat(5000) + " = 1"))
        .hasMessageMatching(".{0,900}did you mean \\w+\\?");
    Path species =
        Files.writeString(folder.resolve("a.toml"), "[[prototype]]\ngrammar = 'oak'\n".repeat(65));
    assertThatThrownBy(() -> SpeciesFile.open(species.toString()))
        .hasMessageContaining("limit of 64 forms");
  }

  @Test
  void aLevelKeepsItsFormatThroughChangesAndSaving() throws IOException {
    assertThat(read("seed = 1").format()).isEqualTo(1);
    Level second = read("format = 2").withSeed(4).with(List.of("terrain.octaves=3"));
    assertThat(read(LevelFile.text(second, folder)).format()).isEqualTo(2);
    assertThatThrownBy(() -> read("format = 0")).hasMessageContaining("write format = 2");
  }
}
