package dev.understory.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A class's {@code main} in a fresh JVM with this one's class path, read line by line. */
final class Program implements AutoCloseable {
  private final Process process;
  private final BufferedReader lines;
  private final StringBuilder said = new StringBuilder();

  Program(List<String> flags, Map<String, String> environment, Class<?> main, String... args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(
        List.of(
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.start();
    lines = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Waits for the next line that holds these words, and returns what follows them. */
  String after(String words) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.contains(words)) {
        return line.substring(line.indexOf(words) + words.length());
      }
      said.append(line).append('\n');
    }
    throw new IllegalStateException("the program ended without saying '" + words + "':\n" + said);
  }

  double figure(String name) throws IOException {
    return Double.parseDouble(after(name + " "));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
