package dev.understory.app.cave;

import com.jme3.math.Vector3f;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.TriggerZone;
import dev.understory.app.window.SimpleAppState;
import dev.understory.cave.Cave;
import dev.understory.cave.Cell;
import dev.understory.cave.Exploration;
import dev.understory.scene.render.SceneContent;

/** The rules of a cave: crystals are picked up, the daylight leads up, and the whirl leads down. */
final class CaveState extends SimpleAppState {
  private static final float ZONE_RADIUS = 1.1f;

  private final GameServices game;
  private final Cave cave;
  private final Exploration exploration;
  private final SceneContent shown;
  private final Runnable goUp;
  private final Runnable goDown;
  private final TriggerZone up;
  private final TriggerZone down;
  private final Vector3f feet = new Vector3f();

  CaveState(
      GameServices game,
      Cave cave,
      Exploration exploration,
      SceneContent shown,
      Runnable goUp,
      Runnable goDown) {
    this.game = game;
    this.cave = cave;
    this.exploration = exploration;
    this.shown = shown;
    this.goUp = goUp;
    this.goDown = goDown;
    up = zone(cave.landmarks().start());
    down = zone(cave.landmarks().exit());
  }

  private static TriggerZone zone(Cell cell) {
    return new TriggerZone(cell.worldX(), cell.worldZ(), ZONE_RADIUS);
  }

  @Override
  public void update(float tpf) {
    game.player().feet(feet);
    exploration.visit(cave, feet.x, feet.z).ifPresent(this::pickUp);
    if (down.crossedBy(feet)) {
      goDown.run();
    } else if (up.crossedBy(feet)) {
      goUp.run();
    }
  }

  private void pickUp(Cell crystal) {
    shown.takenCrystals.add(crystal);
    int left = cave.landmarks().crystals().size() - exploration.taken().size();
    game.messages()
        .toast(
            left == 0
                ? "That was the last crystal here. More lie below."
                : "A crystal! " + left + " more to find here.");
  }
}
