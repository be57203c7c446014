package dev.understory.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A class's {@code main} in a fresh JVM, read line by line. */
final class Program implements AutoCloseable {
  private final Process process;
  private final BufferedReader lines;
  private final StringBuilder said = new StringBuilder();

  /** With this JVM's class path. */
  static Program of(List<String> flags, Class<?> main, String... args) throws IOException {
    return new Program(System.getProperty("java.class.path"), flags, Map.of(), main, args);
  }

  /** From the finished jar with no flags, as a user starts it. */
  static Program ofJar(Map<String, String> environment, Class<?> main, String... args)
      throws IOException {
    String path = "target/understory.jar" + File.pathSeparator + "target/bench/classes";
    return new Program(path, List.of(), environment, main, args);
  }

  private Program(
      String classPath,
      List<String> flags,
      Map<String, String> environment,
      Class<?> main,
      String... args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-Djava.awt.headless=true", "-cp", classPath, main.getName()));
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
