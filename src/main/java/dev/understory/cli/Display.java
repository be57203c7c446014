package dev.understory.cli;

import dev.understory.app.window.DisplayServer;
import dev.understory.core.RunFailedException;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whether there is a screen to open a window on, and a virtual one for when there is not. */
final class Display {
  private Display() {}

  static boolean available() {
    return !DisplayServer.offered().isEmpty();
  }

  /** Fails if there is none, and names the commands that do without. */
  static void require(String alternatives) {
    if (!available()) {
      throw new RunFailedException(
          "no display was found for the window; run this on a desktop, or use "
              + alternatives
              + " without one");
    }
  }

  /** Runs this program again, with the same arguments, on an Xvfb screen; returns its status. */
  static int runOnVirtualScreen(List<String> arguments) throws IOException, InterruptedException {
    Process screen = startXvfb();
    try (BufferedReader said = screen.inputReader(StandardCharsets.US_ASCII)) {
      String number = said.readLine();
      if (number == null) {
        throw new RunFailedException(
            "no display was found, and Xvfb stopped as it started; run 'Xvfb -displayfd 1' to see"
                + " why");
      }
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      if (Runtime.version().feature() >= 24) {
        // LWJGL's use of Unsafe would get four lines of warning.
        command.add("--sun-misc-unsafe-memory-access=allow");
      }
      command.addAll(
          List.of(
              "--enable-native-access=ALL-UNNAMED",
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName()));
      command.addAll(arguments);
      ProcessBuilder again = new ProcessBuilder(command).inheritIO();
      again.environment().remove("WAYLAND_DISPLAY");
      again.environment().put("DISPLAY", ":" + number.strip());
      // They are among the input arguments already.
      again.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
      return endWithUs(again.start()).waitFor();
    } finally {
      screen.destroy();
    }
  }

  private static Process startXvfb() {
    try {
      return endWithUs(
          new ProcessBuilder(
                  "Xvfb", "-displayfd", "1", "-screen", "0", "640x480x24", "-nolisten", "tcp")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      throw new RunFailedException(
          "no display was found, and no Xvfb to stand in for one; on Debian or Ubuntu: sudo apt-get"
              + " install xvfb libgl1 libgl1-mesa-dri",
          e);
    }
  }

  private static Process endWithUs(Process process) {
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process;
  }
}
