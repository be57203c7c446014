package dev.understory.app.forest;

import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.RunFailedException;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.forest.Placer;
import dev.understory.forest.RandomPlacer;
import dev.understory.forest.Site;
import dev.understory.forest.Stand;
import dev.understory.jme.UnderstoryState;
import dev.understory.jme.WalkerState;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Section;
import dev.understory.terrain.Spot;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Background work that fails in the middle of a game. */
@Tag("window")
class BackgroundFailureIT {
  private static volatile boolean failing;

  /** Plants as {@code random} does, until it is told to fail. */
  private static final class Fickle implements Placer {
    @Override
    public String name() {
      return "fickle";
    }

    @Override
    public String help() {
      return "Fails on request";
    }

    @Override
    public List<Param<?>> params() {
      return List.of();
    }

    @Override
    public Run<Stand> start(Site site, Settings settings, Rng rng, Work work) {
      if (failing) {
        throw new RunFailedException("no plants today");
      }
      return new RandomPlacer().start(site, settings, rng, work);
    }
  }

  @Test
  void undergrowthThatCannotBeMadeGivesAMessageAndTheGameGoesOn(@TempDir Path folder) {
    Section.UNDERGROWTH.register(new Fickle());
    Level level =
        Levels.open(Levels.DEFAULT)
            .with(
                List.of(
                    "terrain.width=129",
                    "terrain.height=129",
                    "forest.duration=20",
                    "forest.species=scots-pine",
                    "undergrowth.placer=fickle"));
    try (GameDriver driver =
        new GameDriver(new Game(level, GameDriver.options(folder)), 480, 270)) {
      driver.tell(() -> driver.game().getCamera().setViewPort(0, 0.1f, 0, 0.1f));
      driver.awaitPlaying();
      failing = true;
      driver.tell(() -> moveToFarCorner(driver));
      driver.awaitText("no plants today");
      driver.click("OK");
      driver.awaitPlaying();
      driver.walk("w");
    }
  }

  private static void moveToFarCorner(GameDriver driver) {
    UnderstoryState forest = driver.state(UnderstoryState.class);
    float x = Math.copySign(100, -forest.start().x());
    float z = Math.copySign(100, -forest.start().z());
    driver.state(WalkerState.class).moveTo(new Spot(x, forest.heightAt(x, z), z, 0));
  }
}
