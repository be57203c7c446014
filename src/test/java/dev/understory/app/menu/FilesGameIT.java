package dev.understory.app.menu;

import static org.assertj.core.api.Assertions.assertThat;

import com.simsilica.lemur.TextField;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.settings.GameFolders;
import dev.understory.app.settings.PreferenceState;
import dev.understory.app.travel.TravelState;
import dev.understory.level.Levels;
import dev.understory.scene.Quality;
import dev.understory.scene.render.Gpu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;

/** Opens, drops and exports files in a real window. */
@Tag("window")
class FilesGameIT {
  private static final String ROOM = "##########\n" + "#........#\n".repeat(6) + "##########\n";

  @TempDir Path folder;

  private static TextField field(GameDriver driver) {
    return driver.game().getGuiNode().descendantMatches(TextField.class).stream()
        .max(Comparator.comparing(field -> field.getWorldTranslation().z))
        .orElseThrow();
  }

  private static void typePath(GameDriver driver, Path path) {
    driver.awaitFrames(3);
    driver.click(driver.ask(() -> field(driver)));
    driver.press("ctrl+BackSpace");
    GameDriver.xdotool("type", "--delay", "2", path.toString());
    driver.press("Return");
  }

  private static void awaitLevel(GameDriver driver, String name) {
    driver.await(name, () -> driver.state(TravelState.class).level().name().equals(name));
    driver.awaitPlaying();
  }

  @Test
  void filesArePickedDroppedAndExportedAndABadOneKeepsTheWorld() throws IOException {
    Path first = Files.writeString(folder.resolve("first.txt"), ROOM);
    Path maps = Files.createDirectory(folder.resolve("maps"));
    Files.writeString(maps.resolve("picked.txt"), ROOM);
    Files.writeString(maps.resolve("broken.asc"), "ncols 9\nnrows 9\n1 2 3");
    Files.writeString(maps.resolve("notes.pdf"), "no level");
    Path settings = Files.writeString(folder.resolve("settings.toml"), "quality = = low");
    Game.Options options = new Game.Options(2, null, GameFolders.under(folder), note -> {});
    try (GameDriver driver =
        new GameDriver(new Game(Levels.open(first.toString()), options), 640, 360)) {
      // The world is not what is tested here, and a software renderer draws a corner of it fast.
      driver.tell(() -> driver.game().getCamera().setViewPort(0, 0.1f, 0, 0.1f));
      driver.awaitText("is kept as settings-damaged.toml");
      driver.click("OK");
      driver.awaitPlaying();
      assertThat(driver.ask(driver.state(PreferenceState.class)::quality))
          .isEqualTo(driver.ask(Gpu::isSoftware) ? Quality.LOW : Quality.MEDIUM);
      Files.writeString(settings, "format = 2");
      driver.press("F3");
      driver.awaitText("format 2 needs a newer Understory");
      driver.click("OK");
      assertThat(settings).hasContent("format = 2");

      driver.press("Escape");
      driver.awaitText("Open a file");
      driver.screenshot("files-menu");
      driver.click("Open a file");
      driver.awaitText("src/");
      driver.screenshot("files-picker");
      typePath(driver, folder);
      driver.click("maps/");
      driver.awaitText("picked.txt");
      assertThat(driver.texts()).doesNotContain("notes.pdf");
      driver.click("broken.asc");
      driver.awaitText("but 3 follow");
      driver.click("OK");
      awaitLevel(driver, "first.txt");
      driver.press("Escape");
      driver.click("Open a file");
      driver.awaitText("picked.txt");
      driver.tell(() -> GLFW.glfwSetClipboardString(0, maps.resolve("picked.txt") + "\n"));
      driver.press("ctrl+v", "Return");
      awaitLevel(driver, "picked.txt");

      driver.drop(Files.writeString(folder.resolve("dropped map.txt"), ROOM));
      awaitLevel(driver, "dropped map.txt");

      driver.press("Escape");
      driver.click("Export");
      driver.click("cave.tmx");
      driver.screenshot("files-export");
      driver.click("Browse");
      driver.awaitText("Use this folder");
      typePath(driver, folder);
      driver.click("maps/");
      driver.await("the folder", () -> field(driver).getText().endsWith("maps"));
      driver.click("Use this folder");
      driver.click("Write the files");
      driver.awaitText("files are in");
      assertThat(maps.toFile().list())
          .contains("level.toml", "world.glb", "cave.tmx")
          .doesNotContain("cave.vox");
      driver.click("OK");
      driver.press("Escape");
      driver.click("Export");
      typePath(driver, maps);
      driver.click("Write the files");
      driver.awaitText("holds an earlier export");
    }
  }
}
