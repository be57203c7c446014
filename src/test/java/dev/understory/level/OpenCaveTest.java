package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import dev.understory.Lands;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.CaveCheck;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.cave.volume.DeepCaves;
import dev.understory.core.Work;
import dev.understory.mesh.GroundMesher;
import dev.understory.mesh.OpeningMeshes;
import dev.understory.mesh.TriangleMesh;
import dev.understory.scene.tour.CaveTour;
import dev.understory.scene.tour.Tour;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A cave that is walked into from its land. */
class OpenCaveTest {
  private static Level level(int seed, List<String> cave) {
    return new Level("open", seed)
        .with(
            List.of(
                "terrain.width=97",
                "terrain.height=97",
                "terrain.amplitude=14",
                "terrain.frequency=7",
                "terrain.water_level=-99",
                "forest.placer=none",
                "undergrowth.placer=none",
                "cave.open_mouth=true"))
        .with(cave);
  }

  static Stream<Arguments> caves() {
    return Stream.of(
        Arguments.of(1, List.of("cave.width=16", "cave.height=16", "cave.crystals=2")),
        Arguments.of(
            2,
            List.of(
                "cave.generator=digger",
                "cave.width=16",
                "cave.height=16",
                "cave.style=blocks",
                "cave.crystals=2")),
        Arguments.of(
            5,
            List.of(
                "terrain.cell_size=10",
                "terrain.detail=1",
                "cave.width=16",
                "cave.height=16",
                "cave.crystals=1")),
        Arguments.of(3, DeepCaves.SMALL.get(0)),
        Arguments.of(4, DeepCaves.SMALL.get(1)));
  }

  @ParameterizedTest
  @MethodSource("caves")
  void theWalkerGoesInFromTheLandAndComesOutAgain(int seed, List<String> cave) {
    World world = World.of(level(seed, cave));
    OpenCave open = OpenCave.of(world).orElseThrow();
    assertThat(CaveCheck.of(open.cave())).matches(CaveCheck.Result::passed);
    Tour.Result walk = CaveTour.walk(open, world.outdoors().orElseThrow(), Work.unwatched());
    assertThat(walk).matches(Tour.Result::passed);
    assertThat(walk.goals()).isEqualTo(open.cave().crystals().size() + 3);
  }

  @ParameterizedTest
  @MethodSource("caves")
  void itsAirMeetsTheGroundOnlyAtTheKnoll(int seed, List<String> cave) {
    World world = World.of(level(seed, cave));
    OpenCave open = OpenCave.of(world).orElseThrow();
    CaveOpening opening = open.opening();
    Cave.Box box = open.cave().bounds();
    int inTheHole = 0;
    for (float z = box.least().z; z < box.most().z; z += 0.5f) {
      for (float x = box.least().x; x < box.most().x; x += 0.5f) {
        Vector3f at = opening.origin().add(x, 0, z);
        at.y = world.outdoors().orElseThrow().landscape().surface().heightAt(at.x, at.z);
        if (open.cave().rock().density(x, at.y - opening.origin().y, z) > 0) {
          boolean beforeTheDoor = opening.ahead(at.x, at.z) > 3 && at.distance(opening.sill()) < 8;
          assertThat(beforeTheDoor || opening.isInTheHole(at.x, at.z)).as("air at %s", at).isTrue();
          inTheHole += beforeTheDoor ? 0 : 1;
        }
      }
    }
    assertThat(inTheHole).isPositive();
  }

  @Test
  void exportedGroundLosesTheHoleAndNothingElse() {
    CaveOpening opening = new CaveOpening(1, 2, 0.7f, (x, z) -> 0);
    HeightField field = Lands.field(9, 30, (x, z) -> 0);
    TriangleMesh holed =
        OpeningMeshes.holed(
            GroundMesher.tile(field, 0, 0, 8), new Vector3f(-120, 0, -120), opening);
    double area = 0;
    float[] at = holed.positions();
    for (int i = 0; i < holed.indices().length; i += 3) {
      int a = 3 * holed.indices()[i];
      int b = 3 * holed.indices()[i + 1];
      int c = 3 * holed.indices()[i + 2];
      area +=
          ((double) (at[b + 2] - at[a + 2]) * (at[c] - at[a])
                  - (double) (at[b] - at[a]) * (at[c + 2] - at[a + 2]))
              / 2;
    }
    // A superellipse of the fourth power fills 92.7 % of its box.
    assertThat(240 * 240 - area).isCloseTo(0.927 * 5.6 * 9.2, within(1.0));
  }

  @Test
  void aLevelThatDoesNotAskForItKeepsItsCaveApart() {
    assertThat(OpenCave.of(World.of(level(1, List.of("cave.open_mouth=false"))))).isEmpty();
  }

  @Test
  void formatTwoOpensItUnasked(@TempDir Path folder) throws IOException {
    for (int format = 1; format <= 2; format++) {
      Path file =
          Files.writeString(folder.resolve("hill.toml"), "format = " + format + "\n[cave]\n");
      assertThat(LevelFile.read(file).settings(Section.CAVE).get(Cave.OPEN_MOUTH))
          .isEqualTo(format == 2);
    }
  }
}
