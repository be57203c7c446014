package dev.understory.app;

import com.jme3.app.state.AppState;
import com.jme3.math.Vector3f;
import dev.understory.app.Recipe.Draft;
import dev.understory.forest.Stand;
import dev.understory.lsystem.Grammars;
import dev.understory.scene.GroundSolids;
import dev.understory.scene.Scenery;
import dev.understory.scene.Solids;
import dev.understory.scene.forest.Turntable;
import dev.understory.terrain.Spot;
import java.util.List;

/** The tree workshop: a meadow with a turntable, and the panels that work it. */
final class WorkshopPlace implements Place {
  static final String TITLE = "Tree workshop";

  private final Turntable turntable;
  private final List<AppState> states;

  /**
   * Opens a shipped grammar or a file. While a file gives no tree, the first shipped one stands in.
   */
  WorkshopPlace(String grammar, Shelf shelf, Visit visit) {
    turntable = new Turntable(visit.assets(), visit.quality(), visit.work());
    String first = Grammars.SHIPPED.contains(grammar) ? grammar : Grammars.SHIPPED.get(0);
    Crop crop = Crop.grow(Recipe.of(new Draft(first, Grammars.text(first))), null, visit.work());
    Workshop workshop = new Workshop(crop, grammar);
    states =
        List.of(
            new WorkshopState(workshop, turntable),
            new GrammarScreen(workshop, shelf),
            new TuningScreen(workshop, turntable),
            new OutcomeScreen(workshop));
  }

  /** Takes the player to the workshop, from which the same level is returned to. */
  static void visit(WorldState worlds, String grammar, Shelf shelf) {
    worlds.travel(worlds.level(), TITLE, visit -> new WorkshopPlace(grammar, shelf, visit));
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
  public Scenery scenery() {
    return turntable;
  }

  @Override
  public Solids solids() {
    return new GroundSolids(
        turntable.land(), new Stand(turntable.land().ground().area(), List.of()));
  }

  @Override
  public Spot start() {
    Vector3f middle = turntable.middle();
    return new Spot(middle.x, middle.y, middle.z, Turntable.HEADING);
  }

  @Override
  public List<AppState> states() {
    return states;
  }
}
