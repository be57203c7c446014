package dev.understory.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.Work;
import dev.understory.forest.DensityZones.Density;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  @Test
  void aSpreadHasInterpolatedQuartilesAndTheSampleDeviation() {
    SummaryStatistics spread = SummaryStatistics.of(9, 1, 4, 2);
    assertThat(spread)
        .isEqualTo(new SummaryStatistics(4, 1, 1.75, 3, 5.25, 9, 4, Math.sqrt(38 / 3.0)));
    assertThat(SummaryStatistics.of(5)).isEqualTo(new SummaryStatistics(1, 5, 5, 5, 5, 5, 5, 0));
  }

  @ParameterizedTest
  @CsvSource({"0, 100", "0.3, 0.7", "88, 88", "0, 0", "-12, 4031", "99.97, 100"})
  void aScaleCoversItsValuesWithAFewTicks(double min, double max) {
    ChartAxis scale = ChartAxis.linear(min, max);
    assertThat(scale.ticks()).hasSizeBetween(2, 8).isSorted();
    assertThat(List.of(scale.share(min), scale.share(max)))
        .allSatisfy(share -> assertThat(share).isBetween(-1e-9, 1 + 1e-9));
  }

  @Test
  void aLogarithmicScaleSpacesPowersOfTenEvenly() {
    ChartAxis scale = ChartAxis.powersOfTen(0.02, 7);
    assertThat(scale.ticks()).containsExactly(0.01, 0.1, 1.0, 10.0);
    assertThat(scale.share(0.1)).isCloseTo(1 / 3.0, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "12, WITHIN_TOLERANCE",
    "13.5, TOO_CLOSE_TO_CALL",
    "14.1, DOES_NOT_REPRODUCE",
    "5, DOES_NOT_REPRODUCE"
  })
  void aClaimIsJudgedByItsToleranceAndTheErrorOfTheRuns(double measured, Claim.Verdict verdict) {
    assertThat(new Claim("", "", "10", 8, 12, measured, 1).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"98, 93.1 to 102.9", "4, 3.5 to 4.5", "0.7, 0.65 to 0.75"})
  void aPublishedNumberMustBeMetToATwentiethOrToItsLastDigit(double published, String needed) {
    assertThat(Claim.near("", "", published, 0, 0).tolerance()).isEqualTo(needed);
  }

  @ParameterizedTest
  @CsvSource({"50, 40 to 60", "100, 100", "0, 0"})
  void aPublishedShareIsAsExactAsItsRunsMakeIt(double published, String needed) {
    assertThat(Claim.share("", "", published, 100, SummaryStatistics.of(0)).tolerance())
        .isEqualTo(needed);
  }

  @Test
  void zonePatternsCountNeighboursAcrossSidesOnly(@TempDir Path folder) throws IOException {
    // One red in a corner beside a green; a pair; and one that touches the pair only at a corner.
    String top =
        "# north\n"
            + "RGYYYYYYYYYY\n"
            + "y,y,y,y,y,y,y,y,y,y,y,y\n"
            + "YYYYRRYYYYYY\n"
            + "YYYYYYRYYYYG\n"
            + "RYYYYYYYYYYY\n";
    ZonePattern pattern =
        ZonePattern.read(Files.writeString(folder.resolve("a"), top + "YYYYYYYYYYYY\n".repeat(7)));
    assertThat(pattern.count(Density.RED)).isEqualTo(5);
    assertThat(pattern.loneRed()).isEqualTo(3);
    assertThat(pattern.redBesideGreen()).isEqualTo(1);
    assertThat(pattern.matching(new ZonePattern(Collections.nCopies(144, Density.YELLOW))))
        .isEqualTo(137);
  }

  @Test
  void cancellingStopsARunThatIsUnderWay() {
    Work work = Work.unwatched(1);
    AtomicInteger reports = new AtomicInteger();
    Trials.Trial<String, String> cancelling =
        (row, seed, alone) -> {
          work.cancel();
          alone.report("", 0);
          return row + reports.incrementAndGet();
        };
    assertThatThrownBy(() -> new Trials(5, 1).run(List.of("a"), cancelling, work))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).hasValue(0);
  }
}
