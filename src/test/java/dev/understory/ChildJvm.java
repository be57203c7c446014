package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a JVM of its own, on this one's display. */
public final class ChildJvm {
  private ChildJvm() {}

  /**
   * Runs a class of the tests or of the product, and returns what it printed. It must succeed.
   *
   * @param wrapper the words of a command that starts the JVM, or none
   */
  public static String run(List<String> wrapper, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(
        List.of(
            java(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(List.of(arguments));
    return run(new ProcessBuilder(command));
  }

  /** Runs any command in the same way. */
  public static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Path printed = Files.createTempFile(Path.of("target"), "printed", ".txt");
    Process process = command.redirectErrorStream(true).redirectOutput(printed.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ended").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(printed)).isZero();
    return Files.readString(printed);
  }

  /** The launcher of this JVM. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
