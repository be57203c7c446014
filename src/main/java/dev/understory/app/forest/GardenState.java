package dev.understory.app.forest;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.travel.GameServices;
import dev.understory.app.window.SimpleAppState;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.forest.Scatter;
import dev.understory.forest.ScatterRun;
import dev.understory.forest.Species;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.level.Level;
import dev.understory.level.Outdoors;
import dev.understory.level.Section;
import dev.understory.scene.render.SceneContent;
import dev.understory.terrain.Area;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.Spot;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plants seeds of the undergrowth where the player looks, on a plot that is bared for them, and
 * lets them spread as the placer {@code scatter} does.
 */
final class GardenState extends SimpleAppState {
  private static final float STEP_SECONDS = 0.8f;
  private static final float REACH = 25;
  private static final float RAY_STEP = 0.1f;
  private static final int NEIGHBOURS = 15;

  /** The plot is as wide as a tile, with its edges on a grid of this many metres. */
  private static final float GRID = Undergrowth.TILE / 4;

  /** Enough for a plant to fill the plot. */
  private static final int GENERATIONS = 200;

  /** Any of these ends the note on a seed that did not take. */
  private static final List<InputAction> PLOT_KEYS =
      List.of(
          InputAction.SPECIES,
          InputAction.PAUSE,
          InputAction.STEP,
          InputAction.RADII,
          InputAction.CLEAR);

  private final GameServices game;
  private final BooleanSupplier suspended;
  private final Outdoors outdoors;
  private final SceneContent shown;
  private final Settings scatter;
  private @Nullable Area plot;
  private @Nullable ScatterRun garden;
  private @Nullable Species chosen;
  private List<ScatterRun.Plant> plants = List.of();
  private boolean spreading = true;
  private boolean radii;
  private boolean refused;
  private float sinceStep;
  private boolean active;
  private int version;

  /** It rests while {@code suspended} holds, for another mode that has the same keys. */
  GardenState(
      GameServices game,
      Level level,
      Outdoors outdoors,
      SceneContent shown,
      BooleanSupplier suspended) {
    this.game = game;
    this.suspended = suspended;
    this.outdoors = outdoors;
    this.shown = shown;
    scatter = level.settings(Section.UNDERGROWTH).with(Scatter.STEPS, GENERATIONS);
  }

  /** Whether the player is planting. */
  boolean active() {
    return active;
  }

  /** A number that changes whenever anything here does. */
  int version() {
    return version;
  }

  /** The plants on the plot, oldest first. */
  List<ScatterRun.Plant> plants() {
    return plants;
  }

  /** The species of the next seed. Until one is chosen, it is the commonest where one looks. */
  Species species() {
    if (chosen == null) {
      Vector3f at = aim().orElse(getApplication().getCamera().getLocation());
      List<Tree> wild =
          outdoors.undergrowth().tileAt(new Spot(at.x, at.y, at.z, 0)).stream()
              .sorted(
                  Comparator.comparingDouble(
                      plant -> Math.hypot(plant.x() - at.x, plant.z() - at.z)))
              .limit(NEIGHBOURS)
              .toList();
      chosen =
          Collections.max(
              outdoors.undergrowth().species(),
              Comparator.comparingLong(
                  one ->
                      wild.stream().filter(plant -> plant.species().equals(one.name())).count()));
    }
    return chosen;
  }

  boolean spreading() {
    return spreading;
  }

  boolean radii() {
    return radii;
  }

  /** Whether no plant has seeds left to throw. */
  boolean exhausted() {
    return garden == null || garden.done();
  }

  @Override
  public void update(float tpf) {
    if (game.pause().paused()) {
      return;
    }
    if (suspended.getAsBoolean()) {
      deactivate();
      return;
    }
    Keyboard keys = game.keyboard();
    if (refused && PLOT_KEYS.stream().anyMatch(keys::held)) {
      tell("");
    }
    if (keys.consume(InputAction.PLANT)) {
      plant();
    }
    if (keys.consume(InputAction.SPECIES)) {
      List<Species> all = outdoors.undergrowth().species();
      chosen = all.get((all.indexOf(species()) + 1) % all.size());
      show();
    }
    if (garden != null || active) {
      updatePlot(keys, tpf);
    }
  }

  private void updatePlot(Keyboard keys, float tpf) {
    if (keys.consume(InputAction.PAUSE)) {
      spreading = !spreading;
      show();
    }
    if (keys.consume(InputAction.RADII)) {
      radii = !radii;
      show();
    }
    boolean step = keys.consume(InputAction.STEP);
    spreading &= !step;
    sinceStep = spreading ? sinceStep + tpf : 0;
    if (step || (sinceStep >= STEP_SECONDS && !exhausted())) {
      sinceStep = 0;
      if (garden != null && !garden.done()) {
        garden.step();
      }
      show();
    }
    if (keys.consume(InputAction.CLEAR)) {
      garden = null;
      plot = null;
      plants = List.of();
      shown.garden = null;
      deactivate();
    }
  }

  private void plant() {
    String refusal =
        aim()
            .map(this::sow)
            .orElse("Look at the ground within " + Words.exact(REACH) + " m to plant a seed.");
    tell(refusal);
  }

  private void tell(String refusal) {
    refused = !refusal.isEmpty();
    game.messages().toast(refusal);
  }

  /** Returns why the seed did not take, or nothing if it did. */
  private String sow(Vector3f spot) {
    Area area = plot != null ? plot : plotAround(spot);
    if (!area.contains(spot.x, spot.z)) {
      return "That is outside the bare plot. Clear it with "
          + game.keyboard().caption(InputAction.CLEAR)
          + " to begin another.";
    }
    ScatterRun bed = garden != null ? garden : outdoors.undergrowth().garden(area, scatter);
    if (!bed.plant(species(), spot.x, spot.z)) {
      return "No seed takes there: it is under water, too steep, or too close to another plant.";
    }
    plot = area;
    garden = bed;
    sinceStep = 0;
    show();
    return "";
  }

  private static Area plotAround(Vector3f spot) {
    float west = GRID * Math.round(spot.x / GRID) - Undergrowth.TILE / 2;
    float north = GRID * Math.round(spot.z / GRID) - Undergrowth.TILE / 2;
    return new Area(west, north, west + Undergrowth.TILE, north + Undergrowth.TILE);
  }

  /** Where the middle of the view meets the ground of the map. */
  private Optional<Vector3f> aim() {
    Camera camera = getApplication().getCamera();
    HeightField ground = outdoors.landscape().ground();
    Vector3f step = camera.getDirection().multLocal(RAY_STEP);
    Vector3f at = camera.getLocation().clone();
    for (int i = 0; i < REACH / RAY_STEP; i++) {
      at.addLocal(step);
      if (ground.area().contains(at.x, at.z) && at.y <= ground.heightAt(at.x, at.z)) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  private void show() {
    if (garden != null && plot != null) {
      plants = garden.plants();
      shown.garden = new SceneContent.Garden(plot, plants, radii);
    }
    active = true;
    version++;
  }

  private void deactivate() {
    if (active) {
      active = false;
      version++;
    }
  }
}
