package dev.understory.cli;

import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.Output;
import dev.understory.study.Claim;
import dev.understory.study.StudyResults;
import dev.understory.study.Trials;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every study, and the course that every study takes. */
final class StudyOptions {
  private static final Param.Whole RUNS = Param.whole("--runs", "", 1, Trials.MOST_RUNS, 1, "");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write in.")
  private String out = "";

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each row.")
  private @Nullable String runs;

  @Option(names = "--seed", paramLabel = "N", description = "The first run's seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work on (default: all cores). Only times depend on it.")
  private @Nullable String threads;

  /** The runs that were asked for, or else the usual number. */
  Trials trials(int usualRuns) {
    return new Trials(runs == null ? usualRuns : RUNS.parse(runs), seed);
  }

  /** Runs a study, writes its files and prints its verdicts; returns the exit status. */
  int conduct(Terminal terminal, Function<Work, StudyResults> study) {
    Path folder = Input.path(out);
    Output.checkFolder(folder);
    StudyResults results = terminal.work(LevelOptions.threads(threads), study);
    List<String> names = results.write(folder);
    for (Claim claim : results.claims()) {
      terminal.print(
          Words.format(
              "%-24s %-23s %7.1f  %-19s (published: %s)",
              claim.row(),
              claim.measure(),
              claim.measured(),
              claim.verdict().words(),
              claim.published()));
    }
    results.conclusions().forEach(terminal::print);
    names.forEach(name -> terminal.print("wrote " + folder.resolve(name)));
    return Main.DONE;
  }
}
