package dev.understory.cli;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.io.TomlFile;
import dev.understory.level.FormatDefaults;
import dev.understory.level.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "params", description = "Lists the generators and their parameters.")
final class ParamsCommand implements Callable<Integer> {
  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "One generator or section (default: all).")
  private @Nullable String name;

  @Option(names = "--markdown", description = "Print Markdown tables, as in the manual.")
  private boolean markdown;

  /** The parameters under one heading: a section's own, or one generator's. */
  private record Group(Section<?> section, String name, String heading, List<Param<?>> params) {}

  @Override
  public Integer call() {
    List<Group> all = Section.ALL.stream().flatMap(ParamsCommand::groups).toList();
    List<Group> chosen =
        all.stream()
            .filter(
                group ->
                    name == null
                        || name.equals(group.name())
                        || name.equals(group.section().name()))
            .toList();
    if (name != null && chosen.isEmpty()) {
      throw new BadInputException(
          "no generator or section is named "
              + name
              + "; did you mean "
              + Words.nearest(name, all.stream().map(Group::name).toList())
              + "?");
    }
    terminal.print(
        chosen.stream()
            .map(markdown ? ParamsCommand::table : ParamsCommand::list)
            .collect(Collectors.joining("\n")));
    return Main.DONE;
  }

  private static Stream<Group> groups(Section<?> section) {
    List<Param<?>> own = new ArrayList<>(section.common());
    section.selector().ifPresent(selector -> own.add(0, selector));
    return Stream.concat(
        Stream.of(new Group(section, section.name(), "[" + section + "]", own)),
        section.generators().stream()
            .map(
                generator ->
                    new Group(
                        section,
                        generator.name(),
                        "[" + section + "] " + generator.name() + ": " + generator.help(),
                        generator.params())));
  }

  private static String list(Group group) {
    StringBuilder text = new StringBuilder(group.heading()).append('\n');
    for (Param<?> param : group.params()) {
      text.append(
          Words.format(
              "  %-30s %s\n      %s\n",
              param.name() + " = " + fallback(group.section(), param),
              "(" + param.range() + ")",
              param.help()));
    }
    return text.toString();
  }

  private static String table(Group group) {
    StringBuilder text =
        new StringBuilder(group.name().equals(group.section().name()) ? "## " : "### ")
            .append(group.heading())
            .append('\n');
    if (!group.params().isEmpty()) {
      text.append("\n| Key | Default | Takes | Meaning |\n| --- | --- | --- | --- |\n");
    }
    for (Param<?> param : group.params()) {
      text.append(
          Words.format(
              "| `%s` | %s | %s | %s |\n",
              param.name(), fallback(group.section(), param), param.range(), param.help()));
    }
    return text.toString();
  }

  private static String fallback(Section<?> section, Param<?> param) {
    String first = param.fallbackText();
    String newest = FormatDefaults.of(section, TomlFile.FORMAT).text(param);
    if (!newest.equals(first)) {
      return newest + "; in format 1, " + first;
    }
    return first.isEmpty() ? "none" : first;
  }
}
