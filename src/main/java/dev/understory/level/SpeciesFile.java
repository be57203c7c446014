package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.forest.Species;
import dev.understory.io.Input;
import dev.understory.io.TomlFile;
import dev.understory.lsystem.Grammars;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads species: those that ship in {@code assets/species}, and users' own TOML files. */
final class SpeciesFile {
  /** The names of the shipped species. */
  static final List<String> SHIPPED =
      List.of(
          "scots-pine",
          "norway-spruce",
          "birch",
          "oak",
          "leafy-tree",
          "bare-tree",
          "juniper",
          "fern",
          "heather",
          "blueberry",
          "grass",
          "boulder");

  private static final List<String> FORM_KEYS = List.of("grammar", "scale", "variation");

  private static final int MOST_FORMS = 64;

  private final TomlFile file;

  private SpeciesFile(TomlFile file) {
    this.file = file;
  }

  /** Reads the shipped species of this name, or else the file at this path. */
  static Species open(String nameOrPath) {
    if (SHIPPED.contains(nameOrPath)) {
      return new SpeciesFile(TomlFile.shipped("species", nameOrPath)).species();
    }
    Path path = Input.path(nameOrPath);
    if (Input.extension(path).isEmpty()) {
      throw new BadInputException(
          Words.format(
              "no species is named %s; did you mean %s? A species of your own is a .toml file",
              nameOrPath, Words.nearest(nameOrPath, SHIPPED)));
    }
    return new SpeciesFile(TomlFile.read(path)).species();
  }

  private Species species() {

    file.checkFormat();
    TomlTable top = file.root();
    List<String> known = new ArrayList<>(List.of("format", "snag", "prototype"));
    known.addAll(FORM_KEYS);
    Species.TRAITS.forEach(param -> known.add(param.name()));
    file.checkKeys(top, known);
    List<Species.Prototype> forms = new ArrayList<>();
    if (top.contains("grammar")) {
      forms.add(prototype(top));
    }
    for (TomlTable table : tables(top)) {
      if (forms.size() == MOST_FORMS) {
        throw new BadInputException(
            file + ": a species is past the limit of " + MOST_FORMS + " forms; remove some");
      }
      file.checkKeys(table, FORM_KEYS);
      forms.add(prototype(table));
    }
    if (forms.isEmpty()) {
      throw new BadInputException(
          file + ": a species needs a form; add a line such as grammar = \"birch\"");
    }
    String snag = top.contains("snag") ? grammar(top, "snag") : "";
    Settings traits = settings(top, Species.TRAITS);
    try {
      return new Species(file.name(), forms, snag, traits);
    } catch (BadInputException e) {
      throw e.at(file);
    }
  }

  private List<TomlTable> tables(TomlTable top) {
    Object value = top.get("prototype");
    if (value == null) {
      return List.of();
    }
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      return array.toList().stream().map(TomlTable.class::cast).toList();
    }
    throw new BadInputException(
        file.place(top, "prototype")
            + ": write each further form under [[prototype]], in double brackets");
  }

  private Species.Prototype prototype(TomlTable table) {
    if (!table.contains("grammar")) {
      throw new BadInputException(file + ": a [[prototype]] has no grammar; give it one");
    }
    Settings settings =
        settings(table, List.of(Species.Prototype.SCALE, Species.Prototype.VARIATION));
    return new Species.Prototype(
        grammar(table, "grammar"),
        settings.get(Species.Prototype.SCALE),
        settings.get(Species.Prototype.VARIATION));
  }

  /** A shipped form's name as it is, or the full path of a grammar file that can be read. */
  private String grammar(TomlTable table, String key) {
    String text = file.text(table, key);
    if (Grammars.SHIPPED.contains(text) || Species.COVER_FORMS.contains(text)) {
      return text;
    }
    try {
      if (Input.extension(Input.path(text)).isEmpty()) {
        throw new BadInputException(
            "no grammar is named "
                + text
                + "; did you mean "
                + Words.nearest(text, Grammars.SHIPPED)
                + "?");
      }
      String path = Assignment.locate(file.folder(), text);
      Grammars.open(path);
      return path;
    } catch (BadInputException e) {
      throw e.at(file.place(table, key));
    }
  }

  private Settings settings(TomlTable table, List<Param<?>> params) {
    Settings settings = Settings.DEFAULTS;
    for (Param<?> param : params) {
      if (table.contains(param.name())) {
        String text = file.text(table, param.name());
        try {
          settings = settings.withText(param, text);
        } catch (BadInputException e) {
          throw e.at(file.place(table, param.name()));
        }
      }
    }
    return settings;
  }
}
