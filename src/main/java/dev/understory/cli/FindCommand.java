package dev.understory.cli;

import dev.understory.core.Param;
import dev.understory.study.FindStudy;
import dev.understory.study.SeedSearch;
import dev.understory.study.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "find",
    description =
        "Searches a level's seeds for those whose figures meet your bounds; at most 1000 runs.")
final class FindCommand implements Callable<Integer> {
  private static final Param.Whole COUNT =
      Param.whole("--count", "", 1, 100, SeedSearch.WANTED, "");

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final StudyOptions options = new StudyOptions();
  @Mixin private final StudiedLevel level = new StudiedLevel();

  @Option(
      names = "--where",
      paramLabel = "BOUND",
      required = true,
      description = "A bound in quotes, such as \"floor>55\" or \"loops>=5\"; may be repeated.")
  private final List<String> bounds = new ArrayList<>();

  @Option(names = "--count", paramLabel = "N", description = "Stop at so many seeds (default: 6).")
  private String count = COUNT.fallbackText();

  @Override
  public Integer call() {
    Trials trials = options.trials(SeedSearch.RUNS);
    SeedSearch search = SeedSearch.of(level.open(), bounds, COUNT.parse(count));
    return options.conduct(terminal, work -> FindStudy.run(search, trials, work));
  }
}
