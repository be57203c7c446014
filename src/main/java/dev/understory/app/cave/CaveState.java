package dev.understory.app.cave;

import com.jme3.app.Application;
import com.jme3.math.Vector3f;
import dev.understory.app.forest.ForestPlace;
import dev.understory.app.hud.HudScreen;
import dev.understory.app.input.InputAction;
import dev.understory.app.input.Keyboard;
import dev.understory.app.travel.PlayerState;
import dev.understory.app.travel.TravelState;
import dev.understory.app.travel.TriggerZone;
import dev.understory.app.ui.ToastScreen;
import dev.understory.app.window.SimpleAppState;
import dev.understory.cave.Cave;
import dev.understory.cave.Cell;
import dev.understory.cave.Exploration;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.scene.cave.CaveScenery;
import dev.understory.terrain.Spot;

/** The rules of a cave: crystals are picked up, the daylight leads up, and the whirl leads down. */
final class CaveState extends SimpleAppState {
  private static final float THRESHOLD_RADIUS = 1.1f;

  private final VisitedCaves expedition;
  private final int depth;
  private final Cave cave;
  private final Exploration exploration;
  private final CaveScenery scenery;
  private final TriggerZone up;
  private final TriggerZone down;
  private final Vector3f feet = new Vector3f();

  CaveState(
      VisitedCaves expedition, int depth, Cave cave, Exploration exploration, CaveScenery scenery) {
    this.expedition = expedition;
    this.depth = depth;
    this.cave = cave;
    this.exploration = exploration;
    this.scenery = scenery;
    up = threshold(cave.landmarks().start());
    down = threshold(cave.landmarks().exit());
  }

  private static TriggerZone threshold(Cell cell) {
    return new TriggerZone(cell.worldX(), cell.worldZ(), THRESHOLD_RADIUS);
  }

  boolean hasWayUp() {
    return depth > 0 || expedition.world().outdoors().isPresent();
  }

  @Override
  protected void initialize(Application app) {
    if (expedition.enterFirstTime()) {
      state(ToastScreen.class)
          .tell(
              "Amber crystals lie in the side chambers, and the red whirl leads further down."
                  + (hasWayUp() ? " Step into the daylight to climb back." : "")
                  + " "
                  + state(Keyboard.class).caption(InputAction.MAP)
                  + " shows the map.");
    }
  }

  @Override
  public void update(float tpf) {
    state(PlayerState.class).feet(feet);
    exploration.visit(cave, feet.x, feet.z).ifPresent(this::pickUp);
    if (down.crossedBy(feet)) {
      climb(depth + 1, CavePlace.Entry.FROM_ABOVE);
    } else if (up.crossedBy(feet) && hasWayUp()) {
      if (depth > 0) {
        climb(depth - 1, CavePlace.Entry.FROM_BELOW);
      } else {
        surface();
      }
    }
  }

  /** Goes back to the forest, just outside the cave's mouth. */
  void surface() {

    Outdoors outdoors = expedition.world().outdoors().orElseThrow();
    Spot spot = outdoors.mouth().map(CaveMouth::doorstep).orElse(outdoors.landscape().start());
    state(TravelState.class)
        .travel("Back to the daylight", visit -> new ForestPlace(expedition, spot, visit));
  }

  private void climb(int to, CavePlace.Entry entry) {
    state(TravelState.class)
        .travel("Depth " + (to + 1), visit -> new CavePlace(expedition, to, entry, visit));
  }

  private void pickUp(Cell crystal) {
    scenery.take(crystal);
    state(HudScreen.class).rebuild();
    int left = cave.landmarks().crystals().size() - exploration.taken().size();
    state(ToastScreen.class)
        .tell(
            left == 0
                ? "That was the last crystal here. More lie below."
                : "A crystal! " + left + " more to find here.");
  }
}
