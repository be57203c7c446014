package dev.understory.cli;

import dev.understory.core.Work;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's voice: results to standard output, messages and progress to standard error. */
@Command
final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** The encoding that the terminal expects. */
  static Charset charset() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    return name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : Charset.defaultCharset();
  }

  /** Prints a result. */
  void print(String text) {
    Objects.requireNonNull(command).commandLine().getOut().println(text.stripTrailing());
  }

  /** Prints a message. */
  void say(String text) {
    Objects.requireNonNull(command).commandLine().getErr().println(text);
  }

  /** The arguments that the program was started with. */
  List<String> arguments() {
    return Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs();
  }

  /** Does a task with a progress bar, on a terminal, and prints its notes once it has succeeded. */
  <T> T work(int threads, Function<Work, T> task) {
    List<String> notes = new ArrayList<>();
    T result;
    try (ProgressLine bar = new ProgressLine()) {
      result =
          task.apply(
              new Work(
                  threads,
                  new Work.Listener() {
                    @Override
                    public void progress(String stage, double fraction) {
                      bar.show(stage, fraction);
                    }

                    @Override
                    public void note(String message) {
                      notes.add(message);
                    }
                  }));
    }
    notes.forEach(this::say);
    return result;
  }
}
