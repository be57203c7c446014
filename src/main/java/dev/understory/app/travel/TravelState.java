package dev.understory.app.travel;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import dev.understory.app.ui.Progress;
import dev.understory.app.window.NativeMemory;
import dev.understory.app.window.SimpleAppState;
import dev.understory.app.window.Window;
import dev.understory.core.BadInputException;
import dev.understory.core.JobSlot;
import dev.understory.level.Level;
import dev.understory.level.World;
import dev.understory.scene.Quality;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;

/** Builds the next place in the background, and hands it to {@link PlaceState} when it is ready. */
public final class TravelState extends SimpleAppState implements Travel {
  /** Builds the place where a world begins. */
  public interface Entrance {
    Place build(World world, LoadContext context);
  }

  /**
   * The way to a place of a level.
   *
   * @param arrived runs once the player is there
   */
  private record Route(Level level, String title, Place.Builder builder, Runnable arrived) {}

  private final GameServices game;
  private final PlaceState places;
  private final Progress progress;
  private final Entrance entrance;
  private final Consumer<String> notes;
  private final JobSlot building = new JobSlot();
  private Level level;
  private Quality quality = Quality.MEDIUM;

  /** The player has arrived, but the scenery is not whole yet. */
  private boolean settling;

  private boolean justSettled;

  /**
   * Begins in no place.
   *
   * @param first the level that counts as being played until one is
   * @param notes hears what the program guessed about a level
   */
  public TravelState(
      Level first,
      GameServices game,
      PlaceState places,
      Progress progress,
      Entrance entrance,
      Consumer<String> notes) {
    this.level = first;
    this.game = game;
    this.places = places;
    this.progress = progress;
    this.entrance = entrance;
    this.notes = notes;
  }

  @Override
  public Level level() {
    return level;
  }

  /** Whether a place is being built. */
  public boolean travelling() {
    return building.busy();
  }

  /**
   * Sets the quality at which places are drawn. If it is another, the present one is built anew.
   */
  public void setQuality(Quality next) {
    if (next != quality) {
      quality = next;
      wayBack().ifPresent(Runnable::run);
    }
  }

  @Override
  public void open(Supplier<Level> source) {
    try {
      open(new WorldLoader(source.get(), game.threads()));
    } catch (BadInputException e) {
      fail(e);
    }
  }

  /** Goes to the entrance of a world that is being built already. */
  public void open(WorldLoader loader) {
    Place.Builder builder = context -> entrance.build(loader.await(context.work()), context);
    start(new Route(loader.level(), loader.level().name(), builder, () -> {}));
  }

  @Override
  public void enter(Level destination, World world, String title, Runnable arrived) {
    start(new Route(destination, title, context -> entrance.build(world, context), arrived));
  }

  @Override
  public void goTo(String title, Place.Builder builder) {
    start(new Route(level, title, builder, () -> {}));
  }

  /** What brings the player back to this very spot of this very world; empty in no place. */
  public Optional<Runnable> wayBack() {
    return places.place().map(this::routeBack).map(route -> () -> start(route));
  }

  private Route routeBack(Place place) {
    PlayerState.Stance stance = game.player().stance();
    return new Route(
        level, place.title(), place.again(stance.spot()), () -> game.player().resume(stance));
  }

  private void start(Route route) {
    AssetManager assets = getApplication().getAssetManager();
    Quality chosen = quality;
    settling = false;
    building.start(
        game.threads(),
        work -> route.builder().build(new LoadContext(assets, chosen, work)),
        next -> arrive(route, next),
        this::fail);
    progress.open(route.title(), stranded() ? "quits" : "goes back", this::turnBack);
  }

  @Override
  public void update(float tpf) {
    if (justSettled) {
      justSettled = false;
      // The benchmark of the launch waits for this line.
      Logger.getLogger(TravelState.class.getName()).info("Walking in " + level.name());
    }
    if (settling && places.presentable()) {
      settling = false;
      justSettled = true;
      if (places.arrivals() > 1) {
        NativeMemory.reclaim(getApplication());
      }
      progress.close();
    }
    if (building.busy()) {
      progress.show(building.stage(), building.fraction());
      building.poll();
    }
  }

  private void arrive(Route route, Place next) {
    level = route.level();
    settling = true;

    progress.show("Letting the light in", 1);
    building.notes().forEach(notes);
    game.messages().toast(String.join("\n", building.notes()));
    places.enter(next, this);
    route.arrived().run();
  }

  private void turnBack() {
    abandon();
    if (stranded()) {
      getApplication().stop();
    }
  }

  private void fail(Throwable failure) {
    abandon();
    if (stranded()) {
      ((Window) getApplication()).fail(failure);
    } else {
      game.messages().failure("That level cannot be opened", failure);
    }
  }

  private void abandon() {
    building.drop();
    progress.close();
  }

  /** Whether there is nothing to go back to. */
  private boolean stranded() {
    return places.place().isEmpty() && !game.pause().worldReplaced();
  }

  @Override
  protected void cleanup(Application app) {
    building.drop();
  }
}
