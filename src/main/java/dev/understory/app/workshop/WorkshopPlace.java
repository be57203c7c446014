package dev.understory.app.workshop;

import com.jme3.anim.tween.action.Action;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.app.workshop.TreeParameters.GrammarText;
import dev.understory.core.Work;
import dev.understory.lsystem.Grammars;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;

/** The tree workshop: a meadow with a turntable, and the panels that work it. */
public final class WorkshopPlace implements Place {

  private final Workshop workshop;
  private final OutputFolder folder;
  private final Runnable leave;
  private final TreeTurntable turntable;
  private final Parts parts;

  private WorkshopPlace(
      Workshop workshop, OutputFolder folder, Runnable leave, LoadContext context) {
    this.workshop = workshop;
    this.folder = folder;
    this.leave = leave;
    turntable = new TreeTurntable(context);
    parts = new Parts(Optional.empty(), turntable.scenery(), TreeTurntable.MIDDLE);
  }

  /** Opens on a shipped grammar or a file. Copies and exports go into {@code folder}. */
  public static Builder builder(String grammar, OutputFolder folder, Runnable leave) {
    return context -> new WorkshopPlace(workshop(grammar, context.work()), folder, leave, context);
  }

  /** While a file gives no tree, the first shipped one stands in. */
  private static Workshop workshop(String grammar, Work work) {
    String first = Grammars.SHIPPED.contains(grammar) ? grammar : Grammars.SHIPPED.get(0);
    return new Workshop(
        GrownTrees.grow(
            TreeParameters.of(new GrammarText(first, Grammars.text(first))), null, work),
        grammar);
  }

  @Override
  public String title() {
    return Workshop.TITLE;
  }

  @Override
  public String summary() {
    return "";
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Builder again(Spot spot) {
    Workshop kept = workshop;
    OutputFolder keptFolder = folder;
    Runnable keptLeave = leave;
    return context -> new WorkshopPlace(kept, keptFolder, keptLeave, context);
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    TreeStatusScreen status = new TreeStatusScreen(game.screens(), workshop);
    return new Gameplay(
        List.of(
            new WorkshopState(game, workshop, turntable),
            new GrammarScreen(game, workshop, folder, status, leave),
            new TreeParametersScreen(game.screens(), workshop, turntable),
            status),
        List.of(new Action("Leave the workshop", leave)));
  }

  @Override
  public boolean walkable() {
    return false;
  }
}
