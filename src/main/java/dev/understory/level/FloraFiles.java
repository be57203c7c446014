package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.forest.Dither;
import dev.understory.forest.Flora;
import dev.understory.forest.GreyMap;
import dev.understory.forest.Placer;
import dev.understory.forest.Species;
import dev.understory.forest.StandPlacer;
import dev.understory.io.GreyImage;
import dev.understory.io.Input;
import dev.understory.io.StandCsv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files that a section of plants names: species, a mask, a density image, a stand. */
final class FloraFiles {
  private FloraFiles() {}

  static Flora read(Level level, Section<Placer> section, Param.Names names) {
    Settings settings = level.settings(section);
    List<Species> species = settings.get(names).stream().distinct().map(SpeciesFile::open).toList();
    for (Species one : species) {
      if (section.equals(Section.FOREST)
          && one.prototypes().stream()
              .anyMatch(form -> Species.COVER_FORMS.contains(form.grammar()))) {
        throw new BadInputException(
            one.name() + " is ground cover and no tree; list it in undergrowth.species");
      }
    }
    String stand = settings.get(StandPlacer.FILE);
    return new Flora(
        species,
        greys(settings.get(Flora.MASK)),
        greys(settings.get(Dither.IMAGE)),
        stand.isEmpty() ? List.of() : StandCsv.read(Input.path(stand)));
  }

  private static @Nullable GreyMap greys(String path) {
    return path.isEmpty() ? null : GreyImage.read(Input.path(path)).map();
  }
}
