package dev.understory.app.cave;

import com.jme3.app.state.AppState;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.travel.Travel;
import dev.understory.cave.volume.Exploration;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.OpenCave;
import dev.understory.terrain.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A place above ground, together with the cave that is walked into from it. */
public final class OpenCavePlace implements Place {
  private final Place surface;
  private final VisitedCaves caves;
  private final OpenCave open;
  private final Exploration exploration;

  /**
   * The surface must draw the world of {@code caves}, which {@code open} belongs to, and must put
   * this around itself when it is built again.
   */
  public OpenCavePlace(Place surface, VisitedCaves caves, OpenCave open, Work work) {
    this.surface = surface;
    this.caves = caves;
    this.open = open;
    exploration = caves.at(0, work).exploration();
    parts().scenery().content().takenCrystals.addAll(exploration.taken());
    parts().scenery().content().lamps = List.copyOf(exploration.lamps());
  }

  @Override
  public Gameplay play(GameServices game, Travel travel) {
    CaveVisitor visitor = new CaveVisitor(game.player(), Optional.of(open.opening()));
    Runnable goDown =
        () ->
            travel.goTo(
                "Depth 2", context -> new CavePlace(caves, 1, CavePlace.Entry.FROM_ABOVE, context));
    Gameplay above = surface.play(game, travel);
    // The cave's map comes first, so that it has the key while the player is below.
    List<AppState> states = new ArrayList<>();
    states.add(
        new CaveState(
            game,
            visitor,
            open.cave(),
            exploration,
            parts().scenery().content(),
            () -> {},
            goDown));
    states.add(new CaveModelScreen(game, visitor, open.cave(), exploration));
    states.addAll(above.states());
    return new Gameplay(states, above.actions());
  }

  @Override
  public String title() {
    return surface.title();
  }

  @Override
  public String summary() {
    int taken = exploration.taken().size();
    return surface.summary()
        + (taken == 0
            ? ""
            : Words.format("  ·  %d of %d crystals", taken, open.cave().crystals().size()));
  }

  @Override
  public int version() {
    return surface.version() + exploration.taken().size();
  }

  @Override
  public Parts parts() {
    return surface.parts();
  }

  @Override
  public Builder again(Spot spot) {
    return surface.again(spot);
  }

  @Override
  public List<Landmark> landmarks() {
    return surface.landmarks();
  }

  @Override
  public OptionalInt trees() {
    return surface.trees();
  }
}
