package dev.understory.app.workshop;

import com.jme3.math.Vector3f;
import dev.understory.app.settings.OutputFolder;
import dev.understory.app.travel.LoadContext;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.TravelState;
import dev.understory.app.workshop.TreeParameters.Draft;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.lsystem.Grammars;
import dev.understory.scene.outdoor.TreeTurntable;
import dev.understory.scene.physics.GroundColliders;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The tree workshop: a meadow with a turntable, and the panels that work it. */
public final class WorkshopPlace implements Place {
  public static final String TITLE = "Tree workshop";

  private final Workshop workshop;
  private final OutputFolder shelf;
  private final Runnable leave;
  private final Parts parts;

  private WorkshopPlace(Workshop workshop, OutputFolder shelf, Runnable leave, LoadContext visit) {
    this.workshop = workshop;
    this.shelf = shelf;
    this.leave = leave;
    TreeTurntable turntable = new TreeTurntable(visit.assets(), visit.quality(), visit.work());
    Landscape land = turntable.land();
    Vector3f middle = turntable.middle();
    parts =
        new Parts(
            Optional.empty(),
            turntable,
            new GroundColliders(land, new Stand(land.ground().area(), List.of())),
            new Spot(middle.x, middle.y, middle.z, TreeTurntable.HEADING),
            List.of(
                new WorkshopState(workshop, turntable),
                new GrammarScreen(workshop, shelf, leave),
                new TreeParametersScreen(workshop, turntable),
                new TreeStatusScreen(workshop)));
  }

  /** Opens it on a shipped grammar or a file. Leaving leads back to where the player is now. */
  public static void visit(TravelState worlds, String grammar) {
    Runnable leave = worlds.wayBack();
    OutputFolder shelf = new OutputFolder(worlds.folders().trees());
    worlds.travel(
        TITLE, visit -> new WorkshopPlace(workshop(grammar, visit.work()), shelf, leave, visit));
  }

  /** While a file gives no tree, the first shipped one stands in. */
  private static Workshop workshop(String grammar, Work work) {
    String first = Grammars.SHIPPED.contains(grammar) ? grammar : Grammars.SHIPPED.get(0);
    return new Workshop(
        GrownTrees.grow(TreeParameters.of(new Draft(first, Grammars.text(first))), null, work),
        grammar);
  }

  @Override
  public String title() {
    return TITLE;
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
  public Function<LoadContext, Place> again(Spot spot) {
    Workshop kept = workshop;
    OutputFolder keptShelf = shelf;
    Runnable keptLeave = leave;
    return visit -> new WorkshopPlace(kept, keptShelf, keptLeave, visit);
  }

  @Override
  public List<Action> actions() {
    return List.of(new Action("Leave the workshop", leave));
  }
}
