package dev.understory.app.cave;

import com.jme3.math.Vector3f;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.TriggerZone;
import dev.understory.app.window.SimpleAppState;
import dev.understory.cave.volume.Cave;
import dev.understory.cave.volume.Exploration;
import dev.understory.scene.render.SceneContent;
import java.util.List;

/**
 * The rules of a cave: crystals are picked up and set down as lamps, the daylight leads up, and the
 * whirl leads down.
 */
final class CaveState extends SimpleAppState {
  private static final float ZONE_RADIUS = 1.1f;

  private final GameServices game;
  private final CaveVisitor visitor;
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
      CaveVisitor visitor,
      Cave cave,
      Exploration exploration,
      SceneContent shown,
      Runnable goUp,
      Runnable goDown) {
    this.game = game;
    this.visitor = visitor;
    this.cave = cave;
    this.exploration = exploration;
    this.shown = shown;
    this.goUp = goUp;
    this.goDown = goDown;
    up = new TriggerZone(cave.floor(cave.start()), ZONE_RADIUS);
    down = new TriggerZone(cave.floor(cave.exit()), ZONE_RADIUS);
  }

  @Override
  public void update(float tpf) {
    if (!visitor.feet(feet)) {
      return;
    }
    exploration.visit(feet).ifPresent(this::pickUp);
    if (game.player().inControl() && game.keyboard().consume(InputAction.LAMP)) {
      useLamp();
    }
    if (down.crossedBy(feet)) {
      goDown.run();
    } else if (up.crossedBy(feet)) {
      goUp.run();
    }
  }

  private void useLamp() {
    Vector3f ahead = getApplication().getCamera().getDirection().setY(0).normalizeLocal();
    if (exploration.takeLamp(feet) || exploration.setLamp(feet, ahead)) {
      shown.lamps = List.copyOf(exploration.lamps());
    } else {
      game.messages()
          .toast(
              exploration.carried() == 0
                  ? "You carry no crystal to set down."
                  : "A lamp needs a floor to stand on.");
    }
  }

  private void pickUp(int crystal) {
    shown.takenCrystals.add(crystal);
    int left = cave.crystals().size() - exploration.taken().size();
    game.messages()
        .toast(
            left == 0
                ? "That was the last crystal here. More lie below."
                : "A crystal! "
                    + left
                    + " more to find here. "
                    + game.keyboard().caption(InputAction.LAMP)
                    + " sets it down as a lamp.");
  }
}
