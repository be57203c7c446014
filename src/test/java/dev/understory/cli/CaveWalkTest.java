package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import dev.understory.Samples;
import dev.understory.cave.CaveGenerator;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.Caves;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.DeepCaves;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.scene.cave.CaveColliders;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.tour.CaveTour;
import dev.understory.scene.tour.Tour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real capsule in real caves. {@code -Dcave.seeds=10} walks ten seeds of each kind. */
class CaveWalkTest {
  private static final String ROOMS =
      """
      #############
      #....###....#
      #.....?.....#
      #....###....#
      #....########
      #############
      """;

  @TempDir Path folder;

  static List<Arguments> caves() {
    List<Arguments> caves = new ArrayList<>();
    for (CaveGenerator generator : Caves.GENERATORS) {
      for (CaveStyle style : CaveStyle.values()) {
        for (int seed = 1; seed <= Integer.getInteger("cave.seeds", 1); seed++) {
          caves.add(Arguments.of(generator.name(), Words.spell(style), seed));
        }
      }
    }
    return caves;
  }

  @ParameterizedTest
  @MethodSource("caves")
  void walkerReachesEveryCrystalAndTheExit(String generator, String style, int seed)
      throws IOException {
    assertAllReached(
        Outcome.of(
            "walk",
            "cave",
            "--json",
            "--seed",
            seed,
            "--set",
            "cave.generator=" + generator,
            "--set",
            "cave.style=" + style));
  }

  @ParameterizedTest
  @EnumSource(CaveStyle.class)
  void walkerClimbsToEveryGoalOfADeepCaveAndBackOut(CaveStyle style) {
    for (List<String> settings : DeepCaves.SMALL) {
      for (int seed = 1; seed <= Integer.getInteger("cave.seeds", 2); seed++) {
        Tour.Result walk = CaveTour.walk(DeepCaves.of(settings, style, seed), Work.unwatched());
        assertThat(walk).as("%s, seed %d", settings, seed).matches(Tour.Result::passed);
        assertThat(walk.goals()).isEqualTo(5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "huttes, no passage sizes",
    "p8, 111 that are too tight are widened",
    "sakany, made up"
  })
  void walkerClimbsThroughARealCave(String name, String note) throws IOException {
    Outcome outcome =
        Outcome.of(
            "walk", Samples.get("surveys/" + name + ".3d"), "--json", "--set", "cave.crystals=2");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains(note);
    assertThat(outcome.json().path("reached").asInt()).isEqualTo(4);
  }

  @Test
  void aPitchWithNoLadderFailsTheWalk() {
    Cave cave = DeepCaves.of(DeepCaves.SMALL.get(1), CaveStyle.SMOOTH, 1);
    CaveColliders rock = new CaveColliders(cave);
    Colliders unrigged =
        new Colliders() {
          @Override
          public boolean gather(PhysicsSpace space, Vector3f feet) {
            return rock.gather(space, feet);
          }

          @Override
          public void release(PhysicsSpace space) {
            rock.release(space);
          }
        };
    assertThat(CaveTour.walk(cave, unrigged, Work.unwatched()).passed()).isFalse();
  }

  @Test
  void walkerCrossesARealGameMap() throws IOException {
    assertAllReached(Outcome.of("walk", Samples.get("grids/dao_den312d.map"), "--json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "blocks"})
  void blockedPassageFailsTheWalk(String style) throws IOException {
    assertThat(walkRooms('.', style).status()).isZero();
    Outcome blocked = walkRooms('#', style);
    assertThat(blocked.status()).isOne();
    assertThat(blocked.out()).contains("falls: 0, stuck: 1");
  }

  @Test
  void caveTooLargeToWalkIsRefusedButCanBeBuilt() {
    Outcome walk = Outcome.of("walk", "cave", "--set", "cave.width=1025");
    assertThat(walk.status()).isEqualTo(2);
    assertThat(walk.err()).contains("limit of 1024 x 1024");
    assertThat(Outcome.of("build", "cave", "--set", "cave.width=1025", "--out", folder).status())
        .isZero();
  }

  private Outcome walkRooms(char passage, String style) throws IOException {
    Path map = Files.writeString(folder.resolve("rooms.txt"), ROOMS.replace('?', passage));
    return Outcome.of("walk", map, "--set", "cave.connect=none", "--set", "cave.style=" + style);
  }

  private static void assertAllReached(Outcome outcome) throws IOException {
    JsonNode walk = outcome.json();
    assertThat(walk.path("reached").asInt()).isEqualTo(Cave.CRYSTALS.fallback() + 1);
    assertThat(walk.path("falls").asInt(-1)).isZero();
    assertThat(walk.path("stuck").asInt(-1)).isZero();
    assertThat(walk.path("metres").asDouble()).isGreaterThan(300);
  }
}
