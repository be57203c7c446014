package dev.understory.level;

import dev.understory.cave.CaveGenerator;
import dev.understory.cave.Caves;
import dev.understory.cave.network.Karst;
import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Generator;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.forest.DartThrowing;
import dev.understory.forest.Dither;
import dev.understory.forest.NoTrees;
import dev.understory.forest.Placer;
import dev.understory.forest.RandomPlacer;
import dev.understory.forest.Scatter;
import dev.understory.forest.SeedAgents;
import dev.understory.forest.Site;
import dev.understory.forest.StandPlacer;
import dev.understory.forest.Undergrowth;
import dev.understory.forest.WindField;
import dev.understory.terrain.DiamondSquare;
import dev.understory.terrain.JmeFault;
import dev.understory.terrain.JmeFluid;
import dev.understory.terrain.JmeHill;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Perlin;
import dev.understory.terrain.TerrainGenerator;
import dev.understory.terrain.ValueNoise;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table of the level file: the generators that it chooses between, and the parameters that
 * apply whichever is chosen.
 *
 * @param <G> its kind of generator
 */
public final class Section<G extends Generator> {
  /** The placers that serve for trees and undergrowth alike. */
  private static final List<Placer> ANY_PLANTS =
      List.of(
          new Scatter(),
          new DartThrowing(),
          new Dither(),
          new RandomPlacer(),
          new StandPlacer(),
          new NoTrees());

  /** The heights, their erosion and their water. */
  public static final Section<TerrainGenerator> TERRAIN =
      new Section<>(
          "terrain",
          "generator",
          "What makes the heights",
          List.of(
              new Perlin(),
              new ValueNoise(),
              new DiamondSquare(),
              new JmeHill(),
              new JmeFault(),
              new JmeFluid(),
              new LSystemTerrain(),
              new HeightmapTerrain()),
          Landscape.PARAMS);

  /** The trees. */
  public static final Section<Placer> FOREST =
      new Section<>(
          "forest",
          "placer",
          "What places the trees",
          Stream.concat(Stream.of(new SeedAgents()), ANY_PLANTS.stream()).toList(),
          Site.PARAMS);

  /** The plants of the forest floor. */
  public static final Section<Placer> UNDERGROWTH =
      new Section<>(
          "undergrowth",
          "placer",
          "What places the plants of the forest floor",
          ANY_PLANTS,
          Undergrowth.PARAMS);

  /** The wind that carries the seeds. It has no generators. */
  public static final Section<Generator> WIND = new Section<>("wind", WindField.PARAMS);

  /** The season and the hour. It has no generators. */
  public static final Section<Generator> SKY = new Section<>("sky", Daylight.PARAMS);

  /** The cave. */
  public static final Section<CaveGenerator> CAVE =
      new Section<>(
          "cave",
          "generator",
          "What digs the cave",
          Stream.concat(
                  Caves.GENERATORS.stream(),
                  Stream.of(new Karst(), new GridCave(), new SurveyCave()))
              .toList(),
          Stream.<Param<?>>concat(Stream.of(Caves.CONNECT), Cave.PARAMS.stream()).toList());

  /** The sections that describe the land above ground. A level has all of them or none. */
  static final List<Section<?>> OUTDOORS = List.of(TERRAIN, FOREST, UNDERGROWTH, WIND, SKY);

  /** Every section, in the order of a saved file. */
  public static final List<Section<?>> ALL = List.of(TERRAIN, FOREST, UNDERGROWTH, WIND, SKY, CAVE);

  private final String name;
  private volatile Param.@Nullable Choice<String> selector;
  private volatile List<G> generators;
  private final List<Param<?>> common;

  private Section(String name, String key, String help, List<G> generators, List<Param<?>> common) {
    this.name = name;
    this.generators = generators;
    this.common = common;
    List<String> names = generators.stream().map(Generator::name).toList();
    selector = new Param.Choice<>(key, names, names.get(0), help);
  }

  private Section(String name, List<Param<?>> common) {
    this.name = name;
    this.common = common;
    generators = List.of();
    selector = null;
  }

  /** The section of that name, or a refusal with the nearest one. */
  static Section<?> named(String name) {
    List<String> names = ALL.stream().map(Section::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "unknown section [" + name + "]; did you mean [" + Words.nearest(name, names) + "]?");
    }
    return ALL.get(names.indexOf(name));
  }

  /** Its name in a level file, without the brackets. */
  public String name() {
    return name;
  }

  /**
   * Adds a generator of your own for as long as the program runs. Level files, {@code --set},
   * {@code params} and the game's panels then know it by its name. Do it before opening a level.
   *
   * @throws IllegalArgumentException if its name is taken or is not a lower-case word with hyphens,
   *     or if two keys would be alike
   * @throws java.util.NoSuchElementException if this section has no generators to choose between
   */
  public synchronized void register(G generator) {
    Param.Choice<String> old = selector().orElseThrow();
    if (!generator.name().matches("[a-z][a-z0-9-]*") || old.options().contains(generator.name())) {
      throw new IllegalArgumentException(
          "the generator's name must be new, and like my-hills: " + generator.name());
    }
    Set<String> keys = new HashSet<>(List.of(old.name(), "seed", "format"));
    for (Param<?> param : Stream.concat(common.stream(), generator.params().stream()).toList()) {
      if (!param.name().matches("[a-z][a-z0-9_]*") || !keys.add(param.name())) {
        throw new IllegalArgumentException(
            "a parameter's name must be new in ["
                + name
                + "], and like tree_height: "
                + param.name());
      }
    }
    generators = Stream.concat(generators.stream(), Stream.of(generator)).toList();
    selector =
        new Param.Choice<>(
            old.name(),
            generators.stream().map(Generator::name).toList(),
            old.fallback(),
            old.help());
  }

  /** The parameter that picks the generator, unless there is none to pick. */
  public Optional<Param.Choice<String>> selector() {
    return Optional.ofNullable(selector);
  }

  /** Its generators, the default first. */
  public List<G> generators() {
    return generators;
  }

  /** The parameters that apply whichever generator is chosen. */
  public List<Param<?>> common() {
    return common;
  }

  /** The generator that {@code settings} choose. The section must have a selector. */
  public G generator(Settings settings) {
    Param.Choice<String> choice = selector().orElseThrow();
    return generators.get(choice.options().indexOf(settings.get(choice)));
  }

  /** All that applies under {@code settings}: the selector, its generator's own, and the common. */
  public List<Param<?>> params(Settings settings) {
    List<Param<?>> params = new ArrayList<>();
    if (selector != null) {
      params.add(selector);
      params.addAll(generator(settings).params());
    }
    params.addAll(common);
    return params;
  }

  /** The parameter that a key means under {@code settings}, or a refusal with the nearest key. */
  Param<?> param(String key, Settings settings) {
    List<Param<?>> params = params(settings);
    List<String> keys = params.stream().map(Param::name).toList();
    if (keys.contains(key)) {
      return params.get(keys.indexOf(key));
    }
    for (G other : generators) {
      if (other.params().stream().anyMatch(param -> param.name().equals(key))) {
        throw new BadInputException(
            Words.format(
                "%s.%s belongs to %s, not to %s; remove it, or set %s = \"%s\"",
                name, key, other.name(), generator(settings).name(), keys.get(0), other.name()));
      }
    }
    throw new BadInputException(
        Words.format("unknown key %s.%s; did you mean %s?", name, key, Words.nearest(key, keys)));
  }

  @Override
  public String toString() {
    return name;
  }
}
