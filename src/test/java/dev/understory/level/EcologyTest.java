package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.forest.TreeIndex;
import dev.understory.forest.Undergrowth;
import dev.understory.io.Output;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcologyTest {
  private static final World WORLD = World.of(Levels.open("pine-forest"));
  private static final Outdoors OUTDOORS = WORLD.outdoors().orElseThrow();
  private static final Landscape LAND = OUTDOORS.landscape();
  private static final List<String> SMALL =
      List.of("terrain.width=129", "terrain.height=129", "forest.placer=dart-throwing");

  @TempDir Path folder;

  private static double mean(List<Tree> plants, String species, ToDoubleFunction<Tree> measure) {
    return plants.stream()
        .filter(plant -> plant.species().equals(species))
        .mapToDouble(measure)
        .average()
        .orElseThrow();
  }

  private static double moisture(Tree plant) {
    return LAND.water().moistureAt(plant.x(), plant.z());
  }

  @Test
  void thePineForestHasThirtyThousandTreesAndIsMostlyPine() {
    assertThat(OUTDOORS.stand().trees().size()).isGreaterThanOrEqualTo(30_000);
    assertThat(OUTDOORS.stand().speciesCounts())
        .containsOnlyKeys("scots-pine", "norway-spruce", "birch", "snag");
    assertThat(OUTDOORS.stand().speciesCounts().get("scots-pine"))
        .isGreaterThan(OUTDOORS.stand().trees().size() / 2);
  }

  @Test
  void pineHoldsTheDryGroundSpruceTheMoistAndBirchTheGaps() {
    List<Tree> trees = OUTDOORS.stand().trees();
    assertThat(mean(trees, "scots-pine", EcologyTest::moisture)).isLessThan(0.5);
    assertThat(mean(trees, "norway-spruce", EcologyTest::moisture)).isGreaterThan(0.7);
    TreeIndex index = new TreeIndex(OUTDOORS.stand(), 5);
    ToDoubleFunction<Tree> elders =
        tree ->
            index.near(tree.x(), tree.z()).stream()
                .filter(other -> other.age() > tree.age())
                .count();
    assertThat(mean(trees, "birch", elders)).isLessThan(mean(trees, "norway-spruce", elders));
  }

  @Test
  void theWettestGroundIsOpenBogAndTheHighestIsBare() {
    Outdoors even =
        World.of(
                Levels.open("highlands")
                    .with(
                        List.of(
                            "forest.placer=dart-throwing",
                            "forest.ragged_edge=0",
                            "forest.max_slope=89")))
            .outdoors()
            .orElseThrow();
    Landscape land = even.landscape();
    Area area = even.stand().area();
    Rng rng = new Rng(1);
    List<double[]> ground =
        Stream.generate(
                () ->
                    new double[] {
                      rng.between(area.west(), area.east()), rng.between(area.north(), area.south())
                    })
            .limit(20_000)
            .filter(spot -> land.water().depthAt(spot[0], spot[1]) < 0)
            .toList();
    double bogShare =
        ground.stream().filter(spot -> land.water().moistureAt(spot[0], spot[1]) > 0.98).count()
            / (double) ground.size();
    List<Tree> trees = even.stand().trees();
    assertThat(
            trees.stream()
                    .filter(tree -> land.water().moistureAt(tree.x(), tree.z()) > 0.98)
                    .count()
                / (double) trees.size())
        .isLessThan(bogShare / 2);
    double summit =
        ground.stream()
            .mapToDouble(spot -> land.ground().heightAt(spot[0], spot[1]))
            .max()
            .orElseThrow();
    assertThat(trees).allMatch(tree -> tree.y() < summit - 1);
  }

  @Test
  void theFloorFollowsLightAndMoistureAndATileIsAlwaysTheSame() {
    Undergrowth floor = OUTDOORS.undergrowth();
    List<Tree> plants =
        IntStream.range(-12, 12).boxed().flatMap(i -> floor.tile(i, i / 2).stream()).toList();
    TreeIndex index = new TreeIndex(OUTDOORS.stand(), 7);
    ToDoubleFunction<Tree> shade = plant -> index.shadeAt(plant.x(), plant.z());
    assertThat(plants).extracting(Tree::species).contains("boulder", "juniper", "grass");
    assertThat(mean(plants, "blueberry", shade))
        .isGreaterThan(mean(plants, "heather", shade) + 0.2);
    assertThat(mean(plants, "fern", EcologyTest::moisture))
        .isGreaterThan(mean(plants, "heather", EcologyTest::moisture) + 0.3);
    assertThat(floor.tile(3, -2)).isNotEmpty().isEqualTo(floor.tile(3, -2));
  }

  @Test
  void aChangeOfUndergrowthMovesNoTree() {
    Level level = Levels.open("pine-forest").with(SMALL);
    World other = World.of(level.with(List.of("undergrowth.placer=dither")));
    assertThat(other.outdoors().orElseThrow().stand())
        .isEqualTo(World.of(level).outdoors().orElseThrow().stand());
    assertThat(other.checksum()).isNotEqualTo(World.of(level).checksum());
  }

  @Test
  void aSpeciesGrammarAndMaskOfOnesOwnAreFoundBesideTheLevelAndSaved() throws IOException {
    Path own = Files.createDirectory(folder.resolve("lärk, mine"));
    Files.writeString(own.resolve("larch.lsys"), "axiom: F\nF -> F[+F]F\n");
    Files.writeString(own.resolve("larch.toml"), "grammar = 'larch.lsys'\nheight = 30\n");
    BufferedImage mask = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    mask.setRGB(1, 0, 0xFFFFFF);
    Output.write(own.resolve("mask.png"), Output.png(mask));
    Path file =
        Files.writeString(
            own.resolve("my.toml"),
            "[forest]\nspecies = ['larch.toml', 'birch']\nmask = 'mask.png'\n");
    World world = World.of(LevelFile.read(file).with(SMALL));
    List<Tree> trees = world.outdoors().orElseThrow().stand().trees();
    assertThat(trees)
        .allMatch(tree -> tree.x() >= 0 && tree.z() <= 0)
        .anyMatch(
            tree ->
                tree.species().equals("larch")
                    && tree.grammar().endsWith("larch.lsys")
                    && tree.height() > 30);
    String saved = LevelFile.text(world.level(), folder.toRealPath());
    assertThat(
            World.of(LevelFile.read(Files.writeString(folder.resolve("saved.toml"), saved)))
                .checksum())
        .isEqualTo(world.checksum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "grammar = 'birch'~hieght = 3 | s.toml:2: unknown key hieght; did you mean height?",
        "grammar = 'brich' | s.toml:1: no grammar is named brich; did you mean birch?",
        "grammar = 'birch'~height = 900 | s.toml:2: height = 900 is out of range",
        "grammar = 'birch'~shade_min = 0.9~shade_max = 0.1 | is above",
        "height = 3 | a species needs a form",
        "[prototype]~grammar = 'birch' | double brackets"
      })
  void aMistakeInASpeciesFileIsNamed(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("s.toml"), text.replace('~', '\n'));
    assertThatThrownBy(() -> SpeciesFile.open(file.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyShippedSpeciesIsOfferedAndCanBeRead() {
    assertThat(Path.of("assets/species").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            SpeciesFile.SHIPPED.stream()
                .map(name -> SpeciesFile.open(name).name() + ".toml")
                .toList());
  }
}
