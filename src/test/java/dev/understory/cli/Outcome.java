package dev.understory.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  /** Runs a command in this JVM. */
  public static Outcome of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  /**
   * Runs the finished jar in a folder, with no display; arguments with -D or -X are for the JVM.
   */
  static Outcome ofJar(Path folder, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    Arrays.stream(arguments).filter(argument -> argument.matches("-[DX].+")).forEach(command::add);
    command.addAll(
        List.of("-jar", Path.of("target", "understory.jar").toAbsolutePath().toString()));
    Arrays.stream(arguments).filter(argument -> !argument.matches("-[DX].+")).forEach(command::add);
    Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
    Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the program ended").isTrue();
    } finally {
      process.destroy();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  JsonNode json() throws IOException {
    assertThat(status).as(out + err).isZero();
    return new ObjectMapper().readTree(out);
  }
}
