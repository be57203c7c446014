package dev.understory.forest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.terrain.Area;
import dev.understory.terrain.Landscape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForestTilesTest {
  private static final Work ALONE = Work.unwatched(1);
  private static final Area PLOT = new Area(-300, -300, 300, 300);
  private static final Landscape PLAIN = Lands.dry(Lands.field(401, 20, (x, z) -> 0.002 * x));
  private static final Settings MAP =
      Settings.DEFAULTS.with(Site.EXTENT, Site.Extent.MAP).with(Site.CLEARING, 0.0);
  private static final Settings UNIFORM = MAP.with(PlacerInputs.ECOLOGY, 0.0);

  static Stream<Placer> placers() {
    return Stream.of(
        new SeedAgents(), new Scatter(), new DartThrowing(), new Dither(), new RandomPlacer());
  }

  private static Site site(Settings settings) {
    return new Site(PLAIN, settings, Settings.DEFAULTS, List.of(), new Rng(3));
  }

  private static ForestTiles tiles(Placer placer, Settings settings, int cachedTrees) {
    return new ForestTiles(site(settings), placer, settings, new Rng(5), cachedTrees);
  }

  @ParameterizedTest
  @MethodSource("placers")
  void aTreeIsTheSameWhateverTheOrderThreadsAndCache(Placer placer) {
    Stand whole = tiles(placer, MAP, 1_000_000).standIn(PLOT, Work.unwatched(3));
    ForestTiles forgetful = tiles(placer, MAP, 3000);
    Set<Tree> pieced = new HashSet<>();
    for (Area part :
        List.of(
            new Area(17, 3, 300, 300), new Area(-300, -300, 300, 3), new Area(-300, 3, 17, 300))) {
      pieced.addAll(forgetful.standIn(part, ALONE).trees());
    }
    assertThat(whole.trees()).hasSizeGreaterThan(1000).hasSameSizeAs(pieced);
    assertThat(pieced.equals(Set.copyOf(whole.trees()))).isTrue();
    assertThat(whole.trees().stream().map(Tree::id).distinct().count()).isEqualTo(pieced.size());
    assertThat(forgetful.cachedTrees()).isLessThanOrEqualTo(3000);
  }

  @ParameterizedTest
  @MethodSource("placers")
  void theLeastDistanceHoldsAndNoLineOfTilesIsThinnerOrThicker(Placer placer) {
    Stand stand = tiles(placer, UNIFORM, 1_000_000).standIn(new Area(-384, -384, 384, 384), ALONE);
    double least = placer.leastDistance(site(UNIFORM), UNIFORM);
    TreeIndex index = new TreeIndex(stand, least + 1);
    for (Tree tree : stand.trees()) {
      for (Tree other : index.near(tree.x(), tree.z())) {
        if (other.id() >> 15 != tree.id() >> 15) {
          assertThat(Math.hypot(other.x() - tree.x(), other.z() - tree.z()))
              .isGreaterThanOrEqualTo(least);
        }
      }
    }
    double strip = 12;
    long onLines =
        stand.trees().stream()
            .mapToLong(
                tree ->
                    Stream.of(tree.x(), tree.z())
                        .filter(at -> Math.abs(Math.IEEEremainder(at, ForestTiles.TILE)) < strip)
                        .count())
            .sum();
    assertThat(onLines / (2 * stand.trees().size() * 2 * strip / ForestTiles.TILE))
        .isBetween(0.88, 1.08);
  }

  @Test
  void evenAPlainHasGladesAndYoungStands() {
    StandMosaic mosaic = site(MAP).mosaic();
    List<StandMosaic.Conditions> spots =
        IntStream.range(0, 2500)
            .mapToObj(i -> mosaic.at(i % 50 * 150 - 3700, i / 50 * 150 - 3700))
            .toList();
    assertThat(spots.stream().filter(spot -> spot.stocking() < 0.1).count()).isBetween(50L, 600L);
    assertThat(spots.stream().filter(spot -> spot.stocking() > 0.8).count()).isGreaterThan(1000);
    assertThat(spots.stream().filter(spot -> spot.maturity() < 0.7).count()).isBetween(100L, 1000L);
  }

  @Test
  void theEstimatedCanopyAgreesWithTheTreesThatAreSownLater() {
    ForestTiles tiles = tiles(new SeedAgents(), MAP, 1_000_000);
    CanopyEstimate estimate = new CanopyEstimate(site(MAP), tiles.standIn(PLOT, ALONE));
    double error = 0;
    double sown = 0;
    for (int i = 0; i < 48; i++) {
      Area plot =
          new Area(1000 + i % 8 * 128, 900 + i / 8 * 128, 1128 + i % 8 * 128, 1028 + i / 8 * 128);
      double crowns =
          tiles.standIn(plot, ALONE).trees().stream()
              .mapToDouble(tree -> Math.PI * Math.pow(tree.crownRadius() / 128, 2))
              .sum();
      double expected =
          IntStream.range(0, 64)
              .mapToDouble(
                  at ->
                      estimate.crownsAt(
                          plot.west() + 8 + at % 8 * 16,
                          plot.north() + 8 + at / 8 * 16,
                          new double[1]))
              .average()
              .orElseThrow();
      error += Math.abs(expected - crowns);
      sown += crowns;
    }
    assertThat(error / sown).isLessThan(0.2);
  }
}
