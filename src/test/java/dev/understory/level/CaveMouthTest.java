package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.cave.volume.MouthRock;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.mesh.MouthMesh;
import dev.understory.scene.physics.Colliders;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.scene.physics.MouthColliders;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.tour.LandTour;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaveMouthTest {
  private static Level level(int seed, String... more) {
    return Levels.open("pine-forest")
        .withSeed(seed)
        .with(
            List.of(
                "terrain.width=129",
                "terrain.height=129",
                "terrain.amplitude=14",
                "forest.duration=150"))
        .with(List.of(more));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void mouthStandsDryInAClearingAndCanBeWalkedInto(int seed) {
    Outdoors outdoors = World.of(level(seed)).outdoors().orElseThrow();
    CaveMouth mouth = outdoors.mouth().orElseThrow();
    Spot centre = mouth.centre();
    assertThat(outdoors.landscape().water().depthAt(mouth.doorstep().x(), mouth.doorstep().z()))
        .isNegative();
    assertThat(outdoors.stand().trees())
        .isNotEmpty()
        .noneMatch(
            tree -> Math.hypot(tree.x() - centre.x(), tree.z() - centre.z()) < CaveMouth.SURROUND);
    for (Spot spot : List.of(centre, mouth.doorstep())) {
      assertThat(outdoors.undergrowth().tileAt(spot))
          .isNotEmpty()
          .noneMatch(
              plant -> Math.hypot(plant.x() - centre.x(), plant.z() - centre.z()) < MouthRock.DOOR);
    }
    assertThat(LandTour.walk(outdoors, Work.unwatched()).passed()).isTrue();
  }

  @Test
  void knollIsSolidFromBehind() {
    Outdoors outdoors = World.of(level(1, "forest.placer=none")).outdoors().orElseThrow();
    Spot centre = outdoors.mouth().orElseThrow().centre();
    HeightField ground = outdoors.landscape().ground();
    Vector3f ahead = new Vector3f(centre.aheadX(), 0, centre.aheadZ());
    Vector3f feet = ahead.mult(-CaveMouth.SURROUND).addLocal(centre.x(), 0, centre.z());
    Colliders solids =
        new MouthColliders(
            new GroundColliders(outdoors.landscape(), outdoors.stand()),
            MouthMesh.of(ground, centre));
    try (Walker walker = new Walker(solids, feet.setY(ground.heightAt(feet.x, feet.z)))) {
      walker.steer(ahead, false);
      for (int step = 0; step < 240; step++) {
        walker.step();
        walker.feet(feet);
        assertThat(Math.hypot(feet.x - centre.x(), feet.z - centre.z())).isGreaterThan(4);
      }
    }
  }

  @Test
  void landWithNoRoomForAMouthSaysSo() {
    Job<World> job =
        Job.start(1, work -> Pipeline.build(level(1, "terrain.width=6", "terrain.height=6"), work));
    assertThat(job.result().outdoors().orElseThrow().mouth()).isEmpty();
    assertThat(job.notes()).anyMatch(note -> note.contains("room for the cave's mouth"));
  }
}
