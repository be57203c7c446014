package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.cave.CavePreset;
import dev.understory.core.Work;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.Stand;
import dev.understory.terrain.Area;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the generators where they are, by the studies' own runs. The bounds here catch regressions;
 * whether a published figure reproduces is for {@link Claim} to say.
 */
class PublishedFiguresTest {
  private static final Trials THOUSAND = new Trials(1000, 1);

  private static RowsBySize<CaveStudy.Measurement> caves;
  private static RowsBySize<TerrainStudy.Measurement> terrain;
  private static List<ForestStudy.Row> forests;

  @BeforeAll
  static void runThem() {
    Work work = Work.unwatched();
    caves =
        CaveStudy.measure(
            List.of(CavePreset.CELLULAR, CavePreset.DLA, CavePreset.DIGGER), THOUSAND, work);
    terrain = TerrainStudy.measure(List.of(false), THOUSAND, work);
    forests = ForestStudy.measure(new Trials(20, 1), ForestGround.flat(), work);
  }

  // The digger's published figures do not reproduce: its rows are those of a separate prototype.
  @ParameterizedTest
  @CsvSource({
    "cellular, 32, 57.2, 3.5, 18, 34", "cellular, 64, 63.8, 3.5, 0, 6",
        "cellular, 128, 66.5, 3.5, 0, 1",
    "dla, 32, 40.8, 2.5, 100, 100", "dla, 64, 35.6, 2.5, 100, 100", "dla, 128, 32, 2.5, 100, 100",
    "digger, 32, 79.9, 3, 66, 82", "digger, 64, 76.4, 3, 35, 51", "digger, 128, 70.2, 3, 13, 29"
  })
  void cavesHaveTheirFloorAndAreConnectedAsOften(
      String name, int size, double floor, double tolerance, double least, double most) {
    RowsBySize.Row<CaveStudy.Measurement> row = caves.row(name, size);
    assertThat(row.spread(CaveStudy.Measurement::floor).mean()).isCloseTo(floor, within(tolerance));
    assertThat(row.spread(CaveStudy.Measurement::connectedPercent).mean()).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({
    "value-noise, 101, 92, 2.5", "value-noise, 151, 92, 2.5", "value-noise, 201, 91, 2.5",
    "diamond-square, 101, 70, 5", "diamond-square, 151, 90, 5", "diamond-square, 201, 82, 5"
  })
  void terrainIsAsTraversableAsPublished(String name, int size, double mean, double tolerance) {
    assertThat(terrain.row(name, size).spread(TerrainStudy.Measurement::traversable).mean())
        .isCloseTo(mean, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "290, 45, GREEN, 8, 35",
    "290, 45, YELLOW, 52, 80",
    "290, 45, RED, 48, 66",
    "100, 45, RED, 0, 25",
    "600, 45, RED, 85, 110",
    "600, 25, RED, 0, 15",
    "150, 65, RED, 45, 144"
  })
  void forestsHaveTheirZones(int seeds, int lifetime, Density density, double least, double most) {
    assertThat(forest(seeds, lifetime).atEnd(density).mean()).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({
    "290 / 45, red zones, WITHIN_TOLERANCE",
    "100 / 45, red zones, DOES_NOT_REPRODUCE",
    "600 / 45, red zones, WITHIN_TOLERANCE",
    "600 / 25, trees, DOES_NOT_REPRODUCE",
    "150 / 65, red zones, TOO_CLOSE_TO_CALL"
  })
  void aVerdictIsOnThePublishedFigure(String row, String measure, Claim.Verdict verdict) {
    assertThat(ForestStudy.claims(forests))
        .filteredOn(claim -> claim.row().equals(row) && claim.measure().equals(measure))
        .extracting(Claim::verdict)
        .containsExactly(verdict);
  }

  @Test
  void theUsualForestMeetsNoClaimThatIsMadeOfAnother() {
    assertThat(ForestStudy.claims(Collections.nCopies(5, forest(290, 45))))
        .filteredOn(claim -> claim.verdict() == Claim.Verdict.WITHIN_TOLERANCE)
        .extracting(Claim::published)
        .containsExactly("11 to 24", "65 to 74", "50 to 60");
  }

  @Test
  void fewSeedsAndLongLivesLeaveMoreOpenGround() {
    assertThat(forest(150, 65).atEnd(Density.GREEN).mean())
        .isGreaterThan(forest(290, 45).atEnd(Density.GREEN).mean());
  }

  @Test
  void greenLeadsAtFirstAndIsLastAtTheEnd() {
    ForestStudy.Row usual = forest(290, 45);
    assertThat(usual.at(1)).allMatch(census -> census.seconds() == 200);
    assertThat(
            SummaryStatistics.of(usual.at(1), census -> census.zones().count(Density.GREEN)).mean())
        .isGreaterThan(72);
    assertThat(usual.atEnd(Density.GREEN).mean()).isLessThan(usual.atEnd(Density.RED).mean());
  }

  @Test
  void aForestBeginsWithOneTreeInTheMiddleOfItsSquare() {
    Stand first =
        ForestStudy.start(ForestStudy.SETUPS.get(0), ForestGround.flat(), 3, Work.unwatched())
            .snapshot();
    assertThat(first.area()).isEqualTo(new Area(-400, -400, 400, 400));
    assertThat(first.trees()).hasSize(1).allMatch(tree -> tree.x() == 0 && tree.z() == 0);
  }

  @Test
  void equalReliefGivesEveryMapTheSameDeviationOfHeight() {
    for (var row : TerrainStudy.measure(List.of(true), new Trials(3, 1), Work.unwatched()).all()) {
      assertThat(row.runs())
          .allSatisfy(
              run -> assertThat(run.relief()).isCloseTo(TerrainStudy.EQUAL_RELIEF, within(1e-3)));
    }
  }

  private static ForestStudy.Row forest(int seeds, int lifetime) {
    return forests.get(ForestStudy.SETUPS.indexOf(new ForestStudy.Setup(seeds, lifetime)));
  }
}
