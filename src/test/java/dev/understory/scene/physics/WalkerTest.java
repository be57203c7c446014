package dev.understory.scene.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.Lands;
import dev.understory.core.Rng;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.scene.tour.Tour;
import dev.understory.terrain.Landscape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkerTest {
  private static final Vector3f EAST = Vector3f.UNIT_X;

  private static Walker on(Landscape land, float x, float z, Tree... trees) {
    Walker walker =
        new Walker(
            new GroundColliders(land, new Stand(land.ground().area(), List.of(trees))),
            new Vector3f(x, land.ground().heightAt(x, z), z));
    walker.step();
    return walker;
  }

  private static Landscape land(DoubleBinaryOperator height) {
    return Lands.dry(Lands.field(101, 1, height));
  }

  private static Vector3f go(Walker walker, Vector3f direction, boolean sprint, double seconds) {
    walker.steer(direction, sprint);
    for (int i = 0; i < seconds * 60; i++) {
      walker.step();
    }
    return walker.feet(new Vector3f());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.6, 1.0, 1.8})
  void standingStillStaysStill(double slope) {
    try (Walker walker = on(land((x, z) -> slope * x), 3.3f, 0.4f)) {
      assertThat(
              go(walker, Vector3f.ZERO, false, 5)
                  .distance(new Vector3f(3.3f, (float) (3.3 * slope), 0.4f)))
          .isLessThan(0.005f);
    }
  }

  @Test
  void itWalksAndSprintsAtItsSpeeds() {
    try (Walker walker = on(land((x, z) -> 0), -40, 0)) {
      float walked = go(walker, EAST, false, 5).x + 40;
      assertThat(walked).isCloseTo(5 * Walker.WALK_SPEED, within(0.3f));
      assertThat(go(walker, EAST, true, 5).x + 40 - walked)
          .isCloseTo(5 * Walker.SPRINT_SPEED, within(0.3f));
    }
  }

  @Test
  void itsFeetFollowTheVeryTrianglesThatTreesStandOnWithoutAHop() {
    Rng rng = new Rng(4);
    Landscape rough = Lands.dry(Lands.field(101, 2, (x, z) -> 1400 + rng.between(0, 1.1)));
    try (Walker walker = on(rough, -90, -70)) {
      for (int i = 0; i < 1500; i++) {
        Vector3f feet = go(walker, new Vector3f(0.8f, 0, 0.6f), true, 0.01);
        assertThat(feet.y).isCloseTo(rough.ground().heightAt(feet.x, feet.z), within(0.01f));
        assertThat(walker.grounded()).isTrue();
      }
      assertThat(walker.feet(new Vector3f()).x).isGreaterThan(50);
    }
  }

  @ParameterizedTest
  @CsvSource({"44, true", "48, false", "85, false"})
  void itClimbsUpToItsSlopeLimitAndJumpingIsNoWayRoundThat(double degrees, boolean climbs) {
    for (Vector3f course : List.of(EAST, new Vector3f(0.6f, 0, 0.8f))) {
      try (Walker walker =
          on(land((x, z) -> Math.max(0, x) * Math.tan(Math.toRadians(degrees))), -2, -40)) {
        float highest = 0;
        for (int i = 0; i < 20; i++) {
          highest = Math.max(highest, go(walker, course, true, 0.4).y);
          walker.jump();
        }
        assertThat(highest > 2).as("reached %s m", highest).isEqualTo(climbs);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, true", "0.3, true", "0.5, true", "0.7, false"})
  void itStepsOverStonesAndUpKerbsHoweverSteepTheirSides(double height, boolean passes) {
    DoubleBinaryOperator stone = (x, z) -> x > 0 && x < 0.4 ? height : 0;
    DoubleBinaryOperator kerb = (x, z) -> x > 0 ? height : 0;
    for (DoubleBinaryOperator shape : List.of(stone, kerb)) {
      try (Walker walker = on(Lands.dry(Lands.field(201, 0.0625f, shape)), -1.01f, 0)) {
        assertThat(go(walker, EAST, false, 1).x > 1).isEqualTo(passes);
      }
    }
  }

  @Test
  void aJumpRisesAboutAMetreAndComesDown() {
    try (Walker walker = on(land((x, z) -> 0), 0, 0)) {
      walker.jump();
      assertThat(go(walker, Vector3f.ZERO, false, 0.33).y).isBetween(0.8f, 1.1f);
      assertThat(go(walker, Vector3f.ZERO, false, 0.6).y).isCloseTo(0, within(0.005f));
    }
  }

  @Test
  void onlyTheTrunksNearTheWalkerHaveBodies() {
    Landscape land = land((x, z) -> 0);
    List<Tree> trees =
        IntStream.range(0, 400)
            .mapToObj(i -> new Tree(i, "birch", i % 20 * 5 - 47, 0, i / 20 * 5 - 47, 99, 1, 20, 3))
            .toList();
    Natives.load();
    GroundColliders colliders = new GroundColliders(land, new Stand(land.ground().area(), trees));
    PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
    for (int x = -40; x <= 40; x += 2) {
      colliders.gather(space, new Vector3f(x, 0, x));
      assertThat(space.countRigidBodies()).isBetween(9, 30);
    }
    colliders.release(space);
    assertThat(space.countRigidBodies()).isZero();
  }

  @Test
  void trunksAreSolid() {
    try (Walker walker =
        on(land((x, z) -> 0), -30, 0, new Tree(1, "scots-pine", 0, 0, 0, 99, 1, 20, 3))) {
      walker.steer(EAST, true);
      float nearest = 99;
      for (int i = 0; i < 400; i++) {
        walker.step();
        nearest = Math.min(nearest, walker.feet(new Vector3f()).length());
      }
      assertThat(nearest).isBetween(Walker.RADIUS, 1f);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,0,false", "-1,0,false", "0,1,true", "0,-1,true", "0.7,0.7,true", "-0.7,0.7,false"})
  void thereIsNoWayOffTheMap(float east, float south, boolean flying) {
    try (Walker walker = on(land((x, z) -> 0), 0, 0)) {
      walker.setFlying(flying);
      Vector3f feet = go(walker, new Vector3f(east, flying ? 0.5f : 0, south), true, 14);
      assertThat(Math.max(Math.abs(feet.x), Math.abs(feet.z))).isBetween(48f, 50f);
      assertThat(walker.rescues()).isZero();
    }
  }

  @Test
  void neitherADiveNorALongFallGoesThroughTheGround() {
    Landscape hills = Lands.dry(Lands.field(201, 10, (x, z) -> 90 * Math.sin(x / 60)));
    try (Walker walker = on(hills, -900, 0)) {
      walker.setFlying(true);
      assertThat(go(walker, Vector3f.UNIT_Y, true, 4).y).isGreaterThan(200);
      float lowest = Float.POSITIVE_INFINITY;
      for (int i = 0; i < 900; i++) {
        Vector3f feet = go(walker, new Vector3f(0.9f, -0.43f, 0), true, 0.01);
        lowest = Math.min(lowest, feet.y - hills.ground().heightAt(feet.x, feet.z));
      }
      assertThat(lowest)
          .as("it touched down, and no more")
          .isCloseTo(0, within(Walker.STEP_HEIGHT));
      go(walker, Vector3f.UNIT_Y, true, 4);
      walker.setFlying(false);
      Vector3f fallen = go(walker, Vector3f.ZERO, false, 25);
      assertThat(fallen.y).isCloseTo(hills.ground().heightAt(fallen.x, fallen.z), within(0.01f));
      assertThat(walker.rescues()).isZero();
    }
  }

  @Test
  void inDeepWaterItSwimsWithItsEyesDry() {
    try (Walker walker = on(Lands.flooded(Lands.field(101, 1, (x, z) -> -0.5 * x), 0), -5, 0)) {
      assertThat(go(walker, EAST, true, 8).x).isGreaterThan(20);
      assertThat(walker.eye(new Vector3f()).y).isBetween(0.2f, 0.5f);
    }
  }

  @Test
  void theFrameRateChangesNothing() {
    List<Vector3f> ends = new ArrayList<>();
    for (int rate : new int[] {5, 60, 144}) {
      try (Walker walker = on(land((x, z) -> 2 * Math.sin(x / 4)), -30, 0)) {
        walker.steer(EAST, true);
        walker.jump();
        walker.advance(Walker.STEP_SECONDS / 2);
        for (int frame = 0; frame < 4 * rate; frame++) {
          walker.advance(1f / rate);
        }
        ends.add(walker.feet(new Vector3f()));
      }
    }
    assertThat(ends).containsOnly(ends.get(0));
    assertThat(ends.get(0).x).isGreaterThan(-5);
  }

  @Test
  void aTourReportsAGoalBehindACliffAndAFallOffIt() {
    Landscape cliff = land((x, z) -> x > 0 ? 9 : 0);
    Colliders colliders = new GroundColliders(cliff, new Stand(cliff.ground().area(), List.of()));
    Vector3f low = new Vector3f(-9, 0, 0);
    Tour.Result result =
        Tour.walk(
            colliders,
            low,
            List.of(List.of(new Vector3f(9, 9, 0)), List.of(low)),
            1,
            Work.unwatched());
    assertThat(List.of(result.goals(), result.reached(), result.stuck(), result.falls()))
        .containsExactly(2, 1, 1, 1);
    assertThat(result.passed()).isFalse();
  }

  /** Flat ground with some boxes, each as its middle and half its size, and perhaps a ladder. */
  private static Walker among(Vector3f start, float ladderHeight, Vector3f... boxes) {
    Walker walker =
        new Walker(
            new Colliders() {
              @Override
              public boolean gather(PhysicsSpace space, Vector3f feet) {
                return true;
              }

              @Override
              public float rope(Vector3f feet, Vector3f store) {
                store.set(0, FastMath.clamp(feet.y, 0, ladderHeight), 0);
                return ladderHeight > 0 ? store.distance(feet) : Float.POSITIVE_INFINITY;
              }

              @Override
              public void release(PhysicsSpace space) {}
            },
            start);
    walker
        .space()
        .addCollisionObject(
            StaticBodies.fixed(new BoxCollisionShape(50, 1, 50), new Vector3f(0, -1, 0)));
    for (int i = 0; i < boxes.length; i += 2) {
      walker
          .space()
          .addCollisionObject(StaticBodies.fixed(new BoxCollisionShape(boxes[i + 1]), boxes[i]));
    }
    return walker;
  }

  /**
   * On rising ground a stone of a step's height stands this high over the feet when it is touched.
   */
  @ParameterizedTest
  @CsvSource({"0.68, 0.1, true", "0.68, 2, false", "0.8, 0.1, false"})
  void itRidesOverAStoneThatGrazesItsUndersideButNotOntoALedge(
      float height, float thickness, boolean passes) {
    try (Walker walker =
        among(
            new Vector3f(-2, 0, 0),
            0,
            new Vector3f(thickness / 2, height / 2, 0),
            new Vector3f(thickness / 2, height / 2, 9))) {
      assertThat(go(walker, EAST, false, 1.5).x > 2).isEqualTo(passes);
    }
  }

  @Test
  void itCrouchesUnderALowRoofAndStandsOnlyWhereThereIsRoom() {
    try (Walker walker =
        among(new Vector3f(-3, 0, 0), 0, new Vector3f(2, 2.4f, 0), new Vector3f(2, 1, 9))) {
      assertThat(go(walker, EAST, false, 2).x).as("upright").isNegative();
      walker.crouch(true);
      assertThat(go(walker, EAST, false, 1).x).isBetween(1f, 3f);
      walker.crouch(false);
      go(walker, Vector3f.ZERO, false, 1);
      assertThat(walker.eye(new Vector3f()).y).isBetween(1f, 1.3f);
      assertThat(go(walker, EAST, false, 3).x).isGreaterThan(5);
      assertThat(walker.eye(new Vector3f()).y).isCloseTo(Walker.EYE_HEIGHT, within(0.01f));
    }
  }

  @Test
  void itClimbsALadderHangsOnItAndCannotStepOffIntoTheAir() {
    try (Walker walker =
        among(
            new Vector3f(-0.3f, 0, 0), 9, new Vector3f(5.45f, 4.5f, 0), new Vector3f(5, 4.5f, 5))) {
      float height = go(walker, Vector3f.UNIT_Y, false, 2).y;
      assertThat(height).isBetween(4f, 6f);
      assertThat(go(walker, EAST.negate(), true, 2).distance(new Vector3f(0, height, 0)))
          .isLessThan(0.8f);
      assertThat(go(walker, Vector3f.UNIT_Y, false, 4).y).isBetween(9f, 9.8f);
      Vector3f onTop = go(walker, EAST, false, 1.5);
      assertThat(onTop.x).isGreaterThan(3);
      assertThat(onTop.y).isCloseTo(9, within(0.05f));
      assertThat(walker.holding()).isFalse();
    }
  }
}
