package dev.understory.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import dev.understory.app.Game;
import dev.understory.app.GameDriver;
import dev.understory.app.ui.CommandKey;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeX11;

/** How the game's window gets on with the desktop. */
@Tag("window")
class WindowIT {
  @TempDir static Path folder;
  private static GameDriver driver;
  private static long window;

  @BeforeAll
  static void open() {
    driver = new GameDriver(new Game(TurnProbe.CAVE, GameDriver.options(folder)), 640, 360);
    driver.awaitPlaying();
    window = driver.state(WindowState.class).handle();
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  private static boolean raw() {
    return GLFW.glfwGetInputMode(window, GLFW.GLFW_RAW_MOUSE_MOTION) == GLFW.GLFW_TRUE;
  }

  private static boolean focused() {
    return GLFW.glfwGetWindowAttrib(window, GLFW.GLFW_FOCUSED) == GLFW.GLFW_TRUE;
  }

  @Test
  void theMouseIsRawUntilTheSettingsSayOtherwise() {
    assertThat(driver.ask(WindowIT::raw)).isTrue();
    driver.press("Escape");
    driver.click("Settings");
    driver.click(driver.element(Button.class, "raw_mouse"));
    driver.await("the desktop's motion", () -> !raw());
    driver.screenshot("settings-mouse");
    driver.press("Escape", "Escape");
    driver.awaitPlaying();
  }

  /** A slow machine can only make the frames take longer, so this does not depend on its speed. */
  @Test
  void anUnfocusedWindowRestsBetweenItsFrames() {
    String own = Long.toString(GLFWNativeX11.glfwGetX11Window(window));
    GameDriver.xdotool("search", "--maxdepth", "0", "--name", "", "windowfocus");
    try {
      driver.await("the loss of focus", () -> !focused());
      double last = driver.ask(GLFW::glfwGetTime);
      for (int frame = 0; frame < 5; frame++) {
        driver.awaitFrames(1);
        double now = driver.ask(GLFW::glfwGetTime);
        assertThat(now - last).isGreaterThan(0.09);
        last = now;
      }
    } finally {
      GameDriver.xdotool("windowfocus", "--sync", own);
    }
    driver.await("the focus", WindowIT::focused);
    driver.walk("w");
  }

  /** X11's Super key stands in for Command; unlike that, it lets a letter be typed as well. */
  @Test
  void theCommandKeyCutsPastesAndEmptiesAField() {
    driver.tell(() -> GuiGlobals.getInstance().addKeyListener(new CommandKey()));
    driver.press("Escape");
    driver.click("Open a file");
    driver.awaitText("src/");
    TextField field = driver.ask(() -> (TextField) GuiGlobals.getInstance().getCurrentFocus());
    driver.tell(() -> field.setText("my valley"));
    driver.press("super+x");
    assertThat(driver.ask(field::getText)).doesNotContain("valley");
    driver.press("super+v");
    assertThat(driver.ask(field::getText)).contains("my valley");
    driver.press("super+BackSpace");
    assertThat(driver.ask(field::getText)).isEmpty();
    driver.press("v");
    assertThat(driver.ask(field::getText)).isEqualTo("v");
    driver.press("Escape", "Escape");
    driver.awaitPlaying();
  }
}
