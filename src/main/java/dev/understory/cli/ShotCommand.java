package dev.understory.cli;

import dev.understory.app.shot.Shot;
import dev.understory.app.shot.View;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "shot",
    description =
        "Renders a picture with the game's renderer; on a virtual screen if there is no display.")
final class ShotCommand implements Callable<Integer> {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");
  private static final Param.Whole SIDE =
      Param.whole("a side of --size", "pixels", 16, 8192, 16, "");
  private static final Param.Whole FRAMES = Param.whole("--frames", "", 1, 100_000, 1, "");

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Parameters(paramLabel = "LEVEL", description = LevelOptions.LEVEL_HELP)
  private String level = "";

  @Option(
      names = "--out",
      paramLabel = "F.png",
      required = true,
      description = "The picture to write.")
  private String out = "";

  @Option(
      names = "--view",
      paramLabel = "V",
      description = "ground (the default), aerial, forest, mouth, cave, crystal or cave-aerial.")
  private String view = "ground";

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels (default: ${DEFAULT-VALUE}).")
  private String size = "1280x720";

  @Option(names = "--quality", paramLabel = "Q", description = "low, medium (the default) or high.")
  private Quality quality = Quality.MEDIUM;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Frames to time (default: ${DEFAULT-VALUE}).")
  private String frames = "3";

  @Option(names = "--json", description = "Print the figures as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Level opened = options.open(level);
    Shot.Request request = request();
    Path file = target(opened);
    int threads = options.threads();
    if (!Display.available()) {
      return Display.runOnVirtualScreen(terminal.arguments());
    }
    World world = terminal.work(threads, work -> World.of(opened, work));
    Shot shot = terminal.work(threads, work -> Shot.take(world, request, work));
    Output.write(file, Output.png(shot.picture()));
    int trees = world.outdoors().map(outdoors -> outdoors.stand().trees().size()).orElse(0);
    terminal.print(
        json
            ? Json.text(
                Json.object()
                    .put("trees", trees)
                    .put("triangles", shot.triangles())
                    .put("draw_calls", shot.drawCalls())
                    .put("frame_ms", Json.rounded(shot.frameMillis(), 2)))
            : Words.format(
                "wrote %s: %d trees, %d triangles, %d draw calls, %.1f ms a frame",
                file, trees, shot.triangles(), shot.drawCalls(), shot.frameMillis()));
    return Main.DONE;
  }

  private Shot.Request request() {
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw new BadInputException("--size " + size + " is not a size; write it as in 1280x720");
    }
    return new Shot.Request(
        Param.choice("--view", View.GROUND, "").parse(view),
        SIDE.parse(sides.group(1)),
        SIDE.parse(sides.group(2)),
        quality,
        FRAMES.parse(frames));
  }

  private Path target(Level opened) {
    Path file = Input.path(out);
    if (!Input.extension(file).equals("png")) {
      throw new BadInputException(file + ": the picture is a PNG; end its name in .png");
    }
    Output.checkFile(file);
    if (Files.exists(file) && opened.inputFiles().contains(Input.real(file))) {
      throw new BadInputException(
          file + ": the level reads this file; choose another name for the picture");
    }
    return file;
  }
}
