package dev.understory.scene.outdoor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Suppliers;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.sun.management.ThreadMXBean;
import dev.understory.core.Work;
import dev.understory.forest.Sowing;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.forest.TreeIndex;
import dev.understory.level.Daylight;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.Pipeline;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.outdoor.trees.UniqueTreesTest;
import dev.understory.scene.tour.FirstView;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;

@Tag("window")
class OutdoorSceneryIT {
  private static final Supplier<Outdoors> WILDERNESS =
      Suppliers.memoize(
          () ->
              World.of(Levels.open("wilderness").with(List.of("forest.size=100")))
                  .outdoors()
                  .orElseThrow());

  private static Studio studio;
  private static Outdoors pines;

  @BeforeAll
  static void open() {
    studio = new Studio(320, 120, 1);
    pines = World.of(Levels.open(Levels.DEFAULT)).outdoors().orElseThrow();
  }

  @AfterAll
  static void close() throws InterruptedException {
    studio.close();
  }

  private static OutdoorScenery scenery(Quality quality) {
    return new OutdoorScenery(
        studio.getAssetManager(),
        pines,
        Daylight.USUAL,
        RenderBudget.of(quality),
        Work.unwatched());
  }

  private static void stand(Camera camera, float x, float up, float z, Vector3f towards) {
    camera.setLocation(new Vector3f(x, pines.landscape().ground().heightAt(x, z) + up, z));
    camera.lookAtDirection(towards.normalize(), Vector3f.UNIT_Y);
  }

  private static void standAtStart(Camera camera, float up, Vector3f towards) {
    stand(camera, pines.landscape().start().x(), up, pines.landscape().start().z(), towards);
  }

  private static double changed(int[] before, int[] after) {
    return IntStream.range(0, before.length).filter(i -> before[i] != after[i]).count()
        / (double) before.length;
  }

  /** Each jump redraws the cached shadows round the eye, so these frames are dearer than most. */
  @ParameterizedTest
  @CsvSource({"LOW,300000,250", "MEDIUM,1500000,500"})
  void keepsToItsBudgetAllOverTheForest(Quality quality, int triangles, int calls)
      throws Exception {
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(scenery(quality), 0, 0.25f);
          Camera camera = scenery.camera();
          List<Tree> trees = pines.stand().trees();
          List<Integer> drawn = new ArrayList<>();
          List<Integer> called = new ArrayList<>();
          for (int i = 0; i < 10; i++) {
            Tree tree = trees.get(i * trees.size() / 8 % trees.size());
            boolean aerial = i % 4 == 3;
            Vector3f towards = new Vector3f(FastMath.sin(i), aerial ? -0.6f : 0, FastMath.cos(i));
            stand(camera, tree.x() + 2, aerial ? 400 : 1.7f, tree.z(), towards);
            if (i == 8) {
              Spot first = FirstView.of(pines);
              stand(
                  camera,
                  first.x(),
                  1.7f,
                  first.z(),
                  new Vector3f(first.aheadX(), 0, first.aheadZ()));
            } else if (i == 9) {
              // Along the edge, where the trees of two maps are in sight.
              Area map = pines.landscape().ground().area();
              stand(camera, map.east() - 1, 1.7f, map.south() - 1, new Vector3f(0, 0, -1));
            }
            scenery.supply();
            // Cascades take turns. Low, whose budget is tight, is followed through all of them at
            // each spot.
            do {
              studio.frame(scenery, 0);
              drawn.add(studio.count("Triangles"));
              called.add(studio.count("Objects"));
            } while (quality == Quality.LOW && !scenery.settled());
          }
          scenery.dispose();
          assertThat(drawn).allSatisfy(count -> assertThat(count).isBetween(20_000, triangles));
          assertThat(called).allSatisfy(count -> assertThat(count).isBetween(20, calls));
        });
  }

  /** Medium takes long in software, so it is added by {@code -Dbudget.medium=true}. */
  static Stream<Arguments> endlessBudgets() {
    return Stream.of(
            Arguments.of(Quality.LOW, 300_000, 250), Arguments.of(Quality.MEDIUM, 1_500_000, 500))
        .limit(Boolean.getBoolean("budget.medium") ? 2 : 1);
  }

  @ParameterizedTest
  @MethodSource("endlessBudgets")
  void drawsAnEndlessForestFarFromItsSquareWithinTheSameBudget(
      Quality quality, int triangles, int calls) throws Exception {
    Outdoors wild = WILDERNESS.get();
    Stand plot =
        wild.forest().standIn(new Area(299_000, -200_000, 299_500, -199_500), Work.unwatched());
    TreeIndex index = new TreeIndex(plot, 40);
    Tree tree =
        plot.trees().stream()
            .max(Comparator.comparingInt(one -> index.near(one.x(), one.z()).size()))
            .orElseThrow();
    Vector3f eye = new Vector3f(tree.x() + 2, tree.y() + 2, tree.z());
    OutdoorScenery built =
        new OutdoorScenery(
            studio.getAssetManager(),
            wild,
            Daylight.USUAL,
            RenderBudget.of(quality),
            Work.unwatched());
    built.expect(eye, Work.unwatched());
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(built, 0.5f, 1);
          scenery.camera().setLocation(eye);
          scenery.camera().lookAtDirection(Vector3f.UNIT_Y, Vector3f.UNIT_Z);
          scenery.supply();
          long crowns =
              Arrays.stream(studio.rightHalf(scenery))
                  .filter(abgr -> (abgr >> 8 & 0xff) > (abgr >> 16 & 0xff) + 10)
                  .count();
          assertThat(crowns).as("green pixels overhead").isGreaterThan(1000);
          for (int turn = 0; turn < 2; turn++) {
            scenery
                .camera()
                .lookAtDirection(
                    new Vector3f(FastMath.sin(3.2f * turn), 0, FastMath.cos(3.2f * turn)),
                    Vector3f.UNIT_Y);
            // Another hour has every shadow cast again.
            scenery.content().hour += 0.001;
            for (int frame = 0; frame < 4; frame++) {
              studio.frame(scenery, 0);

              assertThat(studio.count("Triangles")).isLessThan(triangles);
              assertThat(studio.count("Objects")).isLessThan(calls);
            }
          }
          scenery.dispose();
        });
  }

  @Test
  void aPaneIsUntouchedByItsNeighbourAndBothAreFreed() throws Exception {
    studio.run(
        () -> {
          long before = liveBuffersAndTextures();
          Studio.Pane right = studio.show(scenery(Quality.LOW), 0.5f, 1);
          standAtStart(right.camera(), 1.7f, Vector3f.UNIT_X);
          int[] alone = studio.rightHalf(right);
          Studio.Pane left = studio.show(scenery(Quality.LOW), 0, 0.5f);
          standAtStart(left.camera(), 90, Vector3f.UNIT_Z);
          studio.frame(left, 3);
          studio.frame(left, 0);
          assertThat(Arrays.stream(alone).distinct().count()).isGreaterThan(1000);
          assertThat(changed(alone, studio.rightHalf(right))).isZero();

          assertThat(liveBuffersAndTextures()).isGreaterThan(before + 100);
          left.dispose();
          right.dispose();
          assertThat(liveBuffersAndTextures()).isEqualTo(before);
        });
  }

  @Test
  void treesDerivedOnTheirOwnAreDrawnWhileTheirStandIsAndThenFreed() throws Exception {
    Outdoors grove = World.of(UniqueTreesTest.GROVE).outdoors().orElseThrow();
    Spot start = grove.landscape().start();
    studio.run(
        () -> {
          long before = liveBuffersAndTextures();
          OutdoorScenery derived =
              new OutdoorScenery(
                  studio.getAssetManager(),
                  grove,
                  Daylight.USUAL,
                  RenderBudget.of(Quality.LOW),
                  Work.unwatched());
          derived.deriveEachTree(Work.unwatched());
          Studio.Pane scenery = studio.show(derived, 0.5f, 1);
          Camera camera = scenery.camera();
          camera.setLocation(new Vector3f(start.x(), start.y() + 50, start.z() + 50));
          camera.lookAtDirection(new Vector3f(0, -1, -1).normalize(), Vector3f.UNIT_Y);
          int[] own = studio.rightHalf(scenery);
          scenery.content().stand = new Stand(grove.stand().area(), List.of());
          assertThat(changed(own, studio.rightHalf(scenery))).isGreaterThan(0.1);
          scenery.content().stand = grove.stand();
          assertThat(changed(own, studio.rightHalf(scenery))).isZero();
          scenery.dispose();
          assertThat(liveBuffersAndTextures()).isEqualTo(before);
        });
  }

  private static long liveBuffersAndTextures() {
    // jME deletes a hundred objects a frame.
    IntStream.range(0, 50).forEach(i -> studio.getRenderer().postFrame());
    return IntStream.range(1, 20_000).filter(GL15::glIsBuffer).count()
        + IntStream.range(1, 20_000).filter(GL11::glIsTexture).count();
  }

  @Test
  void showsTreesSeedsAndWindAsTheyAreGiven() throws Exception {
    Sowing sowing =
        (Sowing) Pipeline.startForest(Levels.open(Levels.DEFAULT), pines.site(), Work.unwatched());
    while (sowing.seeds().count() < 500) {
      sowing.step();
    }
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(scenery(Quality.LOW), 0.5f, 1);
          standAtStart(scenery.camera(), 500, new Vector3f(0, -1, -0.1f));
          int[] grown = studio.rightHalf(scenery);
          scenery.content().stand = sowing.snapshot();
          int[] young = studio.rightHalf(scenery);
          assertThat(changed(grown, young)).isGreaterThan(0.3);
          scenery.content().seeds = sowing.seeds();
          int[] seeding = studio.rightHalf(scenery);
          assertThat(changed(young, seeding)).isGreaterThan(0.005);
          scenery.content().wind = sowing.wind();
          assertThat(changed(seeding, studio.rightHalf(scenery))).isZero();
          scenery.content().windArrows = true;
          assertThat(changed(seeding, studio.rightHalf(scenery))).isGreaterThan(0.002);
          scenery.dispose();
        });
  }

  @Test
  void aStandThatCannotBeDrawnIsReportedOnceAndTheLastOneStays() throws Exception {
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(scenery(Quality.LOW), 0.5f, 1);
          standAtStart(scenery.camera(), 1.7f, Vector3f.UNIT_X);
          int[] before = studio.rightHalf(scenery);
          scenery.content().stand =
              new Stand(
                  pines.stand().area(), List.of(new Tree(0, "gone.lsys", 0, 0, 0, 1, 1, 9, 1)));
          assertThatThrownBy(scenery::supply).hasMessageContaining("gone.lsys");
          assertThat(changed(before, studio.rightHalf(scenery))).isZero();
          scenery.dispose();
        });
  }

  @Test
  void theForestGoesOnPastTheEdgeOfTheMap() throws Exception {
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(scenery(Quality.LOW), 0.5f, 1);
          Area map = pines.landscape().ground().area();
          stand(scenery.camera(), map.east(), 150, 0, new Vector3f(1, -0.7f, 0));
          int[] wooded = studio.rightHalf(scenery);
          scenery.content().stand = new Stand(map, List.of());
          int[] felled = studio.rightHalf(scenery);
          scenery.dispose();

          assertThat(changed(wooded, felled)).isGreaterThan(0.5);
        });
  }

  @Test
  void aSteadyFrameAllocatesNextToNothing() throws Exception {
    studio.run(
        () -> {
          Studio.Pane scenery = studio.show(scenery(Quality.LOW), 0, 0.25f);
          standAtStart(scenery.camera(), 1.7f, Vector3f.UNIT_X);
          studio.rightHalf(scenery);
          studio.frame(scenery, 0);
          ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
          long before = threads.getCurrentThreadAllocatedBytes();
          studio.frame(scenery, 0.016f);
          long bytes = threads.getCurrentThreadAllocatedBytes() - before;
          scenery.dispose();
          assertThat(bytes).isLessThan(32_000);
        });
  }
}
