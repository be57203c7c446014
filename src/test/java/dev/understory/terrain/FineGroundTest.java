package dev.understory.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.level.FormatDefaults;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FineGroundTest {
  private static final Settings SECOND =
      FormatDefaults.of(Section.TERRAIN, 2)
          .with(Landscape.VIEWPOINT, false)
          .with(Landscape.WATER_LEVEL, OptionalDouble.of(-500));

  /**
   * A valley that falls to the east, between walls that end as cliffs, with a level lake at 100 m.
   */
  private static final HeightField VALLEY =
      Lands.field(
          81,
          40,
          (x, z) ->
              Math.hypot(x, z) < 330
                  ? 100
                  : 100 - 0.05 * (x < 0 ? x : Math.max(0, x - 330)) + z * z / 2000);

  private static Landscape valley(Settings settings) {
    return Landscape.of(
        VALLEY, settings.with(Landscape.STREAMS, 60.0), new Rng(1), Work.unwatched(1));
  }

  private static Landscape endless() {
    return Landscape.endless(
        SECOND.with(Landscape.WATER_LEVEL, OptionalDouble.of(0)).with(Landscape.STREAMS, 40.0),
        new Rng(4),
        Work.unwatched(1));
  }

  @Test
  void reliefIsAddedAndTheSurveyedShapeStays() {
    GroundGrid fine = valley(SECOND).surface();
    assertThat(fine.cellSize()).isBetween(0.9f, 1.8f);
    Rng rng = new Rng(2);
    DoubleSummaryStatistics added = new DoubleSummaryStatistics();
    for (int i = 0; i < 20_000; i++) {
      double x = rng.between(-1500, 1500);
      double z = rng.between(500, 1500);
      added.accept(fine.heightAt(x, z) - VALLEY.heightAt(x, z));
    }
    assertThat(added.getAverage()).isBetween(-0.5, 0.5);
    assertThat(Math.max(added.getMax(), -added.getMin())).isBetween(4.0, 0.75 * VALLEY.cellSize());
  }

  @Test
  void withNoDetailOnlyTheStreamsShapeTheGround() {
    Landscape land = valley(SECOND.with(Landscape.DETAIL, 0.0));
    assertThat(land.ground().heightAt(-700.3, 301.7))
        .isCloseTo(VALLEY.heightAt(-700.3, 301.7), within(0.001f));
  }

  @Test
  void aPointIsTheSameWhateverWasAskedBefore() {
    GroundGrid used = valley(SECOND).surface();
    // These all share one place in the cache.
    List<Float> forwards =
        IntStream.range(0, 16).mapToObj(i -> used.at(7 + i % 4 * 512, 9 + i / 4 * 512)).toList();
    GroundGrid fresh = valley(SECOND).surface();
    for (int i = 15; i >= 0; i--) {
      assertThat(fresh.at(7 + i % 4 * 512, 9 + i / 4 * 512)).isEqualTo(forwards.get(i));
    }
    assertThat(forwards).doesNotHaveDuplicates();
  }

  @Test
  void aLakeIsLevelAndHasAShoreAllRound() {
    Landscape land = valley(SECOND);
    for (double turn = 0.5; turn < 5.8; turn += 0.02) {
      double range = 0;
      while (land.water().depthAt(range * Math.cos(turn), range * Math.sin(turn)) > 0.9) {
        assertThat(land.water().surfaceAt(range * Math.cos(turn), range * Math.sin(turn)))
            .isCloseTo(100, within(0.05f));
        range += 0.5;
      }
      assertThat(range).isBetween(280.0, 380.0);
    }
  }

  @Test
  void aNarrowStreamLeavesTheLakeUnbrokenAndNeverRises() {
    Landscape land = valley(SECOND);
    float level = 100;
    for (int x = 560; x < 1500; x += 3) {
      int east = x;
      int[] wet = IntStream.range(-60, 60).filter(z -> land.water().depthAt(east, z) > 0).toArray();
      assertThat(wet.length).as("metres of water at x = %d", x).isBetween(2, 25);
      float surface = land.water().surfaceAt(x, wet[wet.length / 2]);
      assertThat(surface).isLessThan(level + 0.02f);
      level = surface;
    }
  }

  @Test
  void onAFineMapALakeSpillsOnlyIfOutflowsAreOn() {
    HeightField field =
        Lands.field(
            201,
            2,
            (x, z) ->
                Math.hypot(x, z) < 70
                    ? 10
                    : 10.3 - 0.05 * (x < 0 ? x : Math.max(0, x - 72)) + Math.abs(z) / 8);
    for (boolean outflows : new boolean[] {false, true}) {
      Water water =
          Landscape.of(
                  field,
                  SECOND.with(Landscape.STREAMS, 5.0).with(Landscape.OUTFLOWS, outflows),
                  new Rng(1),
                  Work.unwatched(1))
              .water();
      assertThat(water.lakes()).hasSize(1);
      assertThat(water.depthAt(90, 0) > 0).isEqualTo(outflows);
    }
  }

  @Test
  void theTilesOfAnEndlessLandAgreeOnAllThatTheyShare() {
    EndlessLand land = (EndlessLand) ((FineGround) endless().surface()).land();
    int edge = 40 * EndlessTile.CELLS;
    EndlessTile own = new EndlessTile(land, edge, edge);
    EndlessTile shifted = new EndlessTile(land, edge + EndlessTile.CELLS / 2, edge + 1);
    int lakes = 0;
    int streams = 0;
    for (int row = edge + 1; row < edge + EndlessTile.CELLS; row++) {
      for (int column = edge + EndlessTile.CELLS / 2; column < edge + EndlessTile.CELLS; column++) {
        List<List<Double>> seen = new ArrayList<>();
        for (EndlessTile tile : List.of(own, shifted)) {
          GroundSample sample = new GroundSample();
          sample.height = tile.height(column, row);
          tile.streams.carve(land.x(column) + 9, land.z(row) + 9, 1, 1, sample);
          seen.add(
              List.of(
                  sample.height,
                  sample.water,
                  (double) tile.lakeLevel(column, row),
                  (double) tile.moisture(column, row)));
        }
        assertThat(seen.get(1)).isEqualTo(seen.get(0));
        lakes += seen.get(0).get(2).isNaN() ? 0 : 1;
        streams += seen.get(0).get(1) == 0 ? 0 : 1;
      }
    }
    assertThat(List.of(lakes, streams)).allMatch(count -> count > 50);
  }

  @Test
  void aNamedStartIsOnTheNearestFitGround() {
    Spot asked = valley(SECOND.with(Landscape.START, List.of(600.0, 1700.0))).start();
    assertThat(Math.hypot(asked.x() + 1000, asked.z() + 100)).isLessThan(3);
    Landscape inTheLake = valley(SECOND.with(Landscape.START, List.of(1600.0, 1850.0)));
    assertThat(inTheLake.water().depthAt(inTheLake.start().x(), inTheLake.start().z()))
        .isNegative();
    assertThat(Math.hypot(inTheLake.start().x(), inTheLake.start().z() + 250)).isLessThan(130);
    assertThatThrownBy(() -> valley(SECOND.with(Landscape.START, List.of(-50.0, 0.0))))
        .hasMessageContaining("lies off the map, which reaches from [0, 0] to [3200, 3200]");
  }

  @Test
  void theViewpointFacesALoneMountainFromAfar() {
    HeightField cone =
        Lands.field(201, 150, (x, z) -> 3000 * Math.exp(-Math.hypot(x - 4000, z + 2000) / 4000));
    Spot start =
        Landscape.of(cone, SECOND.with(Landscape.VIEWPOINT, true), new Rng(1), Work.unwatched(2))
            .start();
    double range = Math.hypot(4000 - start.x(), -2000 - start.z());
    assertThat(range).isBetween(5000.0, 20_000.0);
    assertThat(((4000 - start.x()) * start.aheadX() + (-2000 - start.z()) * start.aheadZ()) / range)
        .isGreaterThan(0.97);
  }

  @Test
  void anExportsInsetHasTheFineGroundUnderItsAreaAndMeetsTheCoarseMesh() {
    Landscape land = valley(SECOND);
    Area area = new Area(-900, 700, -700, 850);
    GroundPart inset = GroundPart.inset(land.surface(), land.ground(), area, 1_000_000);
    HeightField field = inset.field();
    Rng rng = new Rng(3);
    for (int i = 0; i < 200; i++) {
      double x = rng.between(area.west(), area.east());
      double z = rng.between(area.north(), area.south());
      assertThat(field.heightAt(x - inset.east(), z - inset.south()))
          .isCloseTo(land.ground().heightAt(x, z), within(0.01f));
      float edge = inset.area().north();
      assertThat(field.heightAt(x - inset.east(), edge - inset.south()))
          .isCloseTo(VALLEY.heightAt(x, edge), within(0.01f));
    }
  }
}
