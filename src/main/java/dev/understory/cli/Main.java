package dev.understory.cli;

import dev.understory.core.BadInputException;
import dev.understory.core.FailureMessage;
import dev.understory.core.Param;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.lsystem.Grammars;
import dev.understory.scene.Export;
import dev.understory.scene.Quality;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program: parses the arguments, runs one command, and turns failures into one message. */
@Command(
    name = "understory",
    description =
        "Grows forests and digs caves, and lets you walk through them. With no command, opens the"
            + " game.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100)
public final class Main implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          PlayCommand.class,
          WorkshopCommand.class,
          BuildCommand.class,
          WalkCommand.class,
          ShotCommand.class,
          TreeCommand.class,
          InspectCommand.class,
          CompareCommand.class,
          StudyCommand.class,
          ParamsCommand.class,
          CommandLine.HelpCommand.class);

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the engine's log, and stack traces.")
  private boolean debug;

  private Main() {}

  /** Runs a command and exits with its status: 0 done, 1 failed, 2 bad input. */
  public static void main(String[] args) {
    // AWT only paints into images here, and would hang next to GLFW on macOS.
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, Terminal.charset()),
            new PrintWriter(System.err, true, Terminal.charset()),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.registerConverter(Quality.class, Param.choice("quality", Quality.MEDIUM, "")::parse);
    line.registerConverter(Long.class, Main::seed).registerConverter(long.class, Main::seed);
    line.getCommandSpec()
        .usageMessage()
        .footer(
            "",
            "Shipped levels: " + String.join(", ", Levels.SHIPPED),
            "Shipped grammars: " + String.join(", ", Grammars.SHIPPED));
    line.setParameterExceptionHandler((e, arguments) -> refuse(e, err));
    line.setExecutionExceptionHandler((e, command, parsed) -> main.explain(e, err));
    line.setExecutionStrategy(main::execute);
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | LinkageError e) {
      return main.explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations takes a while, so a launch of the game reads only its own. */
  private static List<Class<?>> commandsFor(String... args) {
    return args.length == 0
        ? List.of()
        : args[0].equals("play") ? List.of(PlayCommand.class) : COMMANDS;
  }

  private static Long seed(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "--seed " + text + " is not a whole number of up to 18 digits", e);
    }
  }

  private int execute(ParseResult parsed) {
    if (parsed.hasSubcommand() && options.given()) {
      throw new ParameterException(
          parsed.commandSpec().commandLine(), "--seed, --set and --threads go after the command");
    }
    if (!debug) {
      LogManager.getLogManager().reset();
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  @Override
  public Integer call() {
    Level level = options.open(Levels.DEFAULT);
    if (Display.available()) {
      return PlayCommand.play(level, options, null, terminal);
    }
    terminal.say(
        "No display was found, so "
            + level.name()
            + " is built into out/ without a window; 'build' takes any other folder.");
    BuildCommand.build(level, Path.of("out"), Export.of(), options, terminal);
    terminal.say(
        "To walk in it, run this again on a desktop (DISPLAY must be set). For a picture, add: shot"
            + " "
            + level.name()
            + " --out forest.png");
    return DONE;
  }

  private static int refuse(ParameterException failure, PrintWriter err) {
    String message =
        failure.getCause() instanceof BadInputException cause
            ? cause.getMessage()
            : failure.getMessage();
    List<String> guesses =
        failure instanceof UnmatchedArgumentException e ? e.getSuggestions() : List.of();
    String remedy = guesses.isEmpty() ? "" : "did you mean " + guesses.get(0) + "? ";
    if (message != null && message.endsWith("subcommand")) {
      remedy =
          "add one of "
              + String.join(", ", failure.getCommandLine().getSubcommands().keySet())
              + ", or ";
    }
    err.printf(
        "understory: %s; %ssee '%s --help'%n",
        message, remedy, failure.getCommandLine().getCommandSpec().qualifiedName());
    return BAD_INPUT;
  }

  private int explain(Throwable failure, PrintWriter err) {
    err.println("understory: " + FailureMessage.describe(failure));
    if (debug) {
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Understory "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
