package dev.understory.app;

import dev.understory.app.compare.CompareScreen;
import dev.understory.app.compare.model.Comparison;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.workshop.Workshop;
import dev.understory.app.workshop.WorkshopState;
import dev.understory.jme.SeedAgentState;
import dev.understory.level.Levels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the manual's pictures of the game's panels. Only tools/panel-pictures runs it. */
@Tag("window")
class PanelPictures {
  @Test
  void takeThem(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("settings.toml"), "quality = 'medium'");
    Game.Options options = new Game.Options(2, null, GameFolders.under(folder), note -> {});
    try (GameDriver driver = new GameDriver(Game.comparing(List.of(), options), 1280, 720)) {
      pose(driver, "Forest", "None", "compare-forest");
      pose(driver, "Caves", "Regions", "compare-caves");
      driver.click("Run many");
      driver.click("100 seeds");
      driver.click("Points");
      driver.awaitText("variation 0.");
      driver.screenshot("manual/compare-points");
      driver.click("Done");

      driver.click("Forest");
      driver.resize(320, 180);
      driver.click("Side by side");
      driver.click("Panes 1 and 3");
      driver.awaitText("follows");
      driver.awaitPlaying();
      driver.press("Tab");
      driver.click("Wipe");
      take(driver, "compare-wipe");

      driver.press("Escape");
      driver.click(Levels.DEFAULT);
      driver.awaitPlaying();
      driver.press("Escape");
      driver.click("Settings");
      take(driver, "settings");

      driver.press("Escape");
      driver.click("Watch it grow");
      SeedAgentState agents = driver.state(SeedAgentState.class);
      driver.click("25×");
      driver.await(
          "a young forest", () -> agents.progress().orElseThrow().stand().trees().size() > 1500);
      driver.click("Pause");
      GameDriver.xdotool("mousemove_relative", "0", "-60", "click", "--repeat", "2", "4");
      take(driver, "growing");

      driver.press("Escape");
      driver.click(Workshop.TITLE);
      driver.awaitText("seed 1");
      driver.awaitPlaying();
      driver.click("birch");
      driver.click("Variants");
      Workshop workshop = driver.state(WorkshopState.class).workshop();
      driver.await(
          "birches",
          () ->
              workshop.idle()
                  && workshop
                      .source()
                      .equals(workshop.trees().parameters().grammarText().source()));
      take(driver, "workshop");
    }
  }

  /**
   * Lets the camera and the scenery come to rest in the small window, which is drawn far faster.
   */
  private static void take(GameDriver driver, String name) {
    driver.awaitFrames(50);
    driver.await("the scenery", driver.place().parts().scenery()::ready);
    driver.resize(1280, 720);
    driver.screenshot("manual/" + name);
    driver.resize(320, 180);
  }

  private static void pose(GameDriver driver, String set, String overlay, String name) {
    driver.click(set);
    driver.click(overlay);
    Comparison comparison = driver.state(CompareScreen.class).comparison();
    driver.await("the panes", () -> comparison.panes().stream().noneMatch(Pane::busy));
    driver.awaitFrames(2);
    driver.screenshot("manual/" + name);
  }
}
