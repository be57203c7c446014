package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SowingTest {
  private static final Settings FOREST = SeedAgents.PUBLISHED;
  private static final Settings CALM =
      Settings.DEFAULTS.with(WindField.MIN_STRENGTH, 0.0).with(WindField.MAX_STRENGTH, 0.0);

  private static Site site(DoubleBinaryOperator height, Settings wind) {
    Landscape land = Lands.startingAt(Lands.flooded(Lands.field(161, 5, height), -1), 0, 0);
    return new Site(land, FOREST, wind, List.of(), new Rng(1));
  }

  private static Settings from(double degrees) {
    return CALM.with(WindField.PREVAILING_STRENGTH, 40.0).with(WindField.PREVAILING_FROM, degrees);
  }

  private static Sowing start(Site site, Settings settings, long seed) {
    return new SeedAgents().start(site, settings, new Rng(seed), Work.unwatched());
  }

  /** Lets 400 seeds go 30 m over the origin, and returns where they land. */
  private static List<float[]> landings(Site site, Settings settings) {
    Rng rng = new Rng(3);
    WindField wind = site.newWind(rng.fork("wind"));
    List<float[]> spots = new ArrayList<>();
    SeedSwarm swarm =
        new SeedSwarm(
            site,
            settings.with(SeedAgents.MAX_SEEDS, 400),
            wind,
            (x, z, kind) -> spots.add(new float[] {x, z}),
            rng,
            Work.unwatched());
    while (swarm.room() > 0) {
      swarm.release(0, 30, 0, 0, rng);
    }

    while (swarm.room() < 400) {
      wind.step();
      swarm.step();
    }
    return spots;
  }

  private static double mean(List<float[]> spots, ToDoubleFunction<float[]> measure) {
    return spots.stream().mapToDouble(measure).average().orElseThrow();
  }

  private static double spread(Settings settings) {
    return mean(landings(site((x, z) -> 0, CALM), settings), spot -> Math.hypot(spot[0], spot[1]));
  }

  @ParameterizedTest
  @CsvSource({"270, 48, 0", "0, 0, 48", "90, -48, 0"})
  void seedsLandDownwindOfTheirParent(double windFrom, double east, double south) {
    // 10 s aloft at 0.12 x 40 m/s.
    List<float[]> spots = landings(site((x, z) -> 0, from(windFrom)), FOREST);
    assertThat(mean(spots, spot -> spot[0])).isCloseTo(east, within(6.0));
    assertThat(mean(spots, spot -> spot[1])).isCloseTo(south, within(6.0));
  }

  @Test
  void cohesionTightensTheSwarmAndSeparationLoosensIt() {
    Settings loose = FOREST.with(SeedAgents.COHESION, 0.0);
    assertThat(spread(loose.with(SeedAgents.COHESION, 4.0))).isLessThan(0.6 * spread(loose));
    assertThat(spread(loose.with(SeedAgents.SEPARATION, 4.0))).isGreaterThan(1.2 * spread(loose));
  }

  @Test
  void alignmentCarriesTheSwarmOnAlongItsCourse() {
    Site site = site((x, z) -> 0, from(270));
    assertThat(mean(landings(site, FOREST.with(SeedAgents.ALIGNMENT, 3.0)), spot -> spot[0]))
        .isGreaterThan(mean(landings(site, FOREST), spot -> spot[0]) + 20);
  }

  @Test
  void aRidgeHoldsSeedsBack() {
    DoubleBinaryOperator ridge = (x, z) -> Math.max(0, 32 - 1.6 * Math.abs(x - 40));
    assertThat(landings(site((x, z) -> 0, from(270)), FOREST))
        .filteredOn(spot -> spot[0] > 45)
        .hasSizeGreaterThan(150);
    assertThat(landings(site(ridge, from(270)), FOREST))
        .hasSize(400)
        .allMatch(spot -> spot[0] < 45);
  }

  @Test
  void seedsAreLostInWaterAndAfterTooLongAloft() {
    assertThat(landings(site((x, z) -> x > 20 ? -9 : 0, from(270)), FOREST))
        .hasSizeBetween(1, 200)
        .allMatch(spot -> spot[0] < 25);
    assertThat(landings(site((x, z) -> 0, CALM), FOREST.with(SeedAgents.TIME_ALOFT, 9.0)))
        .isEmpty();
  }

  @Test
  void treesStandOnDryGroundOutsideEachOthersDeadZone() {
    Site site = site((x, z) -> 3 + 8 * Math.sin(x / 30) * Math.sin(z / 40), Settings.DEFAULTS);
    List<Tree> trees =
        start(site, FOREST.with(SeedAgents.DURATION, 250.0), 1)
            .finish("", Work.unwatched())
            .trees();
    assertThat(trees)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            tree -> {
              assertThat(tree.y())
                  .isEqualTo(site.landscape().ground().heightAt(tree.x(), tree.z()))
                  .isGreaterThan(-1);
              assertThat(
                      trees.stream()
                          .filter(
                              other ->
                                  Math.hypot(other.x() - tree.x(), other.z() - tree.z()) <= 10))
                  .containsExactly(tree);
            });
  }

  @Test
  void theFirstTreeGrowsSeedsAndDiesOnTimeEvenWhileTheCapIsFull() {
    Settings oneSlowSeed =
        FOREST
            .with(SeedAgents.MAX_SEEDS, 1)
            .with(SeedAgents.FALL, 0.01)
            .with(SeedAgents.WANDER, 0.0);
    Sowing sowing = start(site((x, z) -> 0, CALM), oneSlowSeed, 1);
    assertThat(sowing.snapshot().trees())
        .singleElement()
        .satisfies(
            tree ->
                assertThat(List.of(tree.x(), tree.z(), tree.crownRadius()))
                    .containsExactly(0f, 0f, 1.25f));
    advance(sowing, 9.8);
    assertThat(sowing.seeds().count()).isZero();
    advance(sowing, 44.8);
    assertThat(sowing.seeds().count()).isOne();
    assertThat(sowing.snapshot().trees().get(0).crownRadius()).isEqualTo(20);
    sowing.step();
    assertThat(sowing.snapshot().trees()).isEmpty();
  }

  @Test
  void aTreeShedsASeedEveryIntervalThoughThatIsNoWholeStep() {
    Sowing sowing =
        start(
            site((x, z) -> 0, CALM),
            FOREST.with(SeedAgents.FALL, 0.01).with(SeedAgents.WANDER, 0.0),
            1);
    advance(sowing, 38.2);
    assertThat(sowing.seeds().count()).isEqualTo(41);
  }

  @Test
  void aBoundOnTheStockingFavoursNoSideOfTheMap() {
    Settings stocked =
        FOREST
            .with(SeedAgents.FOUNDERS, 30.0)
            .with(SeedAgents.STOCKING, 30.0)
            .with(SeedAgents.RANGE, 0.0)
            .with(SeedAgents.DEAD_ZONE, 1.0)
            .with(SeedAgents.MAX_SEEDS, 3000)
            .with(SeedAgents.DURATION, 100.0)
            .with(SeedAgents.COHESION, 0.0);
    List<Tree> trees =
        start(site((x, z) -> 0, CALM), stocked, 1).finish("", Work.unwatched()).trees();
    assertThat(trees.size()).isBetween(1850, 1920);
    assertThat(trees.stream().mapToDouble(Tree::z).average().orElseThrow())
        .isCloseTo(0, within(35.0));
  }

  private static void advance(Sowing sowing, double seconds) {
    while (sowing.seconds() < seconds - 0.1) {
      sowing.step();
    }
  }

  @Test
  void zonesAreClassedByTheUnionOfTheCrowns() {
    List<Tree> trees = new ArrayList<>();
    trees.add(new Tree(0, "", 50, 0, 50, 0, 1, 1, 41)); // 53 % of the first zone
    for (int i = 0; i < 9; i++) {
      trees.add(new Tree(0, "", 150, 0, 50, 0, 1, 1, 39)); // 48 % of the next, however many
      trees.add(new Tree(0, "", 50, 0, 150, 0, 1, 1, 14)); // 6 % of the one below
    }
    DensityZones zones = new DensityZones(new Stand(new Area(0, 0, 1200, 1200), trees));
    assertThat(zones.at(0, 0)).isEqualTo(DensityZones.Density.RED);
    assertThat(zones.at(1, 0)).isEqualTo(DensityZones.Density.YELLOW);
    assertThat(zones.count(DensityZones.Density.GREEN)).isEqualTo(142);
  }
}
