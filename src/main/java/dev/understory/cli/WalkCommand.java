package dev.understory.cli;

import dev.understory.cave.volume.Cave;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Json;
import dev.understory.level.Level;
import dev.understory.level.OpenCave;
import dev.understory.level.Underground;
import dev.understory.level.World;
import dev.understory.scene.tour.CaveTour;
import dev.understory.scene.tour.LandTour;
import dev.understory.scene.tour.Tour;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "walk",
    description =
        "Sends the game's own walker to goals all over a level, without a window. Exits 1 if it"
            + " falls or misses one.")
final class WalkCommand implements Callable<Integer> {
  private static final Param.Real DISTANCE = Param.real("--distance", "m", 1, 100_000, 1, "");

  @Mixin private final Terminal terminal = new Terminal();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Parameters(paramLabel = "LEVEL", description = LevelOptions.LEVEL_HELP)
  private String level = "";

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--distance",
      paramLabel = "M",
      description =
          "Make one trek outdoors instead, to a point at least so many metres from the start.")
  private @Nullable String distance;

  @Override
  public Integer call() {
    OptionalDouble trek =
        distance == null ? OptionalDouble.empty() : OptionalDouble.of(DISTANCE.parse(distance));
    Level opened = options.open(level);
    Tour.Result result =
        terminal.work(
            options.threads(),
            work ->
                trek.isPresent()
                    ? trek(World.of(opened, work), trek.getAsDouble(), work)
                    : walk(World.of(opened, work), work));
    terminal.print(
        json
            ? Json.text(
                Json.object()
                    .put("goals", result.goals())
                    .put("reached", result.reached())
                    .put("falls", result.falls())
                    .put("stuck", result.stuck())
                    .put("metres", Json.rounded(result.metres(), 1))
                    .put("farthest", Json.rounded(result.farthest(), 1)))
            : Words.format(
                "reached %d of %d goals in %.0f m; falls: %d, stuck: %d",
                result.reached(), result.goals(), result.metres(), result.falls(), result.stuck()));
    return result.passed() ? Main.DONE : Main.FAILED;
  }

  private static Tour.Result trek(World world, double metres, Work work) {
    return LandTour.trek(
        world
            .outdoors()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--distance is for a trek outdoors, and this level has only a cave")),
        metres,
        work);
  }

  private static Tour.Result walk(World world, Work work) {
    Optional<Cave> cave = world.underground().map(Underground::furnish);
    return world
        .outdoors()
        .map(outdoors -> LandTour.walk(outdoors, work))
        .orElse(Tour.Result.NONE)
        .plus(
            cave.map(
                    place ->
                        OpenCave.of(world)
                            .map(open -> CaveTour.walk(open, world.outdoors().orElseThrow(), work))
                            .orElseGet(() -> CaveTour.walk(place, work)))
                .orElse(Tour.Result.NONE));
  }
}
