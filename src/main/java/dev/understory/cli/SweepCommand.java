package dev.understory.cli;

import dev.understory.core.Param;
import dev.understory.study.Sweep;
import dev.understory.study.SweepStudy;
import dev.understory.study.Trials;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description =
        "Takes one number of a level through a range, and plots every figure against it; 10 runs.")
final class SweepCommand implements Callable<Integer> {
  private static final Param.Whole STEPS = Param.whole("--steps", "", 2, 100, Sweep.STEPS, "");

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final StudyOptions options = new StudyOptions();
  @Mixin private final StudiedLevel level = new StudiedLevel();

  @Option(
      names = "--key",
      paramLabel = "SECTION.KEY",
      required = true,
      description = "The parameter to sweep.")
  private String key = "";

  @Option(names = "--from", paramLabel = "VALUE", required = true, description = "Its first value.")
  private String from = "";

  @Option(names = "--to", paramLabel = "VALUE", required = true, description = "Its last value.")
  private String to = "";

  @Option(names = "--steps", paramLabel = "N", description = "How many values (default: 7).")
  private String steps = STEPS.fallbackText();

  @Override
  public Integer call() {
    Trials trials = options.trials(SweepStudy.RUNS);
    Sweep sweep =
        SweepStudy.plan(
            level.open(),
            key,
            Sweep.number("--from", from),
            Sweep.number("--to", to),
            STEPS.parse(steps));
    return options.conduct(terminal, work -> SweepStudy.run(sweep, trials, work));
  }
}
