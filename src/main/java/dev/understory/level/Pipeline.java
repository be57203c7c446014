package dev.understory.level;

import dev.understory.cave.CaveGrid;
import dev.understory.cave.Caves;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.Forest;
import dev.understory.forest.ForestTiles;
import dev.understory.forest.NoTrees;
import dev.understory.forest.Site;
import dev.understory.forest.Species;
import dev.understory.forest.Stand;
import dev.understory.forest.StandPlacer;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.io.baked.Baked;
import dev.understory.terrain.FineGround;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Perlin;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The stages that turn a level into a world, each with a random stream of its own. */
public final class Pipeline {
  private static final int MOST_POINTS_WITH_STREAMS = 3000 * 3000;

  private Pipeline() {}

  /**
   * Generates, checks and populates.
   *
   * @throws BadInputException if a file cannot be read or the settings do not go together
   */
  public static World build(Level level, Work work) {
    return build(level, work, (site, forest) -> {});
  }

  /**
   * The same, with an observer that is shown the forest before each of its steps, on the working
   * thread. It may take snapshots, and must not step the run.
   */
  public static World build(Level level, Work work, BiConsumer<Site, Run<Stand>> observer) {
    return assemble(level, work, observer, false);
  }

  /** The same world for the game, which takes from the jar what the build has made already. */
  public static World buildToPlay(Level level, Work work) {
    return assemble(level, work, (site, forest) -> {}, true);
  }

  /**
   * A level's plants on ground that is given and stays as it is. The world's level has no cave, and
   * its terrain is a heightmap with no file.
   *
   * @param waterLevel in metres; empty for dry land
   */
  public static World buildOn(
      HeightField ground, OptionalDouble waterLevel, Level given, Work work) {
    double water = waterLevel.orElse(Landscape.levelBelow(ground));
    Settings untouched =
        Settings.DEFAULTS
            .with(Section.TERRAIN.selector().orElseThrow(), new HeightmapTerrain().name())
            .with(Landscape.LAKES, false)
            .with(Landscape.WATER_LEVEL, OptionalDouble.of(water));
    Level level = given.without(Section.CAVE).with(Section.TERRAIN, untouched);
    level = level.with(List.of("terrain.detail=0", "terrain.streams=0"));
    return populate(level, landscape(level, ground, work), work, (site, forest) -> {}, false);
  }

  /** Whether a world is one of {@link #buildOn}, whose level cannot give its ground again. */
  public static boolean hasGivenGround(World world) {
    return world.level().generator(Section.TERRAIN) instanceof HeightmapTerrain
        && world.level().settings(Section.TERRAIN).get(HeightmapTerrain.FILE).isEmpty();
  }

  private static World assemble(
      Level level, Work work, BiConsumer<Site, Run<Stand>> observer, boolean baked) {
    if (!level.has(Section.TERRAIN)) {
      return new World(level, null, level.has(Section.CAVE) ? dig(level, work) : null);
    }
    checkEndless(level);
    if (level.generator(Section.TERRAIN) instanceof HeightmapTerrain) {
      HeightmapTerrain.Survey survey =
          HeightmapTerrain.survey(level.settings(Section.TERRAIN), work);
      Level scaled = level.with(Section.TERRAIN, withAffordableStreams(level, survey, work));
      return populate(scaled, landscape(scaled, survey.field(), work), work, observer, baked);
    }
    Supplier<Landscape> raising = () -> raise(level, work);
    Landscape land = baked ? Baked.LAND.take(bakeKey(level), raising) : raising.get();
    return populate(level, land, work, observer, baked);
  }

  /** Streams in a large, fine map take many times its memory, so they must be asked for. */
  private static Settings withAffordableStreams(
      Level level, HeightmapTerrain.Survey survey, Work work) {
    HeightField field = survey.field();
    if (field.cellSize() >= FineGround.COARSE_CELL
        || (long) field.width() * field.height() <= MOST_POINTS_WITH_STREAMS
        || survey
            .settled()
            .get(Landscape.STREAMS)
            .equals(level.stated(Section.TERRAIN).get(Landscape.STREAMS))) {
      return survey.settled();
    }
    work.note(
        "A map of so many fine points gets no streams by itself; set terrain.streams for them.");
    return survey.settled().with(Landscape.STREAMS, 0.0);
  }

  private static World populate(
      Level given,
      Landscape land,
      Work work,
      BiConsumer<Site, Run<Stand>> observer,
      boolean baked) {
    Level stocked = PlacerInputFiles.withSpeciesOfStand(given);
    Optional<CaveMouth> mouth = CaveMouth.of(stocked, land);
    Site site = site(stocked, land, mouth, work);
    Level level = withSettledLand(stocked, land);
    ForestTiles tiles = site.coversMap() ? tiles(level, site) : null;
    Supplier<Stand> sowing =
        () ->
            sow(
                tiles == null ? startForest(level, site, work) : tiles.start(site.area(), work),
                site,
                work,
                observer);
    Stand stand = baked ? Baked.STAND.take(bakeKey(level), sowing) : sowing.get();
    Forest forest = tiles == null ? new Forest(stand) : new Forest(site, stand, tiles);
    Outdoors outdoors = outdoors(level, site, forest, mouth, work::note);
    checkUniqueTrees(level, stand);
    noteIfBare(level, outdoors, work);
    if (level.has(Section.CAVE) && mouth.isEmpty()) {
      work.note(
          "No level, dry ground near the start has room for the cave's mouth; the game's menu"
              + " leads to the cave.");
    }
    return new World(
        level, outdoors, level.has(Section.CAVE) ? dig(level, work).under(outdoors, work) : null);
  }

  private static String bakeKey(Level level) {
    return LevelFile.text(level, Path.of(""));
  }

  private static void checkEndless(Level level) {
    if (Landscape.isEndless(level.settings(Section.TERRAIN))
        && !(level.generator(Section.TERRAIN) instanceof Perlin)) {
      throw new BadInputException(
          "terrain.endless needs the perlin generator, not "
              + level.generator(Section.TERRAIN).name()
              + "; change the one or the other");
    }
  }

  private static Landscape raise(Level level, Work work) {
    if (Landscape.isEndless(level.settings(Section.TERRAIN))) {
      checkEndless(level);
      return Landscape.endless(level.settings(Section.TERRAIN), level.stream("terrain"), work);
    }
    return landscape(level, startTerrain(level, work).finish("Raising the land", work), work);
  }

  private static Landscape landscape(Level level, HeightField field, Work work) {
    return Landscape.of(
        field, level.settings(Section.TERRAIN), level.stream("traversability"), work);
  }

  private static Stand sow(
      Run<Stand> forest, Site site, Work work, BiConsumer<Site, Run<Stand>> observer) {
    while (!forest.done()) {
      work.report("Sowing the forest", forest.progress());
      observer.accept(site, forest);
      forest.step();
    }
    return forest.snapshot();
  }

  /** The species of a level's forest. */
  public static List<Species> species(Level level) {
    return PlacerInputFiles.species(level, Section.FOREST, Site.SPECIES);
  }

  /** Begins a level's terrain, to be stepped. */
  public static Run<HeightField> startTerrain(Level level, Work work) {
    return level
        .generator(Section.TERRAIN)
        .start(level.settings(Section.TERRAIN), level.stream("terrain"), work);
  }

  /** Floods and checks a field, and lays the forest's site out on it. */
  public static Site site(Level level, HeightField field, Work work) {
    Landscape landscape =
        Landscape.isEndless(level.settings(Section.TERRAIN))
            ? raise(level, work)
            : landscape(level, field, work);
    return site(level, landscape, CaveMouth.of(level, landscape), work);
  }

  private static Site site(Level level, Landscape landscape, Optional<CaveMouth> mouth, Work work) {
    Settings forest = level.settings(Section.FOREST);
    // A mapped stand is where its file says, and there is a limit to trees that are each derived.
    boolean bounded =
        level.generator(Section.FOREST) instanceof StandPlacer
            || level.generator(Section.FOREST) instanceof NoTrees
            || forest.get(Site.UNIQUE_TREES);
    return new Site(
        landscape,
        bounded ? forest.with(Site.EXTENT, Site.Extent.SQUARE) : forest,
        level.settings(Section.WIND),
        mouth.map(CaveMouth::clearing).stream().toList(),
        PlacerInputFiles.read(level, Section.FOREST, Site.SPECIES, work::note),
        level.stream("site"));
  }

  /** Begins a level's forest, to be stepped. Its end is the stand that {@link #build} gives. */
  public static Run<Stand> startForest(Level level, Site site, Work work) {
    if (site.coversMap()) {
      return tiles(level, site).start(site.area(), work);
    }
    return level
        .generator(Section.FOREST)
        .start(site, level.settings(Section.FOREST), level.stream("forest"), work);
  }

  private static ForestTiles tiles(Level level, Site site) {
    return new ForestTiles(
        site,
        level.generator(Section.FOREST),
        level.settings(Section.FOREST),
        level.stream("forest"));
  }

  /** A world of a stand that was made by other means, with a level's undergrowth and no cave. */
  public static World planted(Level level, Site site, Stand stand) {
    return new World(
        level, outdoors(level, site, new Forest(stand), Optional.empty(), note -> {}), null);
  }

  private static Outdoors outdoors(
      Level level, Site site, Forest forest, Optional<CaveMouth> mouth, Consumer<String> notes) {
    checkCrowns(forest.square());
    Undergrowth floor =
        new Undergrowth(
            site,
            forest,
            mouth.map(CaveMouth::floor).stream().toList(),
            PlacerInputFiles.read(level, Section.UNDERGROWTH, Undergrowth.SPECIES, notes),
            level.generator(Section.UNDERGROWTH),
            level.settings(Section.UNDERGROWTH),
            level.stream("undergrowth"));
    checkPlants(floor.tileAt(site.landscape().start()));
    return new Outdoors(site, forest, floor, mouth);
  }

  /** Begins a level's cave grid, to be stepped. */
  public static Run<CaveGrid> startCave(Level level, Work work) {
    return Caves.start(
        level.generator(Section.CAVE), level.settings(Section.CAVE), level.stream("cave"), work);
  }

  /** Digs a level's cave, and makes nothing else. */
  public static Underground dig(Level level, Work work) {
    return Underground.dig(level, work);
  }

  private static void checkCrowns(Stand stand) {
    double ground = (double) stand.area().width() * stand.area().depth();
    double layers = 0;
    for (Tree tree : stand.trees()) {
      layers += Math.min(1, Math.PI * tree.crownRadius() * tree.crownRadius() / ground);
    }
    if (layers > Limits.CROWN_LAYERS) {
      throw new BadInputException(
          Words.format(
              "the crowns cover the forest %.0f times over, past the limit of %d; plant fewer"
                  + " trees, or lower forest.scale or forest.crown_scale",
              layers, Limits.CROWN_LAYERS));
    }
  }

  private static void checkPlants(List<Tree> tile) {
    if (tile.size() > Limits.PLANTS_PER_TILE) {
      throw new BadInputException(
          Words.format(
              "the undergrowth has %,d plants in a tile of %.0f m, past the limit of %,d; space"
                  + " them wider, or raise undergrowth.scale",
              tile.size(), Undergrowth.TILE, Limits.PLANTS_PER_TILE));
    }
  }

  private static void checkUniqueTrees(Level level, Stand stand) {
    if (level.settings(Section.FOREST).get(Site.UNIQUE_TREES)
        && stand.trees().size() > Limits.UNIQUE_TREES) {
      throw new BadInputException(
          Words.format(
              "forest.unique_trees is for up to %,d trees, and this forest has %,d; lower"
                  + " forest.size or turn it off",
              Limits.UNIQUE_TREES, stand.trees().size()));
    }
  }

  private static Level withSettledLand(Level level, Landscape landscape) {
    Settings terrain = level.settings(Section.TERRAIN);
    double water = terrain.get(Landscape.WATER_LEVEL).orElse(landscape.water().level());
    return level.with(
        Section.TERRAIN,
        terrain
            .with(Landscape.WATER_LEVEL, OptionalDouble.of(water))
            .with(Landscape.MAX_STEP, OptionalDouble.of(landscape.maxStep())));
  }

  private static void noteIfBare(Level level, Outdoors outdoors, Work work) {
    if (outdoors.stand().trees().isEmpty()
        && !(level.generator(Section.FOREST) instanceof NoTrees)) {
      work.note(
          "No tree is left standing: the ground may be too small, steep or wet for these forest"
              + " settings.");
    }
  }
}
