package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Checksum;
import dev.understory.core.Generator;
import dev.understory.core.Words;
import dev.understory.forest.Species;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that the first release saved or read, and what they gave. Every later release must give the
 * same: add pins for what is new, and never change one. A new key needs a default that leaves these
 * worlds as they are.
 */
class PinnedFilesTest {
  static final Path FOLDER = Path.of("src", "test", "resources", "pinned");

  /** Each line is a file's name and its checksum. */
  static Stream<List<String>> pins() throws IOException {
    return rows("checksums.txt", " +").stream();
  }

  private static List<List<String>> rows(String name, String separator) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .map(line -> List.of(line.split(separator, -1)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pins")
  void aPinnedFileGivesWhatItGave(List<String> pin) {
    assertThat(checksum(FOLDER.resolve(pin.get(0)))).isEqualTo(pin.get(1));
  }

  @Test
  void everyGeneratorHasAPinnedLevel() throws IOException {
    List<Level> levels =
        pins()
            .map(pin -> pin.get(0))
            .filter(name -> name.endsWith(".toml"))
            .map(name -> LevelFile.read(FOLDER.resolve(name)))
            .toList();
    for (Section<?> section : Section.ALL) {
      for (Generator generator : section.generators()) {
        assertThat(levels)
            .withFailMessage("no pinned level has %s in [%s]", generator.name(), section)
            .anyMatch(level -> level.has(section) && level.generator(section).equals(generator));
      }
    }
  }

  /** A level names shipped species, and a species file leaves traits at their defaults. */
  @Test
  void shippedSpeciesAndTheDefaultsOfTraitsStayAsTheyAre() throws IOException {
    List<List<String>> table = rows("species.csv", ",");
    List<String> keys = table.get(0);
    for (List<String> row : table.subList(1, table.size())) {
      Map<String, String> facts = facts(row.get(0));
      assertThat(keys.stream().map(facts::get)).as("%s", keys).containsExactlyElementsOf(row);
    }
    assertThat(table.stream().map(row -> row.get(0))).containsAll(SpeciesFile.SHIPPED);
  }

  /** All that a shipped species, or a pinned file, gives to a forest. */
  static Map<String, String> facts(String name) {
    Species species =
        SpeciesFile.open(name.endsWith(".toml") ? FOLDER.resolve(name).toString() : name);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("species", name);
    facts.put(
        "forms",
        species.prototypes().stream()
            .map(
                form ->
                    form.grammar()
                        + " "
                        + Words.exact(form.scale())
                        + " "
                        + Words.exact(form.variation()))
            .collect(Collectors.joining("; ")));
    facts.put("snag", species.snag());
    Species.TRAITS.forEach(trait -> facts.put(trait.name(), species.traits().text(trait)));
    return facts;
  }

  /** Of a level's world, or of a young and an old tree of a grammar. */
  static String checksum(Path file) {
    if (!file.toString().endsWith(".lsys")) {
      return World.of(LevelFile.read(file)).checksum();
    }
    Grammar grammar = Grammars.open(file.toString());
    Checksum sum = new Checksum();
    for (double age : new double[] {0.2, 1}) {
      sum.add(grammar.derive(5, age).toString().hashCode());
      Skeleton tree = grammar.grow(5, age);
      tree.segments().forEach(wood -> add(sum, wood.radius(), wood.start(), wood.end()));
      tree.leaves()
          .forEach(leaf -> add(sum, leaf.size(), leaf.base(), leaf.heading(), leaf.left()));
    }
    return sum.hex();
  }

  private static void add(Checksum sum, double size, Point... points) {
    sum.addExact(size);
    for (Point point : points) {
      Stream.of(point.x(), point.y(), point.z()).forEach(sum::addExact);
    }
  }
}
