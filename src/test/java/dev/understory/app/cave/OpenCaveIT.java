package dev.understory.app.cave;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Vector3f;
import dev.understory.Pictures;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.travel.PlaceState;
import dev.understory.app.travel.PlayerState;
import dev.understory.level.Level;
import dev.understory.level.OpenCave;
import dev.understory.level.World;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Into a hillside and out again, with real keys and no journey. */
@Tag("window")
class OpenCaveIT {
  @TempDir private Path folder;

  @Test
  void walkingInBringsTheDarkAndTheMapAndWalkingBackBringsTheSky() {
    Level level =
        new Level("hill", 1)
            .with(
                List.of(
                    "terrain.width=65",
                    "terrain.height=65",
                    "terrain.amplitude=8",
                    "terrain.frequency=7",
                    "terrain.water_level=-99",
                    "forest.placer=none",
                    "undergrowth.placer=none",
                    "cave.open_mouth=true",
                    "cave.width=12",
                    "cave.height=12"));
    Vector3f sill = OpenCave.of(World.of(level)).orElseThrow().opening().sill();
    try (GameDriver driver =
        new GameDriver(new Game(level, GameDriver.options(folder)), 640, 360)) {
      driver.awaitPlaying();
      driver.press("Escape");
      driver.click("Go to the cave");
      PlaceState places = driver.state(PlaceState.class);
      driver.await("the door", () -> places.arrivals() == 2);
      driver.awaitPlaying();
      PlayerState player = driver.state(PlayerState.class);
      driver.screenshot("open-door");

      driver.hold("w", "the adit", () -> player.feet(new Vector3f()).y < sill.y - 4);
      driver.awaitText("m down");
      BufferedImage inside = driver.screenshot("open-inside");
      assertThat(Pictures.share(inside, 0, 1, Pictures::sky)).isLessThan(0.02);
      assertThat(Pictures.share(inside, 0, 1, colour -> colour.getGreen() > 25)).isGreaterThan(0.4);

      driver.hold("s", "the daylight", () -> player.feet(new Vector3f()).y > sill.y - 1);
      driver.hold("s", "the glade", () -> player.feet(new Vector3f()).distance(sill) > 14);
      assertThat(Pictures.share(driver.screenshot("open-outside"), 0, 0.3, Pictures::sky))
          .isGreaterThan(0.05);
      assertThat(driver.ask(places::arrivals)).isEqualTo(2);
    }
  }
}
