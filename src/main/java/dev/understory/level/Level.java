package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.io.Input;
import dev.understory.io.TomlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The immutable recipe of a world: a seed, and settings for each section that it has. */
public final class Level {
  private final String name;
  private final long seed;
  private final int format;
  private final SortedMap<String, Settings> sections;
  private final @Nullable Path source;

  /** A level of format 1 with no sections yet. Setting any key of a section adds that section. */
  public Level(String name, long seed) {
    this(name, seed, 1, new TreeMap<>(), null);
  }

  private Level(
      String name,
      long seed,
      int format,
      SortedMap<String, Settings> sections,
      @Nullable Path source) {
    this.format = format;
    this.source = source;
    this.name = name;
    this.seed = seed;
    this.sections = sections;
  }

  /** What to call it: a shipped level's name, or its file's. It has no effect on the world. */
  public String name() {
    return name;
  }

  /** The number that all its chance derives from; any value will do. */
  public long seed() {
    return seed;
  }

  /** Whether it has a section. One outdoor section brings the others, with their defaults. */
  public boolean has(Section<?> section) {
    return Section.OUTDOORS.contains(section)
        ? Section.OUTDOORS.stream().anyMatch(other -> sections.containsKey(other.name()))
        : sections.containsKey(section.name());
  }

  /** The settings of a section; its defaults if the level does not have it. */
  public Settings settings(Section<?> section) {
    return stated(section).over(FormatDefaults.of(section, format));
  }

  /** Those of them that are not left to the defaults. */
  Settings stated(Section<?> section) {
    return sections.getOrDefault(section.name(), Settings.DEFAULTS);
  }

  /** The format whose defaults it has for the keys that it leaves out. */
  public int format() {
    return format;
  }

  /**
   * A copy with the defaults of another format.
   *
   * @throws BadInputException if there is no such format
   */
  public Level withFormat(int newFormat) {
    if (newFormat < 1 || newFormat > TomlFile.FORMAT) {
      throw new BadInputException(
          "the format must be from 1 to " + TomlFile.FORMAT + ", not " + newFormat);
    }
    return new Level(name, seed, newFormat, sections, source);
  }

  /** The generator that it chooses in a section. */
  public <G extends Generator> G generator(Section<G> section) {
    return section.generator(settings(section));
  }

  /** A copy with another seed. */
  public Level withSeed(long newSeed) {
    return new Level(name, newSeed, format, sections, source);
  }

  /** A copy that has a section, with these settings. */
  public Level with(Section<?> section, Settings settings) {
    SortedMap<String, Settings> copy = new TreeMap<>(sections);
    copy.put(section.name(), settings);
    return new Level(name, seed, format, copy, source);
  }

  /**
   * A copy with one key set from text. Choosing another generator keeps the values of parameters
   * that both declare alike, such as the size, and drops the rest.
   *
   * @throws BadInputException if the key is unknown or the value is not legal
   */
  public Level with(Section<?> section, String key, String text) {
    Settings old = stated(section);
    Param<?> param = section.param(key, old);
    Settings changed;
    try {
      changed = old.withText(param, text);
    } catch (BadInputException e) {
      throw new BadInputException(section.name() + "." + e.getMessage(), e);
    }
    List<Param<?>> kept = new ArrayList<>(section.params(changed));
    kept.retainAll(section.params(old));
    return with(section, changed.only(kept));
  }

  /**
   * A copy with assignments such as {@code terrain.octaves=5}. Those that choose a generator come
   * first, so their order does not matter. Paths are relative to the working folder.
   *
   * @throws BadInputException if one is malformed, its key is unknown or its value is not legal
   */
  public Level with(List<String> assignments) {
    List<Assignment> parsed = assignments.stream().map(Assignment::parse).toList();
    return Assignment.applyAll(this, parsed, Path.of(""));
  }

  /** A copy that lacks a section. */
  Level without(Section<?> section) {
    SortedMap<String, Settings> copy = new TreeMap<>(sections);
    copy.remove(section.name());
    return new Level(name, seed, format, copy, source);
  }

  /** A copy that remembers the file that it was read from. */
  Level readFrom(Path file) {
    return new Level(name, seed, format, sections, Input.real(file));
  }

  /** The file that it was read from, if any, and the files that its keys name. */
  public List<Path> inputFiles() {
    List<Path> files = new ArrayList<>();
    if (source != null) {
      files.add(source);
    }
    for (Section<?> section : Section.ALL) {
      Settings settings = settings(section);
      for (Param<?> param : section.params(settings)) {
        if (param instanceof Param.File file && Assignment.namesAFile(settings.get(file))) {
          files.add(Input.path(settings.get(file)));
        } else if (param instanceof Param.Names names) {
          settings.get(names).stream()
              .filter(Assignment::hasExtension)
              .map(Input::path)
              .forEach(files::add);
        }
      }
    }
    return files;
  }

  /** The random stream of one stage, which no other stage draws from. */
  public Rng stream(String stage) {
    return new Rng(seed).fork(stage);
  }
}
