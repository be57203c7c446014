package dev.understory.scene.outdoor.undergrowth;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.forest.Species;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.physics.Walker;
import dev.understory.scene.render.InstanceBatch;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UndergrowthTilesTest {
  private static final Outdoors OUTDOORS =
      World.of(
              Levels.open("summer-forest").with(List.of("terrain.width=129", "terrain.height=129")))
          .outdoors()
          .orElseThrow();
  private static final float RANGE = 20;

  private record Drawn(String form, float x, float z, float height) {}

  private static List<Drawn> follow(UndergrowthTiles tiles, float x, float up, float z)
      throws InterruptedException {
    Vector3f eye = new Vector3f(x, OUTDOORS.landscape().ground().heightAt(x, z) + up, z);
    for (tiles.follow(eye); !tiles.settled(); tiles.follow(eye)) {
      Thread.sleep(5);
    }
    List<Drawn> drawn = new ArrayList<>();
    for (PlantInstances square : tiles.squares()) {
      for (Species species : OUTDOORS.undergrowth().species()) {
        float[] plants = square.plants(species.name());
        for (int at = 0; at < plants.length; at += InstanceBatch.NUMBERS) {
          drawn.add(
              new Drawn(
                  species.name(), plants[at], plants[at + 2], plants[at + PlantInstances.HEIGHT]));
        }
      }
    }
    return drawn;
  }

  @Test
  void holdsTheUndergrowthNearTheEyeAndNothingElse() throws InterruptedException {
    UndergrowthTiles tiles =
        new UndergrowthTiles(
            OUTDOORS.undergrowth(), new MirroredHeightField(OUTDOORS.landscape().ground()), RANGE);
    Spot start = OUTDOORS.landscape().start();
    int column = Math.round(start.x() / Undergrowth.TILE);
    int row = Math.round(start.z() / Undergrowth.TILE);
    Set<Drawn> expected = new HashSet<>();
    for (int i = 0; i < 4; i++) {
      for (Tree plant : OUTDOORS.undergrowth().tile(column - i % 2, row - i / 2)) {
        expected.add(new Drawn(plant.grammar(), plant.x(), plant.z(), plant.height()));
      }
    }
    List<Drawn> drawn = follow(tiles, column * Undergrowth.TILE, 2, row * Undergrowth.TILE);
    assertThat(drawn.size()).isEqualTo(expected.size()).isGreaterThan(2000);
    assertThat(expected.containsAll(drawn)).isTrue();
    assertThat(follow(tiles, start.x(), 300, start.z())).isEmpty();
  }

  @Test
  void everyShippedBoulderCanBeSteppedOver() {
    Species boulder =
        OUTDOORS.undergrowth().species().stream()
            .filter(one -> one.name().equals("boulder"))
            .findAny()
            .orElseThrow();
    assertThat(boulder.prototypes())
        .allSatisfy(
            form ->
                assertThat(
                        boulder.traits().get(Species.HEIGHT)
                            * form.scale()
                            * (1 + form.variation()))
                    .isLessThan(Walker.STEP_HEIGHT));
  }
}
