package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.core.Job;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Landscape;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlacersTest {
  private static final Landscape LAND =
      Lands.flooded(Lands.field(101, 2, (x, z) -> x > 60 ? -5 : 0), -1);
  private static final Settings OPEN = Settings.DEFAULTS.with(Site.CLEARING, 0.0);
  private static final List<Placer> PLACERS =
      List.of(
          new Scatter(), new DartThrowing(), new Dither(), new RandomPlacer(), new SeedAgents());
  private static final Species SHRUB =
      new Species(
          "shrub",
          List.of(new Species.Prototype("a", 0.5, 0), new Species.Prototype("b", 2, 0)),
          "",
          Settings.DEFAULTS
              .with(Species.COLLIDER_RADIUS, 0.6)
              .with(Species.HEIGHT, 1.0)
              .with(Species.SCATTER_RADIUS, 5.0));

  private static Site site(PlacerInputs inputs) {
    return new Site(LAND, OPEN, Settings.DEFAULTS, List.of(), inputs, new Rng(1));
  }

  private static List<Tree> place(
      Placer placer, PlacerInputs inputs, Settings settings, long seed) {
    Settings brief = settings.with(SeedAgents.DURATION, 60.0).with(SeedAgents.MAX_SEEDS, 300);
    return placer
        .start(site(inputs), brief, new Rng(seed), Work.unwatched())
        .finish("", Work.unwatched())
        .trees();
  }

  private static double apart(Tree a, Tree b) {
    return Math.hypot(a.x() - b.x(), a.z() - b.z());
  }

  @Test
  void everyPlacerKeepsOutOfWaterAndOffBlackAndFollowsItsSeed() {
    PlacerInputs southOnly =
        new PlacerInputs(
            List.of(Species.INDIFFERENT),
            new GreyMap(2, 2, new float[] {0, 0, 1, 1}),
            null,
            List.of());
    for (Placer placer : PLACERS) {
      List<Tree> trees = place(placer, southOnly, OPEN, 1);
      assertThat(trees)
          .as(placer.name())
          .hasSizeGreaterThan(20)
          .allMatch(tree -> tree.x() < 61 && tree.z() >= 0)
          .isEqualTo(place(placer, southOnly, OPEN, 1))
          .isNotEqualTo(place(placer, southOnly, OPEN, 2));
    }
  }

  @Test
  void randomPlacesItsNumberInsideTheMargin() {
    Settings settings =
        OPEN.with(RandomPlacer.MARGIN, 50.0).with(RandomPlacer.DENSITY, OptionalDouble.of(700));
    assertThat(place(new RandomPlacer(), PlacerInputs.of(SHRUB), settings, 1))
        .hasSize(700)
        .allMatch(tree -> Math.abs(tree.x()) <= 50 && Math.abs(tree.z()) <= 50);
  }

  @Test
  void dartsKeepTheirLeastDistanceAndNoMore() {
    List<Tree> trees =
        place(
            new DartThrowing(),
            PlacerInputs.of(SHRUB),
            OPEN.with(DartThrowing.DISTANCE, OptionalDouble.of(6)),
            1);
    assertThat(
            trees.stream()
                .flatMapToDouble(
                    a -> trees.stream().filter(b -> a != b).mapToDouble(b -> apart(a, b)))
                .min()
                .orElseThrow())
        .isBetween(6.0, 6.1);
  }

  @Test
  void ditherPlantsInProportionToTheDarkness() {
    PlacerInputs painted =
        new PlacerInputs(
            List.of(SHRUB), null, new GreyMap(2, 2, new float[] {0, 1, 0.75f, 1}), List.of());
    List<Tree> trees =
        place(
            new Dither(),
            painted,
            OPEN.with(Dither.SPACING, OptionalDouble.of(2)).with(Dither.COVERAGE, 1.0),
            1);
    assertThat(trees).allMatch(tree -> tree.x() < 0);
    assertThat(trees.stream().filter(tree -> tree.z() < 0).count()).isCloseTo(2500, within(20L));
    assertThat(trees.stream().filter(tree -> tree.z() > 0).count()).isCloseTo(625, within(25L));
  }

  @Test
  void scatteredCollidersOfAnySpeciesAndScaleNeverOverlap() {
    ScatterRun run =
        new Scatter()
            .start(
                site(PlacerInputs.of(SHRUB, Species.INDIFFERENT)),
                OPEN.with(StandBuilder.YOUNG, 0.0).with(Scatter.STEPS, 3),
                new Rng(1),
                Work.unwatched());
    run.finish("", Work.unwatched());
    List<ScatterRun.Plant> plants = run.plants();
    assertThat(plants)
        .filteredOn(plant -> plant.tree().species().equals("shrub"))
        .extracting(plant -> plant.tree().grammar() + " " + plant.colliderRadius())
        .containsOnly("a 0.3", "b 1.2");
    assertThat(plants)
        .anyMatch(plant -> plant.tree().species().equals("scots-pine"))
        .allMatch(
            a ->
                plants.stream()
                    .allMatch(
                        b ->
                            a == b
                                || apart(a.tree(), b.tree())
                                    >= a.colliderRadius() + b.colliderRadius() - 1e-5));
  }

  @Test
  void aSeedPlantedByHandThrowsOnceIntoItsDiscAndIsClosed() {
    ScatterRun run =
        new ScatterRun(site(PlacerInputs.of(SHRUB)), OPEN, new Rng(1), Work.unwatched());
    assertThat(run.plant(SHRUB, 80, 0)).as("in water").isFalse();
    assertThat(run.done()).as("nothing is open").isTrue();
    assertThat(run.plant(SHRUB, 0, 0)).isTrue();
    run.step();
    assertThat(run.plants())
        .hasSizeBetween(2, 5)
        .allMatch(
            plant ->
                Math.hypot(plant.tree().x(), plant.tree().z()) <= 5
                    && plant.open() == (plant.tree().id() > 0));
  }

  @Test
  void aStandIsSetNorthUpWithItsOwnHeightsAndSaysWhatItLeftOut() {
    List<MappedTree> mapped =
        List.of(new MappedTree(10, 190, "shrub", 2.5), new MappedTree(190, 10, "", Double.NaN));
    Job<Stand> job =
        Job.start(
            1,
            work ->
                new StandPlacer()
                    .start(
                        site(
                            new PlacerInputs(
                                List.of(Species.INDIFFERENT, SHRUB), null, null, mapped)),
                        OPEN.with(StandPlacer.ORIGIN, StandPlacer.Origin.CORNER),
                        new Rng(1),
                        work)
                    .snapshot());
    assertThat(job.result().trees())
        .singleElement()
        .extracting(Tree::x, Tree::z, Tree::species, Tree::height)
        .containsExactly(-90f, -90f, "shrub", 2.5f);
    assertThat(job.notes()).singleElement().asString().contains("1 of the file's 2 trees");
  }

  @Test
  void aLargerCrownSuppressesASmallerOneWhichThenStandsAWhileAsASnag() {
    Species pine =
        new Species(
            "pine",
            Species.INDIFFERENT.prototypes(),
            "dead",
            Settings.DEFAULTS.with(Species.SHADE_MAX, 0.3));
    Settings settings =
        OPEN.with(SeedAgents.LIFETIME, 100.0)
            .with(SeedAgents.LIFETIME_SPREAD, 0.0)
            .with(SeedAgents.SNAG_TIME, 10.0)
            .with(SeedAgents.COMPETITION, 1.0);
    TreeLifeCycle lifeCycle =
        new TreeLifeCycle(site(PlacerInputs.of(pine)), settings, 1, new Rng(1));
    lifeCycle.plant(0, 0, 0, 1, -150);
    lifeCycle.plant(2, 0, 0, 1, 0);
    lifeCycle.plant(40, 0, 0, 1, 0);
    IntStream.rangeClosed(1, 100).forEach(lifeCycle::age);
    List<Tree> young = lifeCycle.snapshot(100).trees();
    // Shade 2/3 x intolerance 0.95 has cost the near one that share of the 10.2 s reckoned so far.
    assertThat(young.get(2).growth() - young.get(1).growth())
        .isCloseTo(2 / 3f * 0.95f * 10.2f / 36 * 15 / 16, within(1e-3f));
    IntStream.rangeClosed(101, 520).forEach(lifeCycle::age);
    assertThat(lifeCycle.snapshot(520).trees())
        .singleElement()
        .extracting(Tree::x, Tree::species, Tree::grammar)
        .containsExactly(40f, Tree.SNAG, "dead");
    IntStream.rangeClosed(521, 550).forEach(lifeCycle::age);
    assertThat(lifeCycle.size()).isZero();
  }
}
