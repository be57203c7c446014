package dev.understory.app.compare.pair;

import com.jme3.anim.tween.action.Action;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.jme.UnderstoryState;
import dev.understory.jme.WalkerState;
import dev.understory.terrain.Spot;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Two worlds that the player walks at once. */
public final class PairPlace implements Place {
  /**
   * What is shown, and what the player can do besides walking.
   *
   * @param prompt a question to put to the player; may be empty
   * @param answers buttons that follow it
   * @param savePicture saves a part of the window
   */
  public record Plan(
      String title,
      List<Side> sides,
      String prompt,
      List<Action> answers,
      Consumer<Rectangle> savePicture) {}

  private final Plan plan;
  private final List<WorldPicture> pictures;
  private final List<SideFrame> frames;
  private final Parts parts;

  /** The player begins at the left side's first view. */
  public PairPlace(Plan plan, LoadContext context) {
    this.plan = plan;
    pictures =
        plan.sides().stream()
            .map(side -> new WorldPicture(side.world(), side.underground(), context.quality()))
            .toList();
    boolean anyCave = plan.sides().stream().anyMatch(Side::underground);
    frames = pictures.stream().map(picture -> new SideFrame(picture.scenery(), anyCave)).toList();
    UnderstoryState left = pictures.get(0).scenery();
    for (int side = 0; side < 2; side++) {
      context.prepare(
          pictures.get(side).scenery(), frames.get(side).from(frames.get(0), left.start()));
    }
    parts = new Parts(Optional.empty(), left, left.start());
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    WalkerState walker = new WalkerState(plan.sides().get(1).world());
    Consumer<Throwable> report =
        failure -> game.messages().failure("Some of the right side is missing", failure);
    walker.setFailureHandler(report);
    pictures.get(1).scenery().setFailureHandler(report);
    PairState pair = new PairState(pictures, frames, game.player(), game.pause(), walker);
    return new Gameplay(
        List.of(pair, pictures.get(0), pictures.get(1), new PairScreen(game.screens(), pair, plan)),
        List.of());
  }

  @Override
  public String title() {
    return plan.title();
  }

  @Override
  public String summary() {
    return plan.sides().get(0).label() + "  ·  " + plan.sides().get(1).label();
  }

  @Override
  public Parts parts() {
    return parts;
  }

  /** The spot may be of either side, so the player begins anew. */
  @Override
  public Builder again(Spot spot) {
    Plan kept = plan;
    return context -> new PairPlace(kept, context);
  }

  @Override
  public boolean walkable() {
    return false;
  }
}
