package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.forest.Dither;
import dev.understory.forest.GreyMap;
import dev.understory.forest.MappedTree;
import dev.understory.forest.Placer;
import dev.understory.forest.PlacerInputs;
import dev.understory.forest.Site;
import dev.understory.forest.Species;
import dev.understory.forest.SpeciesNames;
import dev.understory.forest.StandPlacer;
import dev.understory.io.Input;
import dev.understory.io.image.GreyImage;
import dev.understory.io.kind.FileKind;
import dev.understory.io.stand.StandFile;
import dev.understory.lsystem.Grammars;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the files that a section of plants names: species, a mask, a density image, a stand. */
final class PlacerInputFiles {
  private static final int TALLEST_METRES = 150;

  private PlacerInputFiles() {}

  static PlacerInputs read(
      Level level, Section<Placer> section, Param.Names names, Consumer<String> notes) {
    Settings settings = level.settings(section);
    List<Species> species = species(level, section, names);
    for (Species one : species) {
      if (section.equals(Section.FOREST) && isGroundCover(one)) {
        throw new BadInputException(
            one.name() + " is ground cover and no tree; list it in undergrowth.species");
      }
    }
    species.stream()
        .flatMap(
            one ->
                Stream.concat(
                    one.prototypes().stream().map(Species.Prototype::grammar),
                    Stream.of(one.snag())))
        .filter(
            form ->
                !form.isEmpty()
                    && !Grammars.SHIPPED.contains(form)
                    && !Species.COVER_FORMS.contains(form))
        .distinct()
        .forEach(form -> Grammars.open(form).notes().forEach(notes));
    String stand = settings.get(StandPlacer.FILE);
    return new PlacerInputs(
        species,
        greys(settings.get(PlacerInputs.MASK)),
        greys(settings.get(Dither.IMAGE)),
        stand.isEmpty() ? List.of() : mapped(Input.path(stand), notes));
  }

  /** A level that plants a stand and lists no species gets those of the stand that are shipped. */
  static Level withSpeciesOfStand(Level level) {
    Settings forest = level.settings(Section.FOREST);
    if (!(level.generator(Section.FOREST) instanceof StandPlacer)
        || forest.get(StandPlacer.FILE).isEmpty()
        || !forest.only(List.of(Site.SPECIES)).equals(Settings.DEFAULTS)) {
      return level;
    }
    Stream<String> named =
        mapped(Input.path(forest.get(StandPlacer.FILE)), note -> {}).stream()
            .map(MappedTree::species)
            .distinct()
            .map(name -> SpeciesNames.nearest(name).orElse(name))
            .filter(SpeciesFile.SHIPPED::contains)
            .distinct()
            .filter(name -> !isGroundCover(SpeciesFile.open(name)));
    List<String> all = Stream.concat(forest.get(Site.SPECIES).stream(), named).distinct().toList();
    return level.with(Section.FOREST, forest.with(Site.SPECIES, all));
  }

  private static boolean isGroundCover(Species species) {
    return species.prototypes().stream()
        .anyMatch(form -> Species.COVER_FORMS.contains(form.grammar()));
  }

  static List<Species> species(Level level, Section<Placer> section, Param.Names names) {
    return level.settings(section).get(names).stream().distinct().map(SpeciesFile::open).toList();
  }

  private static List<MappedTree> mapped(Path file, Consumer<String> notes) {
    FileKind kind = FileKind.of(file);
    if (kind == FileKind.HEIGHTMAP || kind == FileKind.GRID) {
      throw kind.refusal(file, "the placer stand takes a list of trees");
    }
    List<MappedTree> trees = StandFile.read(file, notes).trees();
    for (MappedTree tree : trees) {
      if (tree.height() > TALLEST_METRES) {
        throw new BadInputException(
            Words.format(
                "%s: a height of %s is past the limit of %d m; give heights in metres",
                file, Words.exact(tree.height()), TALLEST_METRES));
      }
    }
    return trees;
  }

  private static @Nullable GreyMap greys(String path) {
    return path.isEmpty() ? null : GreyImage.read(Input.path(path)).map();
  }
}
