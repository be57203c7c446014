package dev.understory.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The game in a Wayland session, which is a Weston of the test's own with a dense display. */
@Tag("window")
class DisplayServerIT {
  private static final List<Process> STARTED = new ArrayList<>();

  @TempDir static Path folder;
  private static String withoutOpenGl;

  @BeforeAll
  static void startServers() throws IOException, InterruptedException {
    Process weston =
        start(
            Map.of(),
            "weston",
            "--backend=headless-backend.so",
            "--no-config",
            "--socket=weston",
            "--width=1400",
            "--height=800",
            "--scale=2");
    withoutOpenGl = xvfb("-extension");
    for (int i = 0; i < 600 && weston.isAlive() && !Files.exists(folder.resolve("weston")); i++) {
      Thread.sleep(50);
    }
    assertThat(folder.resolve("weston")).as("Weston's socket").exists();
  }

  @AfterAll
  static void stopThem() throws InterruptedException {
    for (Process process : STARTED) {
      process.destroy();
      process.waitFor(10, TimeUnit.SECONDS);
    }
  }

  @Test
  void x11ComesFirst() throws Exception {
    assertThat(play(xvfb("+extension"), "weston")).contains("x11 1280 0.22");
  }

  @Test
  void waylandTakesOverWhenX11GivesNoWindowAndItsDenseDisplayTurnsAlike() throws Exception {
    assertThat(play(withoutOpenGl, "weston")).contains("wayland 2560 0.22");
  }

  @Test
  void whenNeitherGivesAWindowTheMessageHasBothReasons() throws Exception {
    assertThat(play(withoutOpenGl, "absent"))
        .containsPattern("cannot open a window with OpenGL 3.2 .*GLX.*Wayland");
  }

  /** Starts an X server with or without GLX, and gives its name. */
  private static String xvfb(String flag) throws IOException {
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1400x800x24",
                "-nolisten",
                "tcp",
                flag,
                "GLX")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    STARTED.add(server);
    return ":" + server.inputReader().readLine();
  }

  private static String play(String display, String wayland) throws Exception {
    Process game =
        start(
            Map.of("DISPLAY", display, "WAYLAND_DISPLAY", wayland, "XDG_SESSION_TYPE", "wayland"),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            TurnProbe.class.getName(),
            folder.toString());
    assertThat(game.waitFor(3, TimeUnit.MINUTES)).as("the game ended").isTrue();
    return Files.readString(log(STARTED.indexOf(game)));
  }

  private static Process start(Map<String, String> environment, String... command)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log(STARTED.size()).toFile());
    builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
    builder.environment().put("LIBGL_ALWAYS_SOFTWARE", "1");
    builder.environment().putAll(environment);
    Process process = builder.start();
    STARTED.add(process);
    return process;
  }

  private static Path log(int process) {
    return folder.resolve(process + ".log");
  }
}
